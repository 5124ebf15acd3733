using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The equal-area plane about any centre, a pole included (EPSG method 9820).</summary>
internal sealed class LambertAzimuthalEqualArea : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _sinOrigin;
    private readonly double _cosOrigin;
    private readonly double _stretch;

    public LambertAzimuthalEqualArea(Ellipsoid ellipsoid, double originLatitude)
    {
        _ellipsoid = ellipsoid;
        (_sinOrigin, _cosOrigin) = Authalic(originLatitude);
        _stretch =
            _cosOrigin < 1e-9
                ? 1
                : ellipsoid.ParallelRadiusM(originLatitude) / (ellipsoid.AuthalicRadiusM * _cosOrigin);
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        var (sin, cos) = Authalic(latitude);
        double radius =
            _ellipsoid.AuthalicRadiusM * Math.Sqrt(2 / (1 + _sinOrigin * sin + _cosOrigin * cos * Math.Cos(longitude)));
        return (
            radius * _stretch * cos * Math.Sin(longitude),
            radius / _stretch * (_cosOrigin * sin - _sinOrigin * cos * Math.Cos(longitude))
        );
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double east = x / _stretch,
            north = y * _stretch,
            radius = Math.Max(1e-9, double.Hypot(east, north));
        var (sin, cos) = Math.SinCos(2 * Math.Asin(radius / (2 * _ellipsoid.AuthalicRadiusM)));
        return (
            Math.Atan2(east * sin, radius * _cosOrigin * cos - north * _sinOrigin * sin),
            _ellipsoid.LatitudeOfZoneArea(
                _ellipsoid.PolarZoneArea * (cos * _sinOrigin + north * sin * _cosOrigin / radius)
            )
        );
    }

    private (double Sin, double Cos) Authalic(double latitude)
    {
        double sin = Math.Clamp(_ellipsoid.ZoneArea(latitude) / _ellipsoid.PolarZoneArea, -1, 1);
        return (sin, Math.Sqrt(1 - sin * sin));
    }
}
