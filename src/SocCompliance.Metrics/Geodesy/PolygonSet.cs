using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Two polygons of a set, by index, and the ground that they share.</summary>
internal sealed record Overlap(int First, int Second, double AreaHa);

/// <summary>Valid polygons in degrees, all in one <see cref="LongitudeFrame"/>, indexed for lookups by place.</summary>
internal sealed class PolygonSet
{
    private readonly IReadOnlyList<Geometry> _shapes;
    private readonly LongitudeFrame _frame;
    private readonly BoxTree _tree;
    private readonly FlatPolygon[] _flat;
    private readonly Lazy<List<Overlap>> _overlaps;

    public PolygonSet(IReadOnlyList<Geometry> shapes, LongitudeFrame frame)
    {
        (_shapes, _frame) = (shapes, frame);
        _tree = new BoxTree([.. shapes.Select(shape => shape.EnvelopeInternal)]);
        _flat = Cores.Map(shapes, shape => new FlatPolygon(shape));
        AreasHa = Cores.Map(shapes, EllipsoidalArea.Hectares);
        _overlaps = new Lazy<List<Overlap>>(FindOverlaps);
    }

    public IReadOnlyList<double> AreasHa { get; }

    public IReadOnlyList<Overlap> Overlaps => _overlaps.Value;

    /// <summary>Fills the list with the indexes of the polygons that hold the place, ascending. The boundary counts as inside.</summary>
    public void Holding(GeoPoint place, List<int> holders)
    {
        double x = _frame.Place(place.Longitude),
            y = place.Latitude;
        _tree.Find(x, y, x, y, holders);
        for (int i = holders.Count - 1; i >= 0; i--)
        {
            if (!_flat[holders[i]].Holds(x, y))
                holders.RemoveAt(i);
        }

        holders.Sort();
    }

    /// <summary>The area of the chosen polygons, with overlaps counted once.</summary>
    public double UnionAreaHa(IEnumerable<int> indexes)
    {
        var chosen = new HashSet<int>(indexes);
        var overlapping = Overlaps
            .Where(overlap => chosen.Contains(overlap.First) && chosen.Contains(overlap.Second))
            .SelectMany(overlap => new[] { overlap.First, overlap.Second })
            .ToHashSet();
        var alone = new List<double>();
        foreach (int i in chosen)
            alone.Add(overlapping.Contains(i) ? 0 : AreasHa[i]);
        double apart = Statistics.Descriptive.Sum(alone);
        return overlapping.Count == 0
            ? apart
            : apart + EllipsoidalArea.Hectares(OverlayNGRobust.Union(overlapping.Order().Select(i => _shapes[i])));
    }

    private List<Overlap> FindOverlaps()
    {
        var (overlaps, near) = (new List<Overlap>(), new List<int>());
        for (int i = 0; i < _shapes.Count; i++)
        {
            Envelope box = _shapes[i].EnvelopeInternal;
            _tree.Find(box.MinX, box.MinY, box.MaxX, box.MaxY, near);
            near.Sort();
            foreach (int j in near)
            {
                if (
                    j > i
                    && EllipsoidalArea.Hectares(
                        OverlayNGRobust.Overlay(_shapes[i], _shapes[j], SpatialFunction.Intersection)
                    )
                        is > 0
                            and var shared
                )
                    overlaps.Add(new Overlap(i, j, shared));
            }
        }

        return overlaps;
    }
}
