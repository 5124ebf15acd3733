using System.Text.RegularExpressions;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Whose figure a label names.</summary>
internal enum Owner
{
    /// <summary>A round's, or that of one of its units.</summary>
    Round,
    Project,
    Standard,
}

/// <summary>One way in which a standard's reports name a figure.</summary>
/// <param name="Name">The figure's, as in the metrics.</param>
/// <param name="Words">As the pack spells them.</param>
/// <param name="Unit">A key of <see cref="ReportUnits"/>.</param>
/// <param name="Owner">Whose figure it is.</param>
/// <param name="Standard">The id of the standard that lists it.</param>
internal sealed record ReportLabel(string Name, string Words, string Unit, Owner Owner, string Standard)
{
    /// <summary>Whether it is too plain a word to count anywhere but over a table's column.</summary>
    public bool IsColumnOnly { get; init; }

    /// <summary>Whether it is taken off, so that a minus before it says no more.</summary>
    public bool IsDeduction { get; init; }

    /// <summary>The heading under which alone it has this meaning.</summary>
    public string? Under { get; init; }
}

/// <summary>What the checked standards' reports call their figures, from <c>report</c> in each <c>filing.json</c>.</summary>
internal sealed partial class ReportLabels
{
    private readonly ILookup<string, ReportLabel> _byKey;
    private readonly List<(string Standard, JsonSection Json)> _sections;

    public ReportLabels(IEnumerable<(string Standard, JsonSection Filing)> files)
    {
        _sections = [.. files.Select(file => (file.Standard, file.Filing["report"]))];
        All =
        [
            .. _sections
                .SelectMany(section =>
                    section
                        .Json["figures"]
                        .Entries.SelectMany(figure => LabelsOf(section.Standard, figure.Name, figure.Value))
                )
                .DistinctBy(label => label with { Standard = label.Owner == Owner.Standard ? label.Standard : "" }),
        ];
        _byKey = All.ToLookup(label => Key(label.Words));
        (Totals, Blanks) = (Keys("totals"), Keys("blank"));
    }

    public IReadOnlyList<ReportLabel> All { get; }

    /// <summary>The keys of the words that start a table's row of totals.</summary>
    public IReadOnlySet<string> Totals { get; }

    /// <summary>The keys of the words that stand in an empty cell.</summary>
    public IReadOnlySet<string> Blanks { get; }

    /// <summary>The words after which a report gives the version of a standard.</summary>
    public IEnumerable<(string Standard, string Words)> BeforeVersion =>
        _sections.SelectMany(section =>
            (section.Json.Texts("version") ?? []).Select(words => (section.Standard, words))
        );

    /// <summary>The labels that a whole cell is, with a unit in brackets or not.</summary>
    public IEnumerable<ReportLabel> this[string text] => _byKey[Key(text)];

    public static string Key(string text) => Names.Key(Brackets().Replace(text, " ").Replace('²', '2'));

    /// <summary>What the last brackets of a text hold.</summary>
    public static string? InBrackets(string text) =>
        Brackets().Matches(text) is [.., var last] ? last.Value[1..^1] : null;

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Brackets();

    private static IEnumerable<ReportLabel> LabelsOf(string standard, string name, JsonSection figure)
    {
        var label = new ReportLabel(
            name,
            "",
            figure.Text("unit") ?? "",
            Enum.Parse<Owner>(figure.Text("of") ?? "round", ignoreCase: true),
            standard
        )
        {
            IsDeduction = figure.Flag("isDeduction") == true,
        };
        return
        [
            .. (figure.Texts("labels") ?? []).Select(words => label with { Words = words }),
            .. (figure.Texts("columns") ?? []).Select(words => label with { Words = words, IsColumnOnly = true }),
            .. figure["under"]
                .Entries.Select(entry => label with { Words = entry.Value.AsText ?? "", Under = Key(entry.Name) }),
        ];
    }

    private HashSet<string> Keys(string list) =>
        [.. _sections.SelectMany(section => section.Json.Texts(list) ?? []).Select(Key)];
}
