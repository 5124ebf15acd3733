using System.CommandLine;
using SocCompliance.Checking.Packs;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Engine;
using SocCompliance.Rules.Examples;
using SocCompliance.Rules.Model;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck rules test</c>.</summary>
internal static class RulesTestCommand
{
    public static Command Create(Streams streams)
    {
        var folder = new Argument<string?>("DIR")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "A folder of rule files; the built-in rules by default.",
        };
        var strict = new Option<bool>("--strict")
        {
            Description = "Also exit with 1 if the examples leave something untried.",
        };
        const string Description =
            "Run the examples that rules carry, and note what they leave untried. "
            + "Exits with 1 if one gives another status than it expects.\n\nExample: soccheck rules test my-rules";
        var command = new Command("test", Description) { folder, strict };
        command.SetAction(parsed => Run(parsed.GetValue(folder), parsed.GetValue(strict), streams));
        return command;
    }

    private static int Run(string? folder, bool isStrict, Streams streams)
    {
        List<Rule> rules = RulesOf(folder);
        List<string> mistakes = [.. rules.SelectMany(ExampleRunner.Mistakes)];
        List<string> gaps = [.. ExampleGaps.In(rules)];
        int passed = rules.Sum(rule => rule.Examples.Count) - mistakes.Count;
        streams.WriteText(streams.Output, terminal =>
        {
            mistakes.ForEach(mistake => terminal.Line(mistake, 6, label: "FAIL"));
            gaps.ForEach(gap => terminal.Line(gap, 6, label: isStrict ? "FAIL" : "NOTE"));
            terminal.Line($"{Figures.Count(rules.Count, "rule")}: {passed} examples passed, {mistakes.Count} failed.");
            if (gaps.Count > 0)
                terminal.Line($"The examples leave {Figures.Count(gaps.Count, "gap")}.");
        });
        bool fails = mistakes.Count > 0 || (isStrict && gaps.Count > 0);
        return fails ? ExitCodes.Blocked : ExitCodes.Fine;
    }

    /// <summary>The rules that a folder adds or changes; with no folder, all the built-in ones.</summary>
    private static List<Rule> RulesOf(string? folder) =>
        [
            .. from entry in Catalogue.With(folder).Packs
            from rule in entry.Rules.Rules
            where folder is null || rule.IsFromUser || entry.Rules.Changes.ContainsKey(rule.Id)
            select rule,
        ];
}
