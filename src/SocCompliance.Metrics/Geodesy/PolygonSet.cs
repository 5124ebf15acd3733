using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Two polygons of a set, by index, and the ground that they share.</summary>
internal sealed record Overlap(int First, int Second, double AreaHa);

/// <summary>Valid polygons in degrees, all in one <see cref="LongitudeFrame"/>, indexed for lookups by place.</summary>
internal sealed class PolygonSet
{
    // Below this many vertices, walking the ring is quicker than indexing it.
    private const int VerticesWorthIndexing = 200;

    private readonly IReadOnlyList<Geometry> _shapes;
    private readonly LongitudeFrame _frame;
    private readonly STRtree<int> _tree = new();
    private readonly IPointOnGeometryLocator[] _locators;
    private readonly Lazy<List<Overlap>> _overlaps;

    public PolygonSet(IReadOnlyList<Geometry> shapes, LongitudeFrame frame)
    {
        (_shapes, _frame) = (shapes, frame);
        for (int i = 0; i < shapes.Count; i++)
            _tree.Insert(shapes[i].EnvelopeInternal, i);
        _tree.Build();
        _locators = [.. shapes.Select<Geometry, IPointOnGeometryLocator>(shape =>
            shape.NumPoints > VerticesWorthIndexing ? new IndexedPointInAreaLocator(shape) : new SimplePointInAreaLocator(shape))];
        AreasHa = [.. shapes.Select(EllipsoidalArea.Hectares)];
        _overlaps = new Lazy<List<Overlap>>(FindOverlaps);
    }

    public IReadOnlyList<double> AreasHa { get; }

    public IReadOnlyList<Overlap> Overlaps => _overlaps.Value;

    /// <summary>The indexes of the polygons that hold the place, ascending. The boundary counts as inside.</summary>
    public int[] Holding(GeoPoint place)
    {
        var point = new Coordinate(_frame.Place(place.Longitude), place.Latitude);
        int[] holders = [];
        foreach (int i in _tree.Query(new Envelope(point)))
        {
            if (_locators[i].Locate(point) != Location.Exterior)
                holders = [.. holders, i];
        }

        Array.Sort(holders);
        return holders;
    }

    /// <summary>The area of the chosen polygons, with overlaps counted once.</summary>
    public double UnionAreaHa(IEnumerable<int> indexes)
    {
        var chosen = indexes.ToHashSet();
        var overlapping = Overlaps
            .Where(overlap => chosen.Contains(overlap.First) && chosen.Contains(overlap.Second))
            .SelectMany(overlap => new[] { overlap.First, overlap.Second })
            .ToHashSet();
        double apart = chosen.Where(i => !overlapping.Contains(i)).Select(i => AreasHa[i]).Order().Sum();
        return overlapping.Count == 0 ? apart : apart + EllipsoidalArea.Hectares(OverlayNGRobust.Union(overlapping.Order().Select(i => _shapes[i])));
    }

    private List<Overlap> FindOverlaps()
    {
        var overlaps = new List<Overlap>();
        for (int i = 0; i < _shapes.Count; i++)
        {
            foreach (int j in _tree.Query(_shapes[i].EnvelopeInternal))
            {
                if (j > i && EllipsoidalArea.Hectares(OverlayNGRobust.Overlay(_shapes[i], _shapes[j], SpatialFunction.Intersection)) is > 0 and var shared)
                    overlaps.Add(new Overlap(i, j, shared));
            }
        }

        return overlaps;
    }
}
