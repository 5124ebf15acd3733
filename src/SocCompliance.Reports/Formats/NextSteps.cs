using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Reports.Formats;

/// <summary>What the missing findings ask for, with what most of them wait on first, and the writing last.</summary>
internal static class NextSteps
{
    public const string Title = "What to supply next";

    private const int MostInputs = 7, MostRulesNamed = 6;

    public static List<string> Of(Report report)
    {
        var missing = report.Findings.Where(finding => report.CountsAs(finding) == Status.Missing).ToList();
        var inputs = missing.SelectMany(finding => finding.Needs.Select(need => (Need: need, finding.Rule))).Distinct()
            .GroupBy(entry => entry.Need, entry => entry.Rule).OrderByDescending(rules => rules.Count()).ToList();
        List<string> steps = [.. inputs.Take(MostInputs).Select(rules => $"{char.ToUpperInvariant(rules.Key[0])}{WithChoices(rules.Key)[1..]}: {Waiting([.. rules])}.")];
        if (missing.Where(finding => finding.LacksEvidence).Select(finding => finding.Rule).Distinct().ToList() is { Count: > 0 } unwritten)
            steps.Add($"The written evidence for {string.Join(", ", unwritten.Take(MostRulesNamed))}{(unwritten.Count > MostRulesNamed ? $" and {unwritten.Count - MostRulesNamed} more" : "")}.");
        if (inputs.Count > MostInputs)
            steps.Add($"Then check again: {Figures.Count(inputs.Count - MostInputs, "more input is", "more inputs are")} named in the findings.");
        return steps;
    }

    /// <summary>A need that ends in its key gets the values that the key may take.</summary>
    private static string WithChoices(string need) =>
        need.EndsWith(')') && Declaration.Schema.ChoicesOf(need[(need.LastIndexOf('(') + 1)..^1]) is { Length: > 0 } choices ? $"{need[..^1]}: {string.Join(" | ", choices)})" : need;

    private static string Waiting(List<string> rules) => rules is [var only] ? $"{only} waits on it" : $"{rules.Count} rules wait on it";
}
