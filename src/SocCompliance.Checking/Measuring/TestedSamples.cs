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
    public TestedSamples(
        string subject,
        IReadOnlyList<Sample> samples,
        bool hasPredictions,
        bool isKFold,
        string? predictionUnit
    )
    {
        (Subject, Samples, _predictionUnit) = (subject, samples, predictionUnit);
        Complete = samples.Only(sample =>
            sample.Observed is not null && (!hasPredictions || sample.Predicted is not null)
        );
        Comparisons = Compare(Complete);
        Statistics = ValidationStatistics.Of(Comparisons);
        FoldMeans = isKFold
            ? FoldMeans.Of([
                .. Complete
                    .Where(sample => sample.Fold is not null)
                    .GroupBy(sample => sample.Fold)
                    .Select(fold => ValidationStatistics.Of(Compare(fold))),
            ])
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
    public static object? AveragedInto(Sample sample, string? predictionUnit) =>
        predictionUnit switch
        {
            "parcel" => sample.Parcel,
            "farm" => sample.Parcel?.Farm,
            _ => null,
        };

    public ValidationStatistics Without(IEnumerable<Sample> some) =>
        ValidationStatistics.Of(Compare(Complete.Except(some)));

    private static Comparison Compare(Sample sample) =>
        new(sample.Observed!.Value, sample.Predicted, sample.Lower, sample.Upper);

    private List<Comparison> Compare(IEnumerable<Sample> samples) =>
        _predictionUnit is "parcel" or "farm"
            ?
            [
                .. samples
                    .GroupBy(sample => AveragedInto(sample, _predictionUnit) ?? (object?)sample.Parcel ?? sample)
                    .Select(unit => Comparison.Average([.. unit.Select(Compare)])),
            ]
            : [.. samples.Select(Compare)];
}
