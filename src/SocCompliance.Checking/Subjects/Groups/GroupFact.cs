using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>One group of rows as a subject.</summary>
/// <param name="Key">Its value of each column; blank where its rows have none.</param>
/// <param name="Entries">For each column, the declared entry that the value names.</param>
/// <param name="Rows">Null where there is no such table.</param>
/// <param name="Measures">In the pack's order.</param>
internal sealed record Group(
    IReadOnlyList<string> Key,
    IReadOnlyList<JsonSection?> Entries,
    IReadOnlyList<Row>? Rows,
    IReadOnlyList<double?> Measures
);

/// <summary>A group under its subject's name, with the usual statistics if its rows are samples.</summary>
internal sealed class GroupFact(string subject, Group group, Fact? statistics) : Fact
{
    public override string Subject => subject;

    public Group Group => group;

    public Fact? Statistics => statistics;

    public override Fact? AsDeclared =>
        statistics?.AsDeclared is { } declared ? new GroupFact(subject, group, declared) : null;
}
