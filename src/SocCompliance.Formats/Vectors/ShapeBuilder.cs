using NetTopologySuite.Geometries;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Vectors;

/// <summary>Builds one feature's geometry from its vertices, mending what the geometry library would throw on and noting that it did.</summary>
internal sealed class ShapeBuilder
{
    public static GeometryFactory Factory { get; } = new();

    public string? Fault { get; private set; }

    /// <summary>The first ring is the outline, and the rest are holes.</summary>
    public Polygon Polygon(IEnumerable<Coordinate[]> rings) => Polygon([.. rings.Select(Flat)]);

    /// <summary>Each ring is x, y, x, y.</summary>
    public Polygon Polygon(double[][] rings) =>
        Array.ConvertAll(rings, Ring) is [{ IsEmpty: false } shell, .. var holes]
            ? Factory.CreatePolygon(shell, Array.FindAll(holes, hole => !hole.IsEmpty))
            : Factory.CreatePolygon();

    public static Geometry Line(Coordinate[] points) =>
        points.Length == 1 ? Factory.CreatePoint(points[0]) : Factory.CreateLineString(points);

    public static Geometry Collect(IEnumerable<Geometry> parts) =>
        Factory.BuildGeometry(parts.Where(part => !part.IsEmpty));

    private static double[] Flat(Coordinate[] points)
    {
        double[] flat = new double[2 * points.Length];
        for (int i = 0; i < points.Length; i++)
            (flat[2 * i], flat[2 * i + 1]) = (points[i].X, points[i].Y);
        return flat;
    }

    private LinearRing Ring(double[] flat)
    {
        if (flat.Length > 0 && (flat[0] != flat[^2] || flat[1] != flat[^1]))
            (flat, Fault) = ([.. flat, flat[0], flat[1]], "has a ring that is not closed");
        if (flat.Length is > 0 and < 8)
            (flat, Fault) = ([], "has a ring of fewer than three corners");
        return Rings.From(flat, Factory);
    }
}
