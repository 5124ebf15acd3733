namespace SocCompliance.Metrics.Statistics;

/// <summary>How many samples a wanted precision takes.</summary>
internal static class SampleSize
{
    /// <summary>n = z² s² / MoE², doubled for independent rounds and rounded up (Gold Standard Equations 6 and 7).</summary>
    public static double ForMarginOfError(double marginOfError, double variance, bool paired, double confidence)
    {
        double z = Distributions.NormalQuantile((1 + confidence) / 2);
        return Math.Ceiling(z * z * (paired ? 1 : 2) * variance / (marginOfError * marginOfError));
    }

    /// <summary>The least n of 2 or more with n ≥ ((t at the power + t at 1 − α/2) σ / effect)², on n − 1 degrees of freedom (Verra Equation 8).</summary>
    public static double ForBiasTest(double effect, double errorDeviation, double power, double alpha)
    {
        // The normal quantiles give a lower bound, which is never more than a few samples short.
        double Needed(Func<double, double> quantile) =>
            Math.Pow((quantile(power) + quantile(1 - alpha / 2)) * errorDeviation / effect, 2);
        double n = Math.Max(2, Math.Ceiling(Needed(Distributions.NormalQuantile)));
        while (n < 1e6 && n < Needed(probability => Distributions.TQuantile(probability, n - 1)))
            n++;
        return n;
    }
}
