using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>How wide a model's prediction intervals are, beside the width that its errors call for.</summary>
internal sealed class IntervalWidths
{
    private const string AsObserved = "as the observations";

    public IntervalWidths(IEnumerable<Comparison> comparisons, double coverage)
    {
        List<double> widths = [];
        List<double> squares = [];
        foreach (Comparison row in comparisons)
        {
            if ((row.Upper - row.Lower, row.Predicted - row.Observed) is not ({ } width, { } error))
                continue;
            widths.Add(width);
            squares.Add(error * error);
        }

        double? meanSquare = Descriptive.Mean(squares);
        IntervalWidth = Descriptive.Mean(widths);
        NeededWidth = meanSquare is { } known
            ? 2 * Distributions.NormalQuantile((1 + coverage) / 2) * Math.Sqrt(known)
            : null;
        ChanceOfWidth =
            IntervalWidth > 0
                ? Distributions.ChiSquaredLowerTail(
                    widths.Count * Math.Pow((NeededWidth / IntervalWidth)!.Value, 2),
                    widths.Count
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
