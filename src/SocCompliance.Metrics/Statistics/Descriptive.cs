namespace SocCompliance.Metrics.Statistics;

/// <summary>Means, medians and spreads. Each is null where there are too few values.</summary>
internal static class Descriptive
{
    // Differences of decimals carry noise near 1e-16 of their size, which must not count as spread.
    private const double RelativeNoise = 1e-12;

    /// <summary>Sums in ascending order, so that the order of the rows cannot move the last digit.</summary>
    public static double? Mean(IEnumerable<double> values)
    {
        double[] sorted = Sorted(values);
        return sorted.Length == 0 ? null : MeanInOrder(sorted);
    }

    /// <summary>In ascending order too.</summary>
    public static double Sum(IEnumerable<double> values) => SumInOrder(Sorted(values));

    /// <summary>The figure of each item that has one.</summary>
    public static List<double> Known<T>(this IEnumerable<T> items, Func<T, double?> figure)
    {
        var known = new List<double>(items.TryGetNonEnumeratedCount(out int count) ? count : 0);
        foreach (T item in items)
        {
            if (figure(item) is { } value)
                known.Add(value);
        }

        return known;
    }

    public static double? Median(IEnumerable<double> values)
    {
        double[] sorted = Sorted(values);
        return sorted.Length == 0 ? null : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>Divides by n − 1.</summary>
    public static double? StandardDeviation(IEnumerable<double> values)
    {
        double[] sorted = Sorted(values);
        return sorted.Length < 2 ? null : Math.Sqrt(SumOfSquares(sorted) / (sorted.Length - 1));
    }

    public static double[] Sorted(IEnumerable<double> values)
    {
        double[] given = values as double[] ?? [.. values];
        return Ranks.Arrange(given, Ranks.Of(given));
    }

    public static double MeanInOrder(ReadOnlySpan<double> values) => SumInOrder(values) / values.Length;

    /// <summary>Of the deviations from the mean; exactly 0 for constant values.</summary>
    public static double SumOfSquares(ReadOnlySpan<double> values)
    {
        double mean = MeanInOrder(values),
            sum = 0;
        foreach (double value in values)
            sum += (value - mean) * (value - mean);
        return Math.Sqrt(sum / values.Length) <= RelativeNoise * Math.Abs(mean) ? 0 : sum;
    }

    private static double SumInOrder(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
            sum += value;
        return sum;
    }
}
