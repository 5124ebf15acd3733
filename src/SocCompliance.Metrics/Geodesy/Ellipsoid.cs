namespace SocCompliance.Metrics.Geodesy;

/// <summary>An ellipsoid of revolution, with the auxiliary latitudes that projections and areas use. Angles are in radians.</summary>
internal sealed class Ellipsoid
{
    /// <param name="semiMajorM">The equator's radius.</param>
    /// <param name="inverseFlattening">0 for a sphere.</param>
    public Ellipsoid(double semiMajorM, double inverseFlattening)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(semiMajorM);
        SemiMajorM = semiMajorM;
        Flattening = inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
        SquaredEccentricity = Flattening * (2 - Flattening);
        Eccentricity = Math.Sqrt(SquaredEccentricity);
        PolarZoneArea = ZoneArea(Math.PI / 2);
    }

    public static Ellipsoid Wgs84 { get; } = new(6378137, 298.257223563);

    public double SemiMajorM { get; }

    public double Flattening { get; }

    public double SquaredEccentricity { get; }

    public double Eccentricity { get; }

    /// <summary><see cref="ZoneArea"/> at the pole.</summary>
    public double PolarZoneArea { get; }

    /// <summary>The radius of the sphere with the same surface.</summary>
    public double AuthalicRadiusM => SemiMajorM * Math.Sqrt(PolarZoneArea / 2);

    public double PrimeVerticalRadiusM(double latitude) =>
        SemiMajorM / Math.Sqrt(1 - SquaredEccentricity * Square(Math.Sin(latitude)));

    public double MeridianRadiusM(double latitude) =>
        SemiMajorM * (1 - SquaredEccentricity) / Math.Pow(1 - SquaredEccentricity * Square(Math.Sin(latitude)), 1.5);

    public double ParallelRadiusM(double latitude) => PrimeVerticalRadiusM(latitude) * Math.Cos(latitude);

    /// <summary>The surface between the equator and a parallel, over πa² (Snyder's q).</summary>
    public double ZoneArea(double latitude)
    {
        double sin = Math.Sin(latitude);
        return Eccentricity == 0
            ? 2 * sin
            : (1 - SquaredEccentricity)
                * (sin / (1 - SquaredEccentricity * sin * sin) + Math.Atanh(Eccentricity * sin) / Eccentricity);
    }

    /// <summary>The inverse of <see cref="ZoneArea"/>, by Newton's method. NaN beyond the pole.</summary>
    public double LatitudeOfZoneArea(double zoneArea)
    {
        double latitude = Math.Asin(zoneArea / PolarZoneArea);
        for (int i = 0; i < 5 && Math.Cos(latitude) > 1e-9; i++)
        {
            double slope =
                2
                * (1 - SquaredEccentricity)
                * Math.Cos(latitude)
                / Square(1 - SquaredEccentricity * Square(Math.Sin(latitude)));
            latitude += (zoneArea - ZoneArea(latitude)) / slope;
        }

        return latitude;
    }

    /// <summary>The northing of a Mercator projection of unit radius.</summary>
    public double IsometricLatitude(double latitude) =>
        Math.Asinh(Math.Tan(latitude)) - Eccentricity * Math.Atanh(Eccentricity * Math.Sin(latitude));

    public double LatitudeOfIsometric(double isometric)
    {
        // Newton's method on the sphere's isometric latitude. The first guess is off by about e⁴, and each step squares that.
        double spherical = isometric + SquaredEccentricity * Math.Tanh(isometric);
        for (int i = 0; i < 2 && double.IsFinite(spherical); i++)
        {
            double sin = Math.Tanh(spherical),
                miss = spherical - Eccentricity * Math.Atanh(Eccentricity * sin) - isometric;
            spherical -= miss * (1 - SquaredEccentricity * sin * sin) / (1 - SquaredEccentricity);
        }

        return Math.Atan(Math.Sinh(spherical));
    }

    public Point3 ToEarthCentred(GeoPoint point)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(point.Latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(point.Longitude));
        double radius = SemiMajorM / Math.Sqrt(1 - SquaredEccentricity * sinLatitude * sinLatitude);
        return new Point3(
            radius * cosLatitude * cosLongitude,
            radius * cosLatitude * sinLongitude,
            radius * (1 - SquaredEccentricity) * sinLatitude
        );
    }

    /// <summary>Bowring's formula, which is good to a micrometre near the surface. The height is dropped.</summary>
    public GeoPoint FromEarthCentred(Point3 point)
    {
        double fromAxis = Math.Sqrt(point.X * point.X + point.Y * point.Y),
            semiMinor = SemiMajorM * (1 - Flattening);
        var (sin, cos) = Math.SinCos(Math.Atan2(point.Z * SemiMajorM, fromAxis * semiMinor));
        double latitude = Math.Atan2(
            point.Z + SquaredEccentricity / (1 - SquaredEccentricity) * semiMinor * sin * sin * sin,
            fromAxis - SquaredEccentricity * SemiMajorM * cos * cos * cos
        );
        return new GeoPoint(double.RadiansToDegrees(Math.Atan2(point.Y, point.X)), double.RadiansToDegrees(latitude));
    }

    private static double Square(double value) => value * value;
}
