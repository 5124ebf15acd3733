using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Stocks;

/// <summary>The soil's change in both scenarios over one period, in t CO₂e, before the deduction for uncertainty.</summary>
/// <param name="Project">On the project's land.</param>
/// <param name="Baseline">What the control sites say that the same land would have done.</param>
/// <param name="AreaHa">Of that land.</param>
/// <param name="VarianceOfMean">Of their difference on a hectare, in (t CO₂e/ha)². Null where the samples cannot show it.</param>
/// <param name="DegreesOfFreedom">Null where the variance is a model's, and the normal quantile serves.</param>
internal sealed record SoilChange(
    double Project,
    double Baseline,
    double AreaHa,
    double? VarianceOfMean,
    double? DegreesOfFreedom
)
{
    public double Net => Project - Baseline;

    /// <summary>VM0042 Equation 74, on the absolute mean. Null where that is 0.</summary>
    public double? DeductionPercent(double level)
    {
        if (VarianceOfMean is not { } variance || Net == 0)
            return null;
        double t = DegreesOfFreedom is { } degrees
            ? Distributions.TQuantile(level, degrees)
            : Distributions.NormalQuantile(level);
        return 100 * t * Math.Sqrt(variance) / Math.Abs(Net / AreaHa);
    }

    /// <summary>The factor of Equations 44 and 45. It enlarges a loss, and takes a gain down to 0 at most.</summary>
    public double? Factor(double level) =>
        Net == 0 ? 1
        : DeductionPercent(level) / 100 is not { } share ? null
        : Net > 0 ? Math.Max(0, 1 - share)
        : 1 + share;
}

/// <summary>From carbon stock changes to units (VM0042 Equations 37 to 43 and 75 to 79), in t CO₂e.</summary>
/// <param name="Project">Equation 45: the soil after its deduction, and woody biomass.</param>
/// <param name="Baseline">Equation 44.</param>
/// <param name="HasGainedSinceStart">Whether the project's stock is above that at its start.</param>
internal sealed record UnitStatement(double Project, double Baseline, bool HasGainedSinceStart)
{
    public double Removals => HasGainedSinceStart ? Math.Max(0, Project) - Math.Max(0, Baseline) : 0;

    /// <summary>Whatever of the difference between the scenarios is no removal is a loss that was avoided, or one that was caused.</summary>
    public double? Reductions(double? otherGases) => otherGases + (Project - Baseline - Removals);

    public double? Buffer(double? riskPercent) => (Project - Baseline) * riskPercent / 100;

    /// <summary>Leakage is shared between reductions and removals, and so comes off their sum whole.</summary>
    public double? Units(double? otherGases, double? leakage, double? riskPercent) =>
        Reductions(otherGases) + Removals - leakage - Buffer(riskPercent);
}
