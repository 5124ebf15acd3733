using SocCompliance.Rules.Engine;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Examples;

/// <summary>An example in which a test was evaluated.</summary>
/// <param name="Values">The example's values.</param>
/// <param name="Counts">Whether the example tries the test as well as one can.</param>
internal sealed record Trial(Scope Values, bool Counts)
{
    public static IEnumerable<Trial> Of(RuleTest tried) =>
        tried.Rule.Examples.Select(example => Run(tried, example)).OfType<Trial>();

    /// <summary>Runs the example again with the test's result reversed. Null where it never reaches the test.</summary>
    private static Trial? Run(RuleTest tried, Example example)
    {
        bool isEvaluated = false;
        Status reversed = ExampleRunner.Run(tried.Rule, example, Reverse).Status;
        if (!isEvaluated)
            return null;
        var values = new Scope { Example = example.Values, Findings = example.Findings };
        bool decidesStatus = reversed != ExampleRunner.Run(tried.Rule, example).Status;
        return new Trial(values, decidesStatus || tried.IsHidden || GuardsAbsentInput(tried, values));

        bool? Reverse(Test evaluated, bool? result)
        {
            isEvaluated |= evaluated == tried.Test;
            return evaluated == tried.Test || tried.IsRepeatedBy(evaluated) ? result != true : result;
        }
    }

    /// <summary>Skipping a requirement that lacks an input often changes the message and not the status.</summary>
    private static bool GuardsAbsentInput(RuleTest tried, Scope values) =>
        !tried.IsRequirement
        && tried.Test.Evaluate(values) == false
        && tried.Checks.Any(check => !check.Require.IsLeftOutOf(values) && check.Require.Evaluate(values) is null);
}
