using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>How far two statements of one area may differ, as a rule's constants say.</summary>
internal sealed record AreaTolerance(double Share, double RoundingHa)
{
    public static AreaTolerance Of(RulePack rules, string rule) =>
        new(rules.Number(rule, "AreaShare"), rules.Number(rule, "RoundingHa"));

    public bool IsAtMost(double? areaHa, double? mostHa) => areaHa <= mostHa * (1 + Share) + RoundingHa;

    public bool AreEqual(double? firstHa, double? secondHa) =>
        IsAtMost(firstHa, secondHa) && IsAtMost(secondHa, firstHa);
}
