using SocCompliance.Checking;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>
/// The inputs that missing findings ask for. Those that most rules need come first, and written evidence last.
/// </summary>
internal static class AbsentInputs
{
    public const string Title = "What to supply next";

    private const string Writing = "The written evidence";

    public static List<AbsentInput> Of(IReadOnlyList<Finding> waiting, Assessment assessment)
    {
        var inputs =
            from entry in waiting.Index()
            from text in entry.Item.Needs
            from need in Need.In(text)
            group (Number: entry.Index, Need: need) by need.Identity into uses
            select new Input([.. uses.Select(use => use.Need)], [.. uses.Select(use => use.Number).Distinct()]);

        // Inputs that the very same findings wait for are supplied together, such as a layer's top and bottom.
        List<AbsentInput> all =
        [
            .. inputs
                .GroupBy(input => string.Join(' ', input.FindingNumbers))
                .Select(same =>
                    Describe([.. same], same.First().FindingNumbers.ConvertAll(i => waiting[i]), assessment)
                )
                .OrderByDescending(input => input.RuleCount),
        ];
        if (waiting.Where(finding => finding.LacksEvidence).ToList() is [_, ..] unwritten)
            all.Add(new AbsentInput(Writing, unwritten, []));
        return all;
    }

    private static AbsentInput Describe(List<Input> inputs, List<Finding> findings, Assessment assessment)
    {
        var keysByWords = inputs.Select(input => input.Plainest).GroupBy(need => need.Words, need => need.Key);
        string name = string.Join(
            "; ",
            keysByWords.Select(keys =>
                keys.Key + InBrackets([.. keys.OfType<string>().Select(key => WithChoices(key, assessment))])
            )
        );
        var texts = inputs.SelectMany(input => input.Needs).Select(need => need.Text).ToHashSet();
        return new AbsentInput(Capitalised(name), findings, RowsLacking(texts, findings));
    }

    /// <summary>A key at the start, such as <c>reported[…]</c>, keeps its spelling.</summary>
    private static string Capitalised(string name) =>
        name.Split(' ')[0].All(char.IsLower) ? char.ToUpperInvariant(name[0]) + name[1..] : name;

    /// <summary>Rows are not listed where a whole column is absent, since every row lacks it.</summary>
    private static List<Location> RowsLacking(HashSet<string> texts, List<Finding> findings)
    {
        if (!findings.Exists(finding => finding.OnlySomeRowsLack))
            return [];
        var rows = findings
            .SelectMany(finding => finding.Locations)
            .Where(row => texts.Any(text => row.Detail?.Contains(text, StringComparison.Ordinal) == true));
        return [.. rows.Select(row => row with { Detail = null }).Distinct()];
    }

    private static string InBrackets(List<string> keys) => keys.Count == 0 ? "" : $" ({string.Join(", ", keys)})";

    private static string WithChoices(string key, Assessment assessment) =>
        assessment.ChoicesOf(key) is { Length: > 0 } choices ? $"{key}: {string.Join(" | ", choices)}" : key;

    /// <summary>One input in all its wordings, and the findings that have any of them.</summary>
    private sealed record Input(List<Need> Needs, List<int> FindingNumbers)
    {
        public Need Plainest => Needs.MinBy(need => need.Words.Length)!;
    }
}
