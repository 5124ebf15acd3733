using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace SocCompliance.Metrics.Statistics;

/// <summary>The quantiles and tail probabilities that the tests use.</summary>
internal static class Distributions
{
    public static double NormalQuantile(double probability) => Normal.InvCDF(0, 1, probability);

    public static double TQuantile(double probability, double degreesOfFreedom) =>
        StudentT.InvCDF(0, 1, degreesOfFreedom, probability);

    public static double TLowerTail(double t, double degreesOfFreedom) =>
        double.IsInfinity(t) ? (t > 0 ? 1 : 0) : StudentT.CDF(0, 1, degreesOfFreedom, t);

    /// <summary>Null where t is 0/0.</summary>
    public static double? TTwoTailed(double t, double degreesOfFreedom) =>
        double.IsNaN(t) ? null : 2 * TLowerTail(-Math.Abs(t), degreesOfFreedom);

    /// <summary>The upper tail of χ² with one degree of freedom.</summary>
    public static double ChiSquaredUpperTail(double value) => SpecialFunctions.Erfc(Math.Sqrt(value / 2));

    public static double ChiSquaredLowerTail(double value, double degreesOfFreedom) =>
        ChiSquared.CDF(degreesOfFreedom, value);

    public static double FUpperTail(double ratio, double aboveFreedom, double belowFreedom) =>
        1 - FisherSnedecor.CDF(aboveFreedom, belowFreedom, ratio);

    /// <summary>The chance of at least this many events, where so many are expected.</summary>
    public static double PoissonUpperTail(double events, double expected) =>
        events <= 0 ? 1 : SpecialFunctions.GammaLowerRegularized(events, expected);

    /// <summary>The chance of at most this many successes.</summary>
    public static double BinomialLowerTail(int successes, int trials, double probability) =>
        Binomial.CDF(probability, trials, successes);
}
