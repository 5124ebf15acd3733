using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.ModelValidation;
using SocCompliance.Checking.Calculators.Remeasurement;
using SocCompliance.Checking.Calculators.SoilMapping;
using SocCompliance.Checking.Packs;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Authoring.Planning;

/// <summary>How many samples a standard asks for, in words, at the levels that its pack gives its calculator.</summary>
internal static class SamplePlan
{
    public static string ForMarginOfError(Pack pack, double margin, double variance, bool paired)
    {
        double confidence = pack.ArgumentsOf(ModelValidationCalculator.Key)[ModelValidationCalculator.SizeConfidence];
        double count = SampleSize.ForMarginOfError(margin, variance, paired, confidence);
        return $"{count} samples in each round, {(paired ? "at the same sites" : "drawn anew each time")}, "
            + $"give a margin of error of {margin} t C/ha at {Figures.Show(100 * confidence)}% confidence, "
            + $"for {Spread(variance)} (Gold Standard, Equations 6 and 7).";
    }

    public static string ForBiasTest(Pack pack, double effect, double variance)
    {
        Arguments given = pack.ArgumentsOf(SoilMappingCalculator.Key);
        double power = given[SoilMappingCalculator.Power];
        double alpha = given[SoilMappingCalculator.Alpha];
        double count = SampleSize.ForBiasTest(effect, Math.Sqrt(variance), power, alpha);
        return $"{count} validation samples detect a bias of {effect} t C/ha with a power of {power} at α = {alpha}, "
            + $"for errors with {Spread(variance)} (Verra, Equation 8).";
    }

    public static string ForDetectableChange(Pack pack, double change, double variance)
    {
        Arguments given = pack.ArgumentsOf(RemeasurementCalculator.Key);
        var (power, alpha) = (given[RemeasurementCalculator.Power], given[RemeasurementCalculator.Alpha]);
        double count = SampleSize.ForBiasTest(change, Math.Sqrt(variance), power, alpha);
        return $"{count} revisited points in a stratum detect a change of {change} t C/ha with a power of {power} at α = {alpha}, "
            + $"for changes with {Spread(variance)} (VM0042, Equation 2).";
    }

    private static string Spread(double variance) =>
        $"a standard deviation of {Figures.Show(Math.Sqrt(variance))} t C/ha";
}
