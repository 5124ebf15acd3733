namespace SocCompliance.Metrics.Statistics;

/// <summary>A measurement beside the model's prediction of it and the prediction's 90% interval.</summary>
internal sealed record Comparison(double Observed, double? Predicted = null, double? Lower = null, double? Upper = null)
{
    /// <summary>Both bounds count as inside. Null without an interval.</summary>
    public bool? IsCovered => Lower is { } lower && Upper is { } upper ? lower <= Observed && Observed <= upper : null;

    /// <summary>The points of one parcel or farm as one value. A figure that any of them lacks is absent.</summary>
    public static Comparison Average(IReadOnlyCollection<Comparison> points)
    {
        return new Comparison(
            Mean(p => p.Observed)!.Value,
            Mean(p => p.Predicted),
            Mean(p => p.Lower),
            Mean(p => p.Upper)
        );

        double? Mean(Func<Comparison, double?> figure) =>
            points.All(p => figure(p) is not null) ? Descriptive.Mean(points.Select(p => figure(p)!.Value)) : null;
    }
}
