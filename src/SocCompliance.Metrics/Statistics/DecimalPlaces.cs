namespace SocCompliance.Metrics.Statistics;

/// <summary>Tells a rounded copy of a number from another number.</summary>
internal static class DecimalPlaces
{
    private const int MostDecimals = 6;

    // A spreadsheet keeps 1.14 as 1.1399999999999999.
    private const double Noise = 1e-9;

    // A value of very few steps, such as 0 or 2, is more likely exact than rounded.
    private const double LeastSteps = 5;

    /// <summary>The last decimal place that any of the values uses: 1, 0.1 and so on, or 0 if they are unrounded.</summary>
    public static double Last(IEnumerable<double> values)
    {
        int decimals = 0;
        foreach (double value in values.Where(double.IsFinite))
        {
            while (Math.Abs(Math.Round(value, decimals) - value) > Noise * Math.Abs(value))
            {
                if (++decimals > MostDecimals)
                    return 0;
            }
        }

        return Math.Pow(10, -decimals);
    }

    /// <summary>Whether two values differ by no more than rounding one of them to the step would.</summary>
    public static bool DifferByRounding(double first, double second, double step)
    {
        double size = Math.Max(Math.Abs(first), Math.Abs(second));
        double allowed = size >= LeastSteps * step ? step / 2 : 0;
        return Math.Abs(first - second) <= allowed + Noise * size;
    }
}
