using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The double stereographic: to Gauss's conformal sphere, and from it to the plane (EPSG method 9809).</summary>
internal sealed class ObliqueStereographic : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _diameterM;
    private readonly double _ratio;
    private readonly double _isometricShift;
    private readonly double _sinOrigin;
    private readonly double _cosOrigin;

    public ObliqueStereographic(Ellipsoid ellipsoid, double originLatitude, double scale)
    {
        _ellipsoid = ellipsoid;
        var sphere = new ConformalSphere(ellipsoid, originLatitude);
        (_diameterM, _ratio, _isometricShift) = (2 * scale * sphere.RadiusM, sphere.Ratio, sphere.IsometricShift);
        (_sinOrigin, _cosOrigin) = Math.SinCos(sphere.OriginLatitude);
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double isometric = _ratio * _ellipsoid.IsometricLatitude(latitude) + _isometricShift,
            sin = Math.Tanh(isometric),
            cos = 1 / Math.Cosh(isometric);
        var (sinTurn, cosTurn) = Math.SinCos(_ratio * longitude);
        double radius = _diameterM / (1 + _sinOrigin * sin + _cosOrigin * cos * cosTurn);
        return (radius * cos * sinTurn, radius * (_cosOrigin * sin - _sinOrigin * cos * cosTurn));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double radius = Math.Max(1e-9, double.Hypot(x, y));
        var (sin, cos) = Math.SinCos(2 * Math.Atan(radius / _diameterM));
        double isometric = Math.Atanh(cos * _sinOrigin + y * sin * _cosOrigin / radius);
        return (
            Math.Atan2(x * sin, radius * _cosOrigin * cos - y * _sinOrigin * sin) / _ratio,
            _ellipsoid.LatitudeOfIsometric((isometric - _isometricShift) / _ratio)
        );
    }
}
