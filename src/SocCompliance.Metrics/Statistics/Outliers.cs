namespace SocCompliance.Metrics.Statistics;

/// <summary>How far values lie from the rest of their group. The groups have their own centres, and share one spread.</summary>
internal static class Outliers
{
    // These turn a normal sample's median and mean absolute deviations into its standard deviation.
    private const double PerMedianDeviation = 1.4826;
    private const double PerMeanDeviation = 1.2533;

    // The median deviation is as precise as a standard deviation from this share of the values.
    private const double Efficiency = 0.37;
    private const int LeastInGroup = 3;
    private const int LeastInAll = 5;
    private const int Tests = 2;

    /// <summary>
    /// For each value, the chance that any of so many normal values lies as far out; 1 where there are too few to tell.
    /// Grubbs's test finds a lone outlier in a small sample, and medians find several that would hide each other.
    /// </summary>
    public static List<double[]> Chances(IReadOnlyList<IReadOnlyList<double>> groups)
    {
        int count = groups.Sum(group => group.Count);
        return
        [
            .. ByMedians(groups)
                .Zip(LeavingEachOut(groups), (first, second) =>
                    first.Zip(second, (a, b) => Math.Min(1, Tests * count * Math.Min(a, b))).ToArray()
                ),
        ];
    }

    /// <summary>For values of one group.</summary>
    public static double[] Chances(IReadOnlyList<double> values) => Chances([values])[0];

    private static List<double[]> ByMedians(IReadOnlyList<IReadOnlyList<double>> groups)
    {
        double overall = Descriptive.Median(groups.SelectMany(group => group)) ?? 0;
        List<double[]> distances = [.. groups.Select(group => Distances(group, overall))];

        // A group's nearest value to its own median says nothing of the spread.
        List<double> telling =
        [
            .. distances.SelectMany(group => group.Order().Skip(group.Length < LeastInGroup ? 0 : 1)),
        ];
        double spread = telling.Count < LeastInAll ? 0 : Spread(telling);
        return distances.ConvertAll(group =>
            Array.ConvertAll(group, distance => Tails(distance, spread, Efficiency * telling.Count))
        );
    }

    private static IEnumerable<double[]> LeavingEachOut(IReadOnlyList<IReadOnlyList<double>> groups)
    {
        List<double[]> filled = [.. groups.Where(group => group.Count > 0).Select(group => group.ToArray())];
        double squares = filled.Sum(group => Descriptive.SumOfSquares(group));
        int freedom = filled.Sum(group => group.Length - 1) - 1;
        foreach (IReadOnlyList<double> group in groups)
        {
            double mean = Descriptive.Mean(group) ?? 0;
            yield return [.. group.Select(value => Chance(Math.Abs(value - mean), group.Count))];
        }

        double Chance(double residual, int count)
        {
            if (count < LeastInGroup || freedom < LeastInAll)
                return 1;
            double own = residual * residual * count / (count - 1);
            return Tails(Math.Sqrt(own), Math.Sqrt(Math.Max(0, squares - own) / freedom), freedom);
        }
    }

    /// <summary>Most values are near, and are spared the dear distribution.</summary>
    private static double Tails(double distance, double spread, double freedom) =>
        spread > 1e-9 && distance > spread ? Distributions.TTwoTailed(distance / spread, freedom)!.Value : 1;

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
