using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Calculators;

/// <summary>How many samples a standard asks for, at the levels that its rules set. A check and a plan both ask here.</summary>
internal static class SamplePlan
{
    public static double Confidence(RulePack goldStandard) => Share(goldStandard, "gs.sample-size", "SizeConfidence");

    public static (double Power, double Alpha) Levels(RulePack verra) => (Share(verra, "verra.sample-size", "Power"), Share(verra, "verra.sample-size", "Alpha"));

    public static double ForGoldStandard(RulePack rules, double marginOfError, double variance, bool paired) => SampleSize.ForMarginOfError(marginOfError, variance, paired, Confidence(rules));

    public static double ForVerra(RulePack rules, double effect, double errorDeviation) => SampleSize.ForBiasTest(effect, errorDeviation, Levels(rules).Power, Levels(rules).Alpha);

    private static double Share(RulePack rules, string rule, string constant) =>
        rules.Number(rule, constant) is > 0 and < 1 and var share ? share : throw new UsageException($"The rule pack's {constant} of {rule} must lie between 0 and 1.");
}
