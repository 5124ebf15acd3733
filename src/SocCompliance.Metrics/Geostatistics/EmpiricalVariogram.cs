using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A value at a place. For a cross-variogram, the second is the other round's value there; otherwise it is the same.</summary>
internal sealed record PlacedValue(GeoPoint Place, double Value, double Second)
{
    public PlacedValue(GeoPoint place, double value)
        : this(place, value, value) { }

    public double ProductWith(PlacedValue other) => (Value - other.Value) * (Second - other.Second);
}

/// <summary>The pairs that are more than one distance and at most another apart. An empty bin has no semivariance.</summary>
internal sealed record VariogramBin(double FromM, double ToM, long Pairs, double? Semivariance)
{
    public double CentreM => (FromM + ToM) / 2;
}

/// <summary>Matheron's estimator over all pairs, with geodesic distances.</summary>
internal sealed class EmpiricalVariogram(IEnumerable<PlacedValue> values)
{
    private readonly PointBlock[] _blocks = PointBlock.Split(values);

    /// <summary>Null with fewer than two points.</summary>
    public double? GreatestDistanceM => PointBlock.GreatestDistanceM(_blocks);

    /// <summary>Half the mean product of the two values' differences: the variogram, or the cross-variogram (Verra Equation 13).</summary>
    public VariogramBin[] Of(IReadOnlyList<double> edgesM) => Sum(_blocks, _blocks, edgesM);

    /// <summary>Half the mean squared difference between a point of one set and a point of the other (Verra Equation 14).</summary>
    public static VariogramBin[] PseudoCross(
        IEnumerable<PlacedValue> first,
        IEnumerable<PlacedValue> second,
        IReadOnlyList<double> edgesM
    ) => Sum(PointBlock.Split(first), PointBlock.Split(second), edgesM);

    private static VariogramBin[] Sum(PointBlock[] first, PointBlock[] second, IReadOnlyList<double> edgesM)
    {
        var edges = new BinEdges(edgesM);
        var partial = new PairTally[first.Length];
        Cores.For(first.Length, i =>
        {
            partial[i] = new PairTally(edges);
            partial[i].Add(first[i], second.AsSpan(first == second ? i : 0));
        });
        var bins = new VariogramBin[edgesM.Count - 1];
        for (int bin = 1; bin <= bins.Length; bin++)
        {
            var (pairs, products) = (0L, 0.0);
            foreach (PairTally tally in partial)
                (pairs, products) = (pairs + tally.Pairs[bin], products + tally.Products[bin]);
            bins[bin - 1] = new VariogramBin(
                edgesM[bin - 1],
                edgesM[bin],
                pairs,
                pairs == 0 ? null : products / pairs / 2
            );
        }

        return bins;
    }
}
