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
}
