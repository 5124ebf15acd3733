using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>The validation samples of one subject, and their statistics.</summary>
internal sealed class TestedSamples
{
    private readonly string? _predictionUnit;

    /// <param name="subject">What the metrics are filed under.</param>
    /// <param name="samples">Complete or not.</param>
    /// <param name="hasPredictions">Whether the round has any; if so, only rows with both values count.</param>
    /// <param name="isKFold">Whether means over the folds are wanted.</param>
    /// <param name="predictionUnit">The model's; points are averaged up to a parcel or a farm.</param>
    public TestedSamples(string subject, IReadOnlyList<Sample> samples, bool hasPredictions, bool isKFold, string? predictionUnit)
    {
        (Subject, Samples, _predictionUnit) = (subject, samples, predictionUnit);
        Complete = samples.Only(sample => sample.Observed is not null && (!hasPredictions || sample.Predicted is not null));
        Comparisons = Compare(Complete);
        Statistics = ValidationStatistics.Of(Comparisons);
        FoldMeans = isKFold
            ? FoldMeans.Of([.. Complete.Where(sample => sample.Fold is not null).GroupBy(sample => sample.Fold).Select(fold => ValidationStatistics.Of(Compare(fold)))])
            : null;
    }

    public string Subject { get; }

    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The samples that the statistics use.</summary>
    public IReadOnlyList<Sample> Complete { get; }

    /// <summary>One for each sample, or for each parcel or farm.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; }

    public ValidationStatistics Statistics { get; }

    public FoldMeans? FoldMeans { get; }

    /// <summary>The parcel or farm into which a sample is averaged; null where it has none, or the model predicts finer.</summary>
    public static object? AveragedInto(Sample sample, string? predictionUnit) => predictionUnit switch
    {
        "parcel" => sample.Parcel,
        "farm" => sample.Parcel?.Farm,
        _ => null,
    };

    public void Record(MetricSheet metrics)
    {
        ValidationStatistics s = Statistics;
        if (s.N == 0)
            return;
        double byN = Math.Sqrt((s.N - 1.0) / s.N);
        Set("n", s.N);
        Set("meanObserved", s.MeanObserved);
        Set("meanPredicted", s.MeanPredicted);
        Set("standardDeviation", s.StandardDeviation, () => [new(s.StandardDeviation * byN, Slip.DividesByN)]);
        Set("standardError", s.StandardError, () => [new(s.StandardError * byN, Slip.DividesByN)]);
        Set("marginOfError", s.MarginOfError, () => [.. MarginSlips(s.N).Select(slip => slip with { Value = slip.Value * s.StandardError }), new(s.MarginOfError * byN, Slip.DividesByN)]);
        Set("bias", s.Bias, () => [new(-s.Bias, Slip.Sign)]);
        Set("rmse", s.Rmse, () => [new(s.Rmse / byN, "it uses n − 1 for n")]);
        Set("rSquared", s.RSquared, () => [new(s.SquaredCorrelation, Slip.Correlation), new(s.RSquared * 100, "it is a percentage for a fraction")]);
        Set("foldMeanBias", FoldMeans?.Bias, () => [new(-FoldMeans!.Bias, Slip.Sign)]);
        Set("foldMeanRmse", FoldMeans?.Rmse);
        Set("foldMeanRSquared", FoldMeans?.RSquared);
        Set("biasPValue", s.BiasPValue);
        Set("coveragePercent", s.CoveragePercent);
        Set("coveragePValue", s.CoveragePValue);
        Set("heteroscedasticityPValue", s.HeteroscedasticityPValue);
        Set("trendPValue", s.TrendPValue);
        Set("mapePercent", s.MapePercent);

        void Set(string name, double? value, Func<IEnumerable<Slip>>? slips = null) => metrics.Set(Subject, name, value, slips);
    }

    /// <summary>The wrong factors that turn a standard error into a margin of error.</summary>
    public static Slip[] MarginSlips(double n) =>
    [
        new(ValidationStatistics.MarginFactor(n, 0.95), Slip.NinetyFive),
        new(Distributions.NormalQuantile(0.975), Slip.NinetyFive),
        new(Distributions.NormalQuantile(0.95), "it uses the normal quantile for Student's t"),
    ];

    private static Comparison Compare(Sample sample) => new(sample.Observed!.Value, sample.Predicted, sample.Lower, sample.Upper);

    private List<Comparison> Compare(IEnumerable<Sample> samples) => _predictionUnit is "parcel" or "farm"
        ? [.. samples.GroupBy(sample => AveragedInto(sample, _predictionUnit) ?? (object?)sample.Parcel ?? sample).Select(unit => Comparison.Average([.. unit.Select(Compare)]))]
        : [.. samples.Select(Compare)];
}
