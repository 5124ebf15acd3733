namespace SocCompliance.Metrics.Statistics;

/// <summary>
/// How predictions compare with observations, with error = predicted − observed (Gold Standard Equations 12–25).
/// A figure that the rows do not define is null.
/// </summary>
internal sealed record ValidationStatistics
{
    public int N { get; private init; }

    public double? MeanObserved { get; private init; }

    public double? StandardDeviation { get; private init; }

    public double? StandardError => StandardDeviation / Math.Sqrt(N);

    public double? MeanPredicted { get; private init; }

    public double? Bias { get; private init; }

    public double? Rmse { get; private init; }

    /// <summary>1 − SSE/SST.</summary>
    public double? RSquared { get; private init; }

    /// <summary>What is often reported as R², and forgives any bias and any slope.</summary>
    public double? SquaredCorrelation { get; private init; }

    public double? ErrorStandardDeviation { get; private init; }

    public double? BiasPValue { get; private init; }

    public double? TrendPValue { get; private init; }

    public double? HeteroscedasticityPValue { get; private init; }

    public double? MapePercent { get; private init; }

    /// <summary>The rows that have an interval.</summary>
    public int Intervals { get; private init; }

    public int Covered { get; private init; }

    public double? CoveragePercent => Intervals == 0 ? null : 100.0 * Covered / Intervals;

    /// <summary>Half the interval of the mean, at a confidence such as 0.9.</summary>
    public double? MarginOfError(double confidence) =>
        StandardDeviation is null ? null : StandardError * MarginFactor(N, confidence);

    /// <summary>The lower tail of Equation 25's t, for intervals that are meant to hold this share of the observations.</summary>
    public double? CoveragePValue(double coverage) => CoverageLowerTail(Covered, Intervals, coverage);

    /// <summary>The error metrics are given only when every row has a prediction.</summary>
    public static ValidationStatistics Of(IEnumerable<Comparison> comparisons)
    {
        // A fixed order makes every sum independent of the order of the rows.
        Comparison[] rows = Ranks.Sort<Comparison>(
            [.. comparisons],
            row => row.Observed,
            (a, b) => (a.Predicted ?? 0).CompareTo(b.Predicted ?? 0)
        );
        int n = rows.Length;
        if (n == 0)
            return new ValidationStatistics();

        double[] observed = Array.ConvertAll(rows, row => row.Observed);
        double? deviation = n < 2 ? null : Math.Sqrt(Descriptive.SumOfSquares(observed) / (n - 1));
        var statistics = new ValidationStatistics
        {
            N = n,
            MeanObserved = Descriptive.MeanInOrder(observed),
            StandardDeviation = deviation,
            Intervals = rows.Count(row => row.IsCovered is not null),
            Covered = rows.Count(row => row.IsCovered == true),
        };
        return rows.All(row => row.Predicted is not null)
            ? statistics.WithErrors(observed, Array.ConvertAll(rows, row => row.Predicted!.Value))
            : statistics;
    }

    /// <summary>The t that turns the standard error of n values into the half-width of a two-sided interval.</summary>
    public static double MarginFactor(double n, double confidence) =>
        Distributions.TQuantile((1 + confidence) / 2, n - 1);

    private ValidationStatistics WithErrors(double[] observed, double[] predicted)
    {
        double[] errors = new double[N],
            squared = new double[N],
            relative = new double[N];
        for (int i = 0; i < N; i++)
        {
            errors[i] = predicted[i] - observed[i];
            squared[i] = errors[i] * errors[i];
            relative[i] = Math.Abs(errors[i] / observed[i]);
        }

        double bias = Descriptive.MeanInOrder(errors),
            meanSquare = Descriptive.MeanInOrder(squared);
        double total = Descriptive.SumOfSquares(observed),
            mape = 100 * Descriptive.MeanInOrder(relative);
        double? errorDeviation = N < 2 ? null : Math.Sqrt(Descriptive.SumOfSquares(errors) / (N - 1));
        return this with
        {
            MeanPredicted = Descriptive.MeanInOrder(predicted),
            Bias = bias,
            Rmse = Math.Sqrt(meanSquare),
            RSquared = total == 0 ? null : 1 - N * meanSquare / total,
            SquaredCorrelation = LinearFit.Of(predicted, observed)?.SquaredCorrelation,
            ErrorStandardDeviation = errorDeviation,
            BiasPValue = errorDeviation is { } s ? Distributions.TTwoTailed(bias / (s / Math.Sqrt(N)), N - 1) : null,
            TrendPValue = LinearFit.Of(predicted, errors)?.SlopePValue,
            HeteroscedasticityPValue = LinearFit.Of(predicted, squared)?.SquaredCorrelation is { } explained
                ? Distributions.ChiSquaredUpperTail(N * explained)
                : null,
            MapePercent = double.IsFinite(mape) ? mape : null,
        };
    }

    private static double? CoverageLowerTail(int covered, int n, double coverage)
    {
        if (n == 0)
            return null;
        if (covered == 0 || covered == n)
            return covered == 0 ? 0 : 1;
        double share = (double)covered / n;
        return Distributions.TLowerTail((share - coverage) / Math.Sqrt(share * (1 - share) / (n - 1)), n - 1);
    }
}
