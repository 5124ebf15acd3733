using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Examples;

/// <summary>Finds the conditions and branches that could be wrong without any example failing.</summary>
internal static class ExampleGaps
{
    /// <summary>A line for each gap, with its file and rule.</summary>
    public static IEnumerable<string> In(IReadOnlyList<Rule> rules) => rules.SelectMany(OfRule).Concat(OfFiles(rules));

    private static IEnumerable<string> OfRule(Rule rule)
    {
        string place = $"{rule.Source}, rule {rule.Id}";
        if (rule.Examples.Count == 0 && !rule.Kind.IsEvidenceOnly())
            return [$"{place}: It has no examples, so nothing tests it."];
        return from own in RuleTest.AllOf(rule)
            where own.HeadsFile is null
            from gap in OfTest(own, [.. Trial.Of(own)])
            select $"{place}: {gap}";
    }

    /// <summary>A condition at the top of a file is written once, so any of its rules can try it.</summary>
    private static IEnumerable<string> OfFiles(IReadOnlyList<Rule> rules) =>
        from condition in rules.SelectMany(RuleTest.AllOf)
        where condition.HeadsFile is not null
        group condition by (condition.HeadsFile, condition.Test.Source) into uses
        from gap in OfTest(uses.First(), [.. uses.SelectMany(Trial.Of)])
        select $"{uses.Key.HeadsFile}: {gap}";

    private static IEnumerable<string> OfTest(RuleTest tried, List<Trial> trials)
    {
        // An example can set only inputs, so a test such as `when: "false"` is beyond it.
        if (tried.Test.Symbols.FirstOrDefault(symbol => symbol.IsInput) is not { } firstInput)
            return [];
        if (trials.Count == 0)
            return [$"No example evaluates {Quote(tried)}. Add one that names {firstInput.Name}."];
        return from branch in tried.Test.Branches()
            where !(tried.CannotBeMet && branch is { Part: null, Value: true })
            where !trials.Exists(trial => trial.Counts && branch.IsTakenIn(trial.Values))
            select $"No example's status rests on {Describe(branch, tried)}.";
    }

    private static string Describe(Branch branch, RuleTest tried)
    {
        string value = branch.Value ? "true" : "false";
        if (branch.Part is not null)
            return $"`{branch.Part}` being {value}, in {Quote(tried)}";
        if (tried.IsRequirement)
            return $"{Quote(tried)} being {(branch.Value ? "met" : "unmet")}";
        return $"{Quote(tried)} being {value}";
    }

    private static string Quote(RuleTest tried) => $"`{tried.Key}: {tried.Test.Source}`";
}
