using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Examples;

/// <summary>A condition or a requirement, in its place in a rule.</summary>
/// <param name="Rule">The rule that has it.</param>
/// <param name="Key">The key that it stands under, such as <c>when</c>.</param>
/// <param name="Test">The expression.</param>
/// <param name="Checks">The checks that it limits or belongs to.</param>
internal sealed record RuleTest(Rule Rule, string Key, Test Test, IReadOnlyList<Check> Checks)
{
    private const string RequireKey = "require";

    /// <summary>The file at whose top it stands, if it is not the rule's own.</summary>
    public string? HeadsFile { get; init; }

    public bool IsRequirement => Key == RequireKey;

    /// <summary>A requirement that negates its own condition only lists what the condition finds.</summary>
    public bool CannotBeMet => IsRequirement && (Negates(Checks[0].If) || Negates(Checks[0].Each?.Where));

    /// <summary>Another check applies the same requirement without limit, and so hides this condition's effect.</summary>
    public bool IsHidden =>
        !IsRequirement
        && Checks is [var limited]
        && Rule.Checks.Any(other =>
            other != limited && IsUnlimited(other) && other.Require.Source == limited.Require.Source
        );

    public static IEnumerable<RuleTest> AllOf(Rule rule)
    {
        foreach (Condition condition in rule.Conditions)
            yield return new RuleTest(rule, "when", condition.Test, rule.Checks) { HeadsFile = condition.HeadsFile };
        foreach (Check check in rule.Checks)
        {
            if (check.If is { } applies)
                yield return new RuleTest(rule, "if", applies, [check]);
            if (check.Each?.Where is { } filter)
                yield return new RuleTest(rule, "where", filter, [check]);
            yield return new RuleTest(rule, RequireKey, check.Require, [check]);
        }
    }

    /// <summary>An example's values serve every set of rows, so it cannot tell two equal requirements apart.</summary>
    public bool IsRepeatedBy(Test other) =>
        IsRequirement && other.Source == Test.Source && Rule.Checks.Any(check => check.Require == other);

    private static bool IsUnlimited(Check check) => check.If is null && check.Each?.Where is null;

    private bool Negates(Test? other) =>
        other is not null && (Test.Source == $"!{other.Source}" || other.Source == $"!{Test.Source}");
}
