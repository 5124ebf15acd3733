namespace SocCompliance.Metrics.Copies;

/// <summary>Tells from some values how they were rounded.</summary>
internal static class Rounding
{
    // Maps hold single precision, which is exact to about this share and no finer than the finest step.
    private const double Noise = 2e-7;
    private const double FinestStep = 0.0001;

    // A few values with more digits, from a second laboratory or typed by hand, do not make the rest finer.
    private const double LeastShareOnStep = 0.8;

    private static readonly double[] Steps = [1, 0.5, 0.1, 0.01, 0.001];

    /// <summary>The coarsest decimal step of which nearly all are multiples.</summary>
    public static double StepOf(IReadOnlyList<double> values)
    {
        double[] some = values.Thinned();
        foreach (double step in Steps)
        {
            if (Array.FindAll(some, value => IsMultiple(value, step)).Length >= LeastShareOnStep * some.Length)
                return step;
        }

        return FinestStep;
    }

    private static bool IsMultiple(double value, double step) =>
        Math.Abs(value - Math.Round(value / step) * step) <= Noise * Math.Abs(value);
}
