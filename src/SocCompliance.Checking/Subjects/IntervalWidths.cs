using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>How wide a model's prediction intervals are, beside the width that its errors call for.</summary>
internal sealed class IntervalWidths
{
    private const string AsObserved = "as the observations";

    public IntervalWidths(IEnumerable<Comparison> comparisons, double coverage)
    {
        List<Comparison> bounded = [.. comparisons.Where(row => row.Upper - row.Lower + row.Predicted is not null)];
        double? meanSquare = Descriptive.Mean(bounded.Known(row => Math.Pow(row.Predicted!.Value - row.Observed, 2)));
        IntervalWidth = Descriptive.Mean(bounded.Known(row => row.Upper - row.Lower));
        NeededWidth = meanSquare is { } known
            ? 2 * Distributions.NormalQuantile((1 + coverage) / 2) * Math.Sqrt(known)
            : null;
        ChanceOfWidth =
            IntervalWidth > 0
                ? Distributions.ChiSquaredLowerTail(
                    bounded.Count * Math.Pow((NeededWidth / IntervalWidth)!.Value, 2),
                    bounded.Count
                )
                : null;
    }

    [FromData("prediction intervals (lower, upper), for their mean width", Unit = AsObserved)]
    public double? IntervalWidth { get; }

    [FromData("prediction intervals, for the width that normal errors of this size call for", Unit = AsObserved)]
    public double? NeededWidth { get; }

    [FromData("the chance of errors so small, if the intervals were right")]
    public double? ChanceOfWidth { get; }
}
