using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Reports.Catalogues;

/// <summary>The catalogue of rules as a page of the manual.</summary>
internal static class RuleManual
{
    public static void Write(IEnumerable<Pack> packs, TextWriter page)
    {
        page.Write(
            """
            # Rules

            <!-- Generated from rules/ by: soccheck rules list --format markdown > docs/rules.md -->

            Every rule, with its clause and what it requires. [Writing a rule](writing-rules.md) explains the kinds and the expressions,
            and `soccheck rules explain RULE` says what each name in them means.

            """.ReplaceLineEndings("\n")
        );
        foreach (var (id, pack) in packs.Select(each => (each.Id, each.Rules)))
        {
            page.Write(
                $"\n## {Markdown.Escape(pack.Name)}, version {pack.Version} (`{id}`)\n\n| rule | clause | kind | for each | requirement |\n|---|---|---|---|---|\n"
            );
            foreach (Rule rule in pack.Rules)
                page.Write(
                    $"| `{rule.Id}` | {Markdown.Escape(rule.Clause)} | {rule.Kind.Word()} | {rule.FactName} | {string.Join("<br>", Lines(rule))} |\n"
                );
        }
    }

    private static IEnumerable<string> Lines(Rule rule)
    {
        yield return $"**{Markdown.Escape(rule.Title)}**";
        if (rule.Conditions.Count > 0)
            yield return $"Only where {string.Join(" and ", rule.Conditions.Select(condition => Code(condition.Test.Source)))}";
        foreach (Check check in rule.Checks)
            yield return Code(RuleListing.Describe(check));
        foreach (var constant in RuleListing.Symbols(rule).Where(symbol => !symbol.IsInput))
            yield return $"{Code(constant.Name)}: {Markdown.Escape(RuleListing.Constant(rule, constant.Name))}";
        if (rule.Evidence is { } evidence)
            yield return $"Evidence of {Markdown.Escape(evidence)}";
        if (rule.Ours is { } ours)
            yield return $"Ours, not the standard's: {Markdown.Escape(ours)}";
        if (rule.Interpretation is { } link)
            yield return $"[Our reading]({link["docs/".Length..]})";
    }

    private static string Code(string source) =>
        $"`{source.ReplaceLineEndings(" ").Replace("|", "\\|", StringComparison.Ordinal)}`";
}
