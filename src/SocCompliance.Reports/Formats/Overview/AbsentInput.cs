using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>Something to supply, named once, with the findings that wait for it.</summary>
/// <param name="Name">What it is, and where it goes.</param>
/// <param name="Findings">Those that wait.</param>
/// <param name="Rows">The rows that lack it, where others have it.</param>
internal sealed record AbsentInput(string Name, IReadOnlyList<Finding> Findings, IReadOnlyList<Location> Rows)
{
    private const int RowsNamed = 5;
    private const int RoundsNamed = 4;

    public int RuleCount => Findings.DistinctBy(finding => finding.Rule).Count();

    /// <summary>Each rule's first finding, by the rounds in which it waits, such as " in 2023, 2024".</summary>
    public ILookup<string, Finding> RulesByRounds =>
        Findings.GroupBy(finding => finding.Rule).ToLookup(InRounds, rule => rule.First());

    /// <summary>Such as "The GNSS accuracy (gnss_accuracy_m). For eco.gnss (4.3) in 2023, 2024."</summary>
    public string InWords
    {
        get
        {
            var rules = RulesByRounds.Select(inRounds => string.Join(", ", inRounds.Select(Cite)) + inRounds.Key);
            return $"{Name}. For {string.Join("; ", rules)}. {Where}".TrimEnd();
        }
    }

    /// <summary>A sentence on the rows, if only some lack it.</summary>
    public string? Where
    {
        get
        {
            string first = string.Join(", ", Rows.Take(RowsNamed).Select(Phrases.Of));
            string more = Rows.Count > RowsNamed ? $" and {Rows.Count - RowsNamed} more" : "";
            return Rows.Count == 0 ? null : $"Absent in {Figures.Count(Rows.Count, "row")}: {first}{more}.";
        }
    }

    public static string Cite(Finding finding) => $"{finding.Rule} ({finding.Clause})";

    private static string InRounds(IEnumerable<Finding> findings)
    {
        var parts = findings.SelectMany(finding => SubjectNames.Parts(finding.Subject));
        var rounds = parts.Where(part => part.Kind == "round").Select(part => part.Id).Distinct().ToList();
        return rounds.Count switch
        {
            0 => "",
            <= RoundsNamed => $" in {string.Join(", ", rounds)}",
            _ => $" in {rounds.Count} rounds",
        };
    }
}
