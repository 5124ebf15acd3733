using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The equal-area cone through two standard parallels (EPSG method 9822).</summary>
internal sealed class AlbersEqualArea : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _cone;
    private readonly double _constant;
    private readonly double _originRadiusM;

    public AlbersEqualArea(Ellipsoid ellipsoid, double originLatitude, double firstParallel, double secondParallel)
    {
        double m1 = ellipsoid.ParallelRadiusM(firstParallel) / ellipsoid.SemiMajorM,
            m2 = ellipsoid.ParallelRadiusM(secondParallel) / ellipsoid.SemiMajorM;
        _ellipsoid = ellipsoid;
        _cone =
            firstParallel == secondParallel
                ? Math.Sin(firstParallel)
                : (m1 * m1 - m2 * m2) / (ellipsoid.ZoneArea(secondParallel) - ellipsoid.ZoneArea(firstParallel));
        _constant = m1 * m1 + _cone * ellipsoid.ZoneArea(firstParallel);
        _originRadiusM = RadiusM(originLatitude);
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double radius = RadiusM(latitude);
        return (radius * Math.Sin(_cone * longitude), _originRadiusM - radius * Math.Cos(_cone * longitude));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double sign = Math.CopySign(1, _cone),
            scaled = double.Hypot(x, _originRadiusM - y) * _cone / _ellipsoid.SemiMajorM;
        return (
            Math.Atan2(sign * x, sign * (_originRadiusM - y)) / _cone,
            _ellipsoid.LatitudeOfZoneArea((_constant - scaled * scaled) / _cone)
        );
    }

    private double RadiusM(double latitude) =>
        _ellipsoid.SemiMajorM * Math.Sqrt(_constant - _cone * _ellipsoid.ZoneArea(latitude)) / _cone;
}
