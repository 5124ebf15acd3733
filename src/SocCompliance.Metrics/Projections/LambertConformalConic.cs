using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The conformal cone through two standard parallels, or along one with a scale (EPSG methods 9802 and 9801).</summary>
internal sealed class LambertConformalConic : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _cone;
    private readonly double _equatorRadiusM;
    private readonly double _originRadiusM;

    public LambertConformalConic(
        Ellipsoid ellipsoid,
        double originLatitude,
        double firstParallel,
        double secondParallel,
        double scale
    )
    {
        _ellipsoid = ellipsoid;
        _cone =
            firstParallel == secondParallel
                ? Math.Sin(firstParallel)
                : Math.Log(ellipsoid.ParallelRadiusM(firstParallel) / ellipsoid.ParallelRadiusM(secondParallel))
                    / (ellipsoid.IsometricLatitude(secondParallel) - ellipsoid.IsometricLatitude(firstParallel));
        _equatorRadiusM =
            scale
            * ellipsoid.ParallelRadiusM(firstParallel)
            / _cone
            * Math.Exp(_cone * ellipsoid.IsometricLatitude(firstParallel));
        _originRadiusM = Math.Cos(originLatitude) < 1e-12 ? 0 : RadiusM(originLatitude);
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double radius = RadiusM(latitude);
        return (radius * Math.Sin(_cone * longitude), _originRadiusM - radius * Math.Cos(_cone * longitude));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double sign = Math.CopySign(1, _cone),
            radius = sign * double.Hypot(x, _originRadiusM - y);
        return (
            Math.Atan2(sign * x, sign * (_originRadiusM - y)) / _cone,
            _ellipsoid.LatitudeOfIsometric(Math.Log(_equatorRadiusM / radius) / _cone)
        );
    }

    private double RadiusM(double latitude) =>
        _equatorRadiusM * Math.Exp(-_cone * _ellipsoid.IsometricLatitude(latitude));
}
