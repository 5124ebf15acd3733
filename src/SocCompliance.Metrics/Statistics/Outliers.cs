namespace SocCompliance.Metrics.Statistics;

/// <summary>How far values lie from the rest of their group, by medians, so that an outlier cannot hide itself.</summary>
internal static class Outliers
{
    // These turn a normal sample's median and mean absolute deviations into its standard deviation.
    private const double PerMedianDeviation = 1.4826;
    private const double PerMeanDeviation = 1.2533;

    // The median deviation is as precise as a standard deviation from this share of the values.
    private const double Efficiency = 0.37;
    private const int LeastInGroup = 3;
    private const int LeastInAll = 5;

    /// <summary>
    /// For each value, the chance that any of so many normal values lies as far out. The groups have their own centres and
    /// share one spread. Every chance is 1 where there are too few values to tell.
    /// </summary>
    public static List<double[]> Chances(IReadOnlyList<IReadOnlyList<double>> groups)
    {
        double overall = Descriptive.Median(groups.SelectMany(group => group)) ?? 0;
        List<double[]> distances = [.. groups.Select(group => Distances(group, overall))];

        // A group's nearest value to its own median says nothing of the spread.
        List<double> telling =
        [
            .. distances.SelectMany(group => group.Order().Skip(group.Length < LeastInGroup ? 0 : 1)),
        ];
        int count = groups.Sum(group => group.Count);
        double spread = telling.Count < LeastInAll ? 0 : Spread(telling);
        return distances.ConvertAll(group => Array.ConvertAll(group, Chance));

        double Chance(double distance) =>
            spread > 0 && distance > spread
                ? Math.Min(1, count * Distributions.TTwoTailed(distance / spread, Efficiency * telling.Count)!.Value)
                : 1;
    }

    /// <summary>For values of one group.</summary>
    public static double[] Chances(IReadOnlyList<double> values) => Chances([values])[0];

    private static double[] Distances(IReadOnlyList<double> group, double overall)
    {
        double centre = group.Count < LeastInGroup ? overall : Descriptive.Median(group)!.Value;
        return [.. group.Select(value => Math.Abs(value - centre))];
    }

    /// <summary>Where rounding makes most values equal, the median deviation is nil and the mean one stands in.</summary>
    private static double Spread(List<double> distances) =>
        Descriptive.Median(distances) is > 1e-9 and var median
            ? PerMedianDeviation * median
            : PerMeanDeviation * distances.Average();
}
