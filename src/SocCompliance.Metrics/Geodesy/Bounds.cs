using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>A box in space, in metres. No two things are closer than the boxes around them.</summary>
internal readonly record struct Bounds(Point3 Low, Point3 High)
{
    public Point3 Centre => 0.5 * (Low + High);

    public static Bounds Of(Point3 point) => new(point, point);

    /// <summary>The earth-centred box around polygons in degrees.</summary>
    public static Bounds OnEarth(Geometry shape)
    {
        Bounds corners = shape
            .Coordinates.Select(vertex => Of(Ellipsoid.Wgs84.ToEarthCentred(new GeoPoint(vertex.X, vertex.Y))))
            .Aggregate((box, next) => box.With(next));

        // Over an angle a, the ground and an edge that is straight in degrees leave the chord by less than R a².
        Envelope degrees = shape.EnvelopeInternal;
        double angle = double.DegreesToRadians(degrees.Width + degrees.Height);
        double bulgeM = Geodesic.MeanRadiusM * angle * angle;
        var bulge = new Point3(bulgeM, bulgeM, bulgeM);
        return new Bounds(corners.Low - bulge, corners.High + bulge);
    }

    /// <summary>The flat box around a shape in a plane.</summary>
    public static Bounds InPlane(Geometry shape)
    {
        Envelope box = shape.EnvelopeInternal;
        return new Bounds(new Point3(box.MinX, box.MinY, 0), new Point3(box.MaxX, box.MaxY, 0));
    }

    public Bounds With(Bounds other) => new(Least(Low, other.Low), Greatest(High, other.High));

    public double GapTo(Bounds other) => Greatest(default, Greatest(Low - other.High, other.Low - High)).Length;

    private static Point3 Least(Point3 a, Point3 b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    private static Point3 Greatest(Point3 a, Point3 b) =>
        new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));
}
