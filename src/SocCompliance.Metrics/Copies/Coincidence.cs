using MathNet.Numerics;

namespace SocCompliance.Metrics.Copies;

/// <summary>How many values fit a line, against how many would by chance.</summary>
/// <param name="Fitting">The values that fit.</param>
/// <param name="Tried">All that were tried.</param>
/// <param name="ChanceOfOne">That one honest value fits.</param>
internal sealed record Coincidence(int Fitting, int Tried, double ChanceOfOne)
{
    /// <summary>The share that fits, of the values that chance would not have fitted.</summary>
    public double ShareBeyondChance =>
        ChanceOfOne >= 1 ? 0 : Math.Max(0, ((double)Fitting / Tried - ChanceOfOne) / (1 - ChanceOfOne));

    /// <summary>That a second, honest measurement rounds to a given value: a normal error within half a step.</summary>
    public static double OfSameReading(double step, double standardDeviation) =>
        standardDeviation > 0 ? SpecialFunctions.Erf(step / (2 * Math.Sqrt(2) * standardDeviation)) : 1;

    public static double OfEither(double first, double second) => 1 - (1 - first) * (1 - second);

    /// <summary>A bound on the chance that honest values fit some such line as well as this.</summary>
    /// <param name="parameters">The line's. As many values fit it by its making.</param>
    /// <param name="choices">How many values each parameter was chosen from.</param>
    /// <param name="distinctFitting">Equal values fit or miss together, so they are one piece of evidence.</param>
    public double Chance(int parameters, double choices, int distinctFitting)
    {
        if (distinctFitting <= parameters || ChanceOfOne >= 1)
            return 1;
        double binomialTail = SpecialFunctions.BetaRegularized(Fitting - parameters, Tried - Fitting + 1, ChanceOfOne);
        double ofDistinct = Math.Pow(ChanceOfOne, distinctFitting - parameters);
        return Math.Min(1, Math.Pow(choices, parameters) * Math.Max(binomialTail, ofDistinct));
    }
}
