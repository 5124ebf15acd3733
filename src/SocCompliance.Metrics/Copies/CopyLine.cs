using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Copies;

/// <summary>An earlier value and the later one that may have been made from it.</summary>
/// <remarks>A class, since collections of a struct must be compiled anew in every process.</remarks>
internal sealed record ValuePair(double Earlier, double Later);

/// <summary>How later values may have been made from earlier ones: times a scale, plus a shift.</summary>
internal sealed record CopyLine(double Scale, double Shift)
{
    public static CopyLine Unchanged { get; } = new(1, 0);

    /// <summary>How many values any such line can be made to fit.</summary>
    public int Parameters => (Scale == 1 ? 0 : 1) + (Shift == 0 ? 0 : 1);

    /// <summary>A shift, a scale, and both. Each is a median, which the pairs that are no copies do not move.</summary>
    public static IEnumerable<CopyLine> Through(IReadOnlyList<ValuePair> pairs)
    {
        if (Descriptive.Median(pairs.Known(pair => pair.Later - pair.Earlier)) is { } shift)
            yield return new CopyLine(1, shift);
        var ratios = pairs.Where(pair => pair.Earlier > 0).Known(pair => pair.Later / pair.Earlier);
        if (Descriptive.Median(ratios) is > 0 and var scale)
            yield return new CopyLine(scale, 0);
        if (MedianSlope(pairs) is > 0 and var slope)
        {
            var intercepts = pairs.Known(pair => pair.Later - slope * pair.Earlier);
            yield return new CopyLine(slope, Descriptive.Median(intercepts)!.Value);
        }
    }

    public double Apply(double earlier) => earlier * Scale + Shift;

    public double Invert(double later) => (later - Shift) / Scale;

    /// <summary>Theil's abbreviated method, which joins each pair of the lower half to one of the upper half.</summary>
    private static double? MedianSlope(IReadOnlyList<ValuePair> pairs)
    {
        ValuePair[] sorted = Ranks.Arrange([.. pairs], Ranks.Of([.. pairs.Known(pair => pair.Earlier)]));
        var slopes = new List<double>();
        for (int low = 0, high = (sorted.Length + 1) / 2; high < sorted.Length; low++, high++)
        {
            double slope = (sorted[high].Later - sorted[low].Later) / (sorted[high].Earlier - sorted[low].Earlier);
            if (double.IsFinite(slope))
                slopes.Add(slope);
        }

        return Descriptive.Median(slopes);
    }
}
