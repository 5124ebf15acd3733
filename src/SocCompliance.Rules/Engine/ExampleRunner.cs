using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Engine;

/// <summary>Runs the examples that a rule carries.</summary>
internal static class ExampleRunner
{
    public static Finding Run(Rule rule, Example example, Func<Test, bool?, bool?>? intercept = null)
    {
        var scope = new Scope
        {
            Example = example.Values,
            Findings = example.Findings,
            Intercept = intercept,
        };
        Evidence? evidence = example.HasEvidence ? new Evidence("the example's evidence") : null;
        return RuleJudge.Judge(rule, scope, (_, _) => evidence);
    }

    /// <summary>A line for each example that does not give the status that it expects.</summary>
    /// <exception cref="Loading.RuleFileException">A part of the rule is wrong, even one that no example uses.</exception>
    public static IEnumerable<string> Mistakes(Rule rule)
    {
        rule.ReadWhole();
        return from example in rule.Examples
            let finding = Run(rule, example)
            where finding.Status != example.Expected
            select $"{rule.Source}, rule {rule.Id}: The example on line {example.Line} expects {example.Expected.Word()} and gives {finding.Status.Word()}. {finding.Message}";
    }
}
