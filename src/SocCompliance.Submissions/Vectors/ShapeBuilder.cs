using NetTopologySuite.Geometries;

namespace SocCompliance.Submissions.Vectors;

/// <summary>Builds one feature's geometry from its vertices, mending what the geometry library would throw on and noting that it did.</summary>
internal sealed class ShapeBuilder
{
    public static GeometryFactory Factory { get; } = new();

    public string? Fault { get; private set; }

    /// <summary>The first ring is the outline, and the rest are holes.</summary>
    public Polygon Polygon(IEnumerable<Coordinate[]> rings) =>
        rings.Select(Ring).ToList() is [{ IsEmpty: false } shell, .. var holes] ? Factory.CreatePolygon(shell, [.. holes.Where(hole => !hole.IsEmpty)]) : Factory.CreatePolygon();

    public static Geometry Line(Coordinate[] points) => points.Length == 1 ? Factory.CreatePoint(points[0]) : Factory.CreateLineString(points);

    public static Geometry Collect(IEnumerable<Geometry> parts) => Factory.BuildGeometry(parts.Where(part => !part.IsEmpty));

    private LinearRing Ring(Coordinate[] points)
    {
        if (points.Length > 0 && !points[0].Equals2D(points[^1]))
            (points, Fault) = ([.. points, points[0]], "has a ring that is not closed");
        if (points.Length is > 0 and < 4)
            (points, Fault) = ([], "has a ring of fewer than three corners");
        return Factory.CreateLinearRing(points);
    }
}
