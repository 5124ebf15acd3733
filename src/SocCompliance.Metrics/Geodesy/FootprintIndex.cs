namespace SocCompliance.Metrics.Geodesy;

/// <summary>Searches among points and blocks. Points alone go to the quicker <see cref="PlaceIndex"/>.</summary>
internal sealed class FootprintIndex
{
    // Distances are rounded to the millimetre, and boxes are not.
    private const double RoundingM = 0.001;

    private readonly Footprint[] _footprints;
    private readonly int[] _labels;
    private readonly bool _hasBlocks;
    private readonly Lazy<PlaceIndex> _points;
    private readonly Lazy<BoundsTree> _tree;

    /// <param name="footprints">What is searched among.</param>
    /// <param name="labels">One for each, none negative; if empty, each one's own index.</param>
    public FootprintIndex(Footprint[] footprints, int[] labels)
    {
        (_footprints, _labels) = (footprints, labels);
        _hasBlocks = Array.Exists(footprints, footprint => footprint.Block is not null);
        _points = new Lazy<PlaceIndex>(() => new PlaceIndex(Array.ConvertAll(footprints, one => one.Place), labels));
        _tree = new Lazy<BoundsTree>(() => new BoundsTree(Array.ConvertAll(footprints, one => one.Bounds), labels));
    }

    public Neighbour? Nearest(Footprint to, int exceptLabel = KdTree.NoLabel) =>
        AreAllPoints(to)
            ? _points.Value.Nearest(to.Place, exceptLabel)
            : NearestInTree(to, exceptLabel, double.PositiveInfinity);

    /// <summary>Tells each one's nearest with another label, on all cores. The index must have labels.</summary>
    public void EachNearest(Action<int, Neighbour> found)
    {
        if (!_hasBlocks)
        {
            _points.Value.EachNearest(_labels, found);
            return;
        }

        Cores.For(_footprints.Length, own =>
        {
            if (Nearest(_footprints[own], _labels[own]) is { } neighbour)
                found(own, neighbour);
        });
    }

    /// <summary>The least distance between one of this index and one of the other; null if either is empty.</summary>
    public double? LeastDistanceM(FootprintIndex other)
    {
        if (!_hasBlocks && !other._hasBlocks)
            return _points.Value.LeastDistanceM(other._points.Value);
        double? least = null;
        foreach (Footprint own in _footprints)
            least = other.NearestInTree(own, KdTree.NoLabel, least ?? double.PositiveInfinity)?.DistanceM ?? least;
        return least;
    }

    /// <summary>The indexes of those at most this far away.</summary>
    public IEnumerable<int> Within(Footprint of, double distanceM) =>
        AreAllPoints(of) ? _points.Value.Within(of.Place, distanceM) : WithinInTree(of, distanceM);

    /// <summary>The one with which it shares most, by <see cref="Footprint.SharedPercent"/>; null if none.</summary>
    public (int Index, double Percent)? MostShared(Footprint with, int exceptLabel)
    {
        (int Index, double Percent)? most = null;
        foreach (int index in _tree.Value.Within(with.Bounds, RoundingM, exceptLabel))
        {
            double percent = with.SharedPercent(_footprints[index]);
            if (percent > (most?.Percent ?? 0))
                most = (index, percent);

            // Where every row repeats one field's outline, going on would compare all pairs.
            if (percent == 100)
                break;
        }

        return most;
    }

    private bool AreAllPoints(Footprint and) => !_hasBlocks && and.Block is null;

    private Neighbour? NearestInTree(Footprint to, int exceptLabel, double limitM) =>
        _tree.Value.Nearest(to.Bounds, index => to.DistanceM(_footprints[index]), exceptLabel, limitM);

    private IEnumerable<int> WithinInTree(Footprint of, double distanceM) =>
        _tree.Value.Within(of.Bounds, distanceM + RoundingM).Where(i => of.DistanceM(_footprints[i]) <= distanceM);
}
