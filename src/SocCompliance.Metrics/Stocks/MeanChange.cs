namespace SocCompliance.Metrics.Stocks;

/// <summary>A change of the mean stock in t C/ha, and its variance if both rounds have one.</summary>
internal sealed record MeanChange(double Change, double? Variance)
{
    public const double CarbonDioxidePerCarbon = 44.0 / 12;

    public static MeanChange None { get; } = new(0, 0);

    /// <summary>Verra Equations 4 and 5.</summary>
    public static MeanChange Between(
        double firstMean,
        double? firstVariance,
        double lastMean,
        double? lastVariance,
        double correlation
    ) =>
        new(
            lastMean - firstMean,
            (firstVariance, lastVariance) is ({ } a, { } b)
                ? Math.Max(0, a + b - 2 * correlation * Math.Sqrt(a * b))
                : null
        );

    /// <summary>Parts of an area whose errors are independent of each other.</summary>
    public static MeanChange Combine(IReadOnlyCollection<(MeanChange Part, double AreaHa)> parts)
    {
        double total = parts.Sum(part => part.AreaHa);
        return new MeanChange(
            parts.Sum(part => part.Part.Change * part.AreaHa / total),
            parts.Aggregate((double?)0, (sum, part) => sum + part.Part.Variance * Math.Pow(part.AreaHa / total, 2))
        );
    }

    /// <summary>Verra Equations 6 and 7: the change less the baseline's, in t CO₂e/ha.</summary>
    public MeanChange RemovalsOver(MeanChange baseline) =>
        new(
            (Change - baseline.Change) * CarbonDioxidePerCarbon,
            (Variance + baseline.Variance) * CarbonDioxidePerCarbon * CarbonDioxidePerCarbon
        );
}
