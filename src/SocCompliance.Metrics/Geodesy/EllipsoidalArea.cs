using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>
/// The area on WGS 84 of polygons in degrees, as the spherical excess on the sphere of equal area.
/// An edge takes the shorter way round. A ring that encloses a pole is not supported.
/// </summary>
internal static class EllipsoidalArea
{
    public const double SquareMetresPerHectare = 10_000;

    public static double Hectares(Geometry geometry) =>
        geometry switch
        {
            Polygon polygon => Hectares(Rings.Flat(polygon.Shell))
                - polygon.Holes.Sum(hole => Hectares(Rings.Flat(hole))),
            GeometryCollection parts => parts.Geometries.Sum(Hectares),
            _ => 0,
        };

    private static double Hectares(double[] ring)
    {
        var earth = Ellipsoid.Wgs84;
        double excess = 0,
            previous = 0;
        for (int i = 0; i < ring.Length; i += 2)
        {
            double sin = Math.Clamp(earth.ZoneArea(double.DegreesToRadians(ring[i + 1])) / earth.PolarZoneArea, -1, 1);
            double halfTangent = sin / (1 + Math.Sqrt(1 - sin * sin));
            if (i > 0)
            {
                double step = double.DegreesToRadians(GeoPoint.Wrap(ring[i] - ring[i - 2]));
                excess += 2 * Math.Atan2(Math.Tan(step / 2) * (previous + halfTangent), 1 + previous * halfTangent);
            }

            previous = halfTangent;
        }

        return Math.Abs(excess) * earth.AuthalicRadiusM * earth.AuthalicRadiusM / SquareMetresPerHectare;
    }
}
