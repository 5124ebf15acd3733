using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Rules.Engine;

/// <summary>Ordered by weight: a requirement that is broken outweighs one that lacks an input.</summary>
internal enum Result
{
    Unmet,
    Absent,
    Met,
    NotApplicable,
}

/// <summary>How one requirement came out, before the rule's kind makes a status of it.</summary>
internal sealed record Outcome(Result Result, string Message)
{
    public string? Test { get; init; }

    public IReadOnlyList<NamedValue> Values { get; init; } = [];

    public IReadOnlyList<Location> Locations { get; init; } = [];

    /// <summary>Whether the message is the rule's own, and not a stock phrase.</summary>
    public bool IsWritten { get; init; } = true;

    public IReadOnlyList<string> Needs { get; init; } = [];

    public bool OnlySomeRowsLack { get; init; }

    /// <summary>Names what to supply.</summary>
    public static Outcome Lacking(IEnumerable<string> absent) =>
        absent.Distinct().ToList() is { Count: > 0 } names
            ? new(Result.Absent, $"Needs {string.Join("; ", names)}.") { Needs = names }
            : new(Result.Absent, "This cannot be computed from what was supplied.");
}
