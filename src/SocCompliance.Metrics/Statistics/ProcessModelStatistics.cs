namespace SocCompliance.Metrics.Statistics;

/// <summary>The figures by which SOCIALCARBON judges a process model.</summary>
internal static class ProcessModelStatistics
{
    /// <summary>Equation 2: standard errors pooled by their degrees of freedom. Null where there are none.</summary>
    public static double? PooledMeasurementUncertainty(
        IEnumerable<(double StandardError, double Replicates)> measurements
    )
    {
        var used = measurements.Where(measurement => measurement.Replicates > 1).Order().ToList();
        return used.Count == 0
            ? null
            : Math.Sqrt(
                used.Sum(m => m.StandardError * m.StandardError * (m.Replicates - 1)) / used.Sum(m => m.Replicates - 1)
            );
    }

    /// <summary>Linear between the listed points, and null outside them.</summary>
    public static double? Interpolate(IEnumerable<(double X, double Y)> points, double x)
    {
        var sorted = points.Order().ToList();
        return sorted.FindIndex(point => point.X >= x) switch
        {
            < 0 => null,
            var at when sorted[at].X == x => sorted[at].Y,
            0 => null,
            var at => double.Lerp(
                sorted[at - 1].Y,
                sorted[at].Y,
                (x - sorted[at - 1].X) / (sorted[at].X - sorted[at - 1].X)
            ),
        };
    }

    /// <summary>For each error, the half-width of a normal interval of that coverage from the standard deviation of all the others. Null with fewer than three.</summary>
    public static double?[] HalfWidthsFromOtherErrors(IReadOnlyList<double> errors, double coverage)
    {
        int n = errors.Count;
        if (n < 3)
            return new double?[n];
        double mean = Descriptive.Mean(errors)!.Value,
            squares = Math.Pow(Descriptive.StandardDeviation(errors)!.Value, 2) * (n - 1);
        double z = Distributions.NormalQuantile((1 + coverage) / 2);
        return
        [
            .. errors.Select(error =>
                (double?)(z * Math.Sqrt(Math.Max(0, squares - (error - mean) * (error - mean) * n / (n - 1)) / (n - 2)))
            ),
        ];
    }
}
