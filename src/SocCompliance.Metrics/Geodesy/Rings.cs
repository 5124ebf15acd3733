using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Implementation;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Rings as flat arrays of x, y, x, y. A portfolio has millions of vertices, and an object for each would fill the memory.</summary>
internal static class Rings
{
    /// <summary>The ring keeps the array.</summary>
    public static LinearRing From(double[] flat, GeometryFactory factory) =>
        factory.CreateLinearRing(new PackedDoubleCoordinateSequence(flat, 2, 0));

    /// <summary>It may be the ring's own array, so it is not to be changed.</summary>
    public static double[] Flat(LineString ring)
    {
        if (ring.CoordinateSequence is PackedDoubleCoordinateSequence { Dimension: 2 } packed)
            return packed.GetRawCoordinates();
        double[] flat = new double[2 * ring.NumPoints];
        for (int i = 0; i < ring.NumPoints; i++)
            (flat[2 * i], flat[2 * i + 1]) = (ring.CoordinateSequence.GetX(i), ring.CoordinateSequence.GetY(i));
        return flat;
    }

    /// <summary>The outlines and holes of all the shape's polygons.</summary>
    public static double[][] Of(Geometry shape) =>
        shape switch
        {
            Polygon { NumInteriorRings: 0 } plain => [Flat(plain.Shell)],
            Polygon polygon => [Flat(polygon.Shell), .. polygon.Holes.Select(Flat)],
            GeometryCollection parts => [.. parts.Geometries.SelectMany(Of)],
            _ => [],
        };
}
