using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Tests places against one valid shape, by counting the edges that a ray crosses. The boundary counts as inside.</summary>
internal sealed class FlatPolygon(Geometry shape)
{
    // Above this many vertices, indexing the edges is quicker than walking them.
    private const int VerticesWorthIndexing = 200;

    private readonly IPointOnGeometryLocator _exact =
        shape.NumPoints > VerticesWorthIndexing
            ? new IndexedPointInAreaLocator(shape)
            : new SimplePointInAreaLocator(shape);
    private readonly double[][]? _rings = shape.NumPoints > VerticesWorthIndexing ? null : Rings.Of(shape);

    public bool Holds(double x, double y) => Crosses(x, y) ?? _exact.Locate(new Coordinate(x, y)) != Location.Exterior;

    /// <summary>Null where the place is level with a vertex or so near an edge that rounding could decide.</summary>
    private bool? Crosses(double x, double y)
    {
        if (_rings is null)
            return null;
        bool inside = false;
        foreach (double[] ring in _rings)
        {
            for (int i = 3; i < ring.Length; i += 2)
            {
                double from = ring[i - 2] - y,
                    to = ring[i] - y;
                if (from * to > 0)
                    continue;
                double first = (ring[i - 3] - x) * to,
                    second = (ring[i - 1] - x) * from;
                if (from * to == 0 || Math.Abs(first - second) <= 1e-9 * (Math.Abs(first) + Math.Abs(second)))
                    return null;
                inside ^= first > second == to > 0;
            }
        }

        return inside;
    }
}
