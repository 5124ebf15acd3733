using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The oblique conformal cone of Czechia and Slovakia, with its axes to the east and north (EPSG method 1041).</summary>
/// <param name="ellipsoid">The datum's.</param>
/// <param name="centreLatitude">Where the conformal sphere has true scale.</param>
/// <param name="axisTilt">The angle between the cone's axis and the earth's.</param>
/// <param name="parallel">The standard parallel about the cone's axis.</param>
/// <param name="scale">On that parallel.</param>
internal sealed class Krovak(Ellipsoid ellipsoid, double centreLatitude, double axisTilt, double parallel, double scale)
    : IProjection
{
    private readonly ConformalSphere _sphere = new(ellipsoid, centreLatitude);
    private readonly (double Sin, double Cos) _tilt = Math.SinCos(axisTilt);
    private readonly double _cone = Math.Sin(parallel);

    private double ParallelRadiusM => scale * _sphere.RadiusM / Math.Tan(parallel);

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double isometric = _sphere.Ratio * ellipsoid.IsometricLatitude(latitude) + _sphere.IsometricShift;
        var (sin, cos) = (Math.Tanh(isometric), 1 / Math.Cosh(isometric));
        var (sinTurn, cosTurn) = Math.SinCos(_sphere.Ratio * longitude);
        double sinAboutAxis = _tilt.Cos * sin + _tilt.Sin * cos * cosTurn;
        double angle = _cone * Math.Atan2(cos * sinTurn, _tilt.Cos * cos * cosTurn - _tilt.Sin * sin);
        double radius = ParallelRadiusM * Math.Exp(_cone * (Math.Atanh(_cone) - Math.Atanh(sinAboutAxis)));
        return (radius * Math.Sin(angle), -radius * Math.Cos(angle));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double aboutAxis = Math.Atanh(_cone) - Math.Log(double.Hypot(x, y) / ParallelRadiusM) / _cone;
        var (sin, cos) = (Math.Tanh(aboutAxis), 1 / Math.Cosh(aboutAxis));
        var (sinTurn, cosTurn) = Math.SinCos(Math.Atan2(x, -y) / _cone);
        double isometric = Math.Atanh(_tilt.Cos * sin - _tilt.Sin * cos * cosTurn);
        return (
            Math.Atan2(cos * sinTurn, _tilt.Cos * cos * cosTurn + _tilt.Sin * sin) / _sphere.Ratio,
            ellipsoid.LatitudeOfIsometric((isometric - _sphere.IsometricShift) / _sphere.Ratio)
        );
    }
}
