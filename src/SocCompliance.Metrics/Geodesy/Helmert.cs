namespace SocCompliance.Metrics.Geodesy;

/// <summary>A seven-parameter shift from a datum to WGS 84, in the position-vector convention of WKT's TOWGS84.</summary>
internal sealed record Helmert(
    double XM,
    double YM,
    double ZM,
    double XArcSeconds,
    double YArcSeconds,
    double ZArcSeconds,
    double ScalePpm
)
{
    private const double RadiansPerArcSecond = Math.PI / 648_000;

    public static Helmert None { get; } = new(0, 0, 0, 0, 0, 0, 0);

    public bool IsNone => this is (0, 0, 0, 0, 0, 0, 0);

    public GeoPoint ToWgs84(GeoPoint point, Ellipsoid ellipsoid)
    {
        if (IsNone)
            return point;
        Point3 p = Rotate(ellipsoid.ToEarthCentred(point), 1);
        double scale = 1 + ScalePpm / 1e6;
        return Ellipsoid.Wgs84.FromEarthCentred(new Point3(XM + scale * p.X, YM + scale * p.Y, ZM + scale * p.Z));
    }

    public GeoPoint FromWgs84(GeoPoint point, Ellipsoid ellipsoid)
    {
        if (IsNone)
            return point;
        Point3 p = Ellipsoid.Wgs84.ToEarthCentred(point);
        double scale = 1 + ScalePpm / 1e6;
        return ellipsoid.FromEarthCentred(
            Rotate(new Point3((p.X - XM) / scale, (p.Y - YM) / scale, (p.Z - ZM) / scale), -1)
        );
    }

    private Point3 Rotate(Point3 p, int sign)
    {
        double unit = sign * RadiansPerArcSecond,
            x = XArcSeconds * unit,
            y = YArcSeconds * unit,
            z = ZArcSeconds * unit;
        return new Point3(p.X - z * p.Y + y * p.Z, z * p.X + p.Y - x * p.Z, -y * p.X + x * p.Y + p.Z);
    }
}
