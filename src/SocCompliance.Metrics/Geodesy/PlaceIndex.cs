namespace SocCompliance.Metrics.Geodesy;

/// <summary>The indexed place that is nearest to another, and the geodesic distance to it.</summary>
internal readonly record struct Neighbour(int Index, double DistanceM);

/// <summary>Geodesic neighbour searches. The tree works on straight lines through the earth, so 180° and the poles are not special.</summary>
internal sealed class PlaceIndex
{
    private readonly GeoPoint[] _places;
    private readonly Point3[] _points;
    private readonly KdTree _tree;

    public PlaceIndex(GeoPoint[] places, ReadOnlySpan<int> labels = default)
    {
        _places = places;
        _points = new Point3[places.Length];
        for (int i = 0; i < places.Length; i++)
            _points[i] = Ellipsoid.Wgs84.ToEarthCentred(places[i]);
        _tree = new KdTree(_points, labels);
    }

    public Neighbour? Nearest(GeoPoint to, int exceptLabel = KdTree.NoLabel) =>
        Nearest(to, Ellipsoid.Wgs84.ToEarthCentred(to), exceptLabel, double.PositiveInfinity);

    /// <summary>Tells each place's nearest with another label, on all cores. Taking neighbours in turn keeps the tree's branches in the cache.</summary>
    public void EachNearest(int[] labels, Action<int, Neighbour> found)
    {
        int[] order = _tree.Order;
        Cores.For(order.Length, position =>
        {
            int i = order[position];
            if (Nearest(_places[i], _points[i], labels[i], double.PositiveInfinity) is { } neighbour)
                found(i, neighbour);
        });
    }

    /// <summary>The least distance between a place of this index and one of the other; null if either is empty.</summary>
    public double? LeastDistanceM(PlaceIndex other)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < _places.Length; i++)
            least = Math.Min(least, other.Nearest(_places[i], _points[i], KdTree.NoLabel, least)?.DistanceM ?? least);
        return double.IsFinite(least) ? least : null;
    }

    /// <summary>The indexes of the places at most this far away.</summary>
    public IEnumerable<int> Within(GeoPoint of, double distanceM) =>
        _tree
            .Within(Ellipsoid.Wgs84.ToEarthCentred(of), distanceM + 0.001)
            .Where(i => Geodesic.DistanceM(of, _places[i]) <= distanceM);

    private Neighbour? Nearest(GeoPoint to, Point3 point, int exceptLabel, double limitM)
    {
        var (index, chord) = _tree.Nearest(point, exceptLabel, limitM);
        if (index < 0)
            return null;
        var best = new Neighbour(index, Geodesic.DistanceM(to, _places[index], chord));
        if (chord <= Geodesic.ShortChordM)
            return best;

        // The earth's curvature varies by 1% with the direction, so far away a slightly longer chord can have the shorter arc.
        foreach (int rival in _tree.Within(point, chord + 0.03 * (best.DistanceM - chord), exceptLabel))
        {
            if (Geodesic.DistanceM(to, _places[rival]) is var distance && distance < best.DistanceM)
                best = new Neighbour(rival, distance);
        }

        return best;
    }
}
