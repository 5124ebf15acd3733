using System.CommandLine;
using SocCompliance.Checking.Packs;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Engine;
using SocCompliance.Rules.Model;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck rules test</c>.</summary>
internal static class RulesTestCommand
{
    public static Command Create(Streams streams)
    {
        var folder = new Argument<string?>("DIR") { Arity = ArgumentArity.ZeroOrOne, Description = "A folder of rule files; the built-in rules by default." };
        var command = new Command("test", "Run the examples that rules carry. Exits with 1 if one gives another status than it expects.\n\nExample: soccheck rules test my-rules") { folder };
        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(folder);
            var packs = Catalogue.With(path).Packs.Select(entry => entry.Pack).ToList();
            var rules = packs.SelectMany(pack => pack.Rules.Where(rule => path is null || rule.IsFromUser || pack.Changes.ContainsKey(rule.Id))).ToList();
            List<string> mistakes = [.. rules.SelectMany(ExampleRunner.Mistakes)];
            streams.WriteText(streams.Output, terminal =>
            {
                mistakes.ForEach(mistake => terminal.Line(mistake, 6, label: "FAIL"));
                foreach (Rule rule in rules.Where(rule => rule.Examples.Count == 0 && !rule.Kind.IsEvidenceOnly()))
                    terminal.Line($"{rule.Source}, rule {rule.Id}: It has no examples, so nothing tests it.", 6, label: "NOTE");
                terminal.Line($"{Figures.Count(rules.Count, "rule")}: {rules.Sum(rule => rule.Examples.Count) - mistakes.Count} examples passed, {mistakes.Count} failed.");
            });
            return mistakes.Count == 0 ? ExitCodes.Fine : ExitCodes.Blocked;
        });
        return command;
    }
}
