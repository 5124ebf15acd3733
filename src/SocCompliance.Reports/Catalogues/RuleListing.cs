using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Reports.Catalogues;

/// <summary>Shows the rules themselves.</summary>
internal static class RuleListing
{
    public static void WriteJson(IEnumerable<Pack> packs, Stream output) =>
        JsonWriting.Document(output, json =>
            json.Objects(
                null,
                packs.SelectMany(pack => pack.Rules.Rules.Select(rule => (pack.Id, pack.Rules.Version, Rule: rule))),
                entry =>
                {
                    json.WriteString("id", entry.Rule.Id);
                    json.WriteString("standard", entry.Id);
                    json.WriteString("version", entry.Version);
                    json.WriteString("clause", entry.Rule.Clause);
                    json.WriteString("title", entry.Rule.Title);
                    json.WriteString("kind", entry.Rule.Kind.Word());
                    json.Optional("evidence", entry.Rule.Evidence);
                }
            )
        );

    public static void WriteList(IEnumerable<Pack> packs, Terminal terminal)
    {
        foreach (var (id, pack) in packs.Select(each => (each.Id, each.Rules)))
        {
            terminal.Line($"{pack.Name}, version {pack.Version} ({id})", style: Terminal.Bold);
            int width = pack.Rules.Max(rule => rule.Id.Length) + 4;
            foreach (Rule rule in pack.Rules)
                terminal.Line(
                    $"{rule.Title} ({rule.Clause})",
                    width + 10,
                    label: $"  {rule.Id}".PadRight(width) + rule.Kind.Word()
                );
            terminal.Blank();
        }
    }

    public static void WriteExplanation(Rule rule, Terminal terminal)
    {
        const int Margin = 16;
        terminal.Line($"{rule.Id}: {rule.Title}", style: Terminal.Bold);
        Fact("Clause", rule.Clause);
        Fact("Kind", $"{rule.Kind.Word()}: {Meaning(rule.Kind)}");
        Fact("For each", rule.FactName);
        foreach (Condition condition in rule.Conditions)
            Fact("Only where", condition.Test.Source);
        foreach (Check check in rule.Checks)
            Fact("Requires", Describe(check));
        Fact("Rests on", rule.RestsOn.Count == 0 ? null : string.Join(", ", rule.RestsOn));
        Fact("Evidence of", rule.Evidence);
        Fact("Our threshold", rule.Ours);
        Fact("Remedy", rule.Remedy);
        Fact("Our reading", rule.Interpretation);
        Fact("Defined in", rule.Source);
        foreach (Symbol symbol in Symbols(rule))
            Fact(
                symbol.IsInput ? "Reads" : "Constant",
                $"{symbol.Name}: {(symbol.IsInput ? symbol.Meaning : Constant(rule, symbol.Name))}"
            );

        void Fact(string label, string? value)
        {
            if (value is not null)
                terminal.Line(value, Margin, label: label, labelStyle: Terminal.Dim);
        }
    }

    public static string Describe(Check check) =>
        (check.If is { } condition ? $"if {condition.Source}: " : "")
        + (
            check.Each is { } rows
                ? $"each of {rows.Symbol.Name}{(rows.Where is { } where ? $" where {where.Source}" : "")}: "
                : ""
        )
        + check.Require.Source;

    public static IEnumerable<Symbol> Symbols(Rule rule) =>
        rule
            .Conditions.Select(condition => condition.Test)
            .Concat(rule.Checks.SelectMany(check => new[] { check.If, check.Each?.Where, check.Require }))
            .SelectMany(test => test?.Symbols ?? [])
            .DistinctBy(symbol => symbol.Name);

    public static string Constant(Rule rule, string name) =>
        rule.Constants[name] is IEnumerable<string> list
            ? string.Join(", ", list)
            : Template.Show(rule.Constants[name]);

    private static string Meaning(Kind kind) =>
        kind switch
        {
            Kind.Shall => "fails where it is not met, and is missing where an input is absent.",
            Kind.Should => "warns where it is not met, and does not apply where an input is absent.",
            Kind.Unless => "where it is not met, it goes to review with evidence and fails without.",
            Kind.Explain => "where it is not met, it goes to review with evidence and is missing without.",
            Kind.Flag => "goes to review where it is not met, and does not apply where an input is absent.",
            Kind.Document => "passes where the evidence is there, and is otherwise missing.",
            _ => "goes to review where the evidence is there, and is otherwise missing.",
        };
}
