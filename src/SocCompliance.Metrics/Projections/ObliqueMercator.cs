using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>Hotine's oblique Mercator (EPSG methods 9812 and 9815). The Swiss and Hungarian grids have an azimuth of 90°.</summary>
internal sealed class ObliqueMercator : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _ratio;
    private readonly double _radiusM;
    private readonly double _isometricShift;
    private readonly double _originLongitude;
    private readonly double _centreAlongM;
    private readonly (double Sin, double Cos) _azimuthAtEquator;
    private readonly (double Sin, double Cos) _gridAngle;

    /// <param name="ellipsoid">The datum's.</param>
    /// <param name="centreLatitude">Of the projection's centre.</param>
    /// <param name="azimuth">Of the central line, at the centre.</param>
    /// <param name="gridAngle">From grid north to the central line.</param>
    /// <param name="scale">On the central line.</param>
    /// <param name="countsFromCentre">Otherwise the grid counts from where the central line meets the equator.</param>
    public ObliqueMercator(
        Ellipsoid ellipsoid,
        double centreLatitude,
        double azimuth,
        double gridAngle,
        double scale,
        bool countsFromCentre
    )
    {
        var sphere = new ConformalSphere(ellipsoid, centreLatitude);
        (_ellipsoid, _ratio, _isometricShift) = (ellipsoid, sphere.Ratio, sphere.IsometricShift);
        _radiusM = scale * sphere.RadiusM;
        _gridAngle = Math.SinCos(gridAngle);

        double atEquator = Math.Asin(Math.Sin(azimuth) * Math.Cos(sphere.OriginLatitude));
        _azimuthAtEquator = Math.SinCos(atEquator);
        _originLongitude =
            -Math.Asin(Math.Clamp(Math.Tan(sphere.OriginLatitude) * Math.Tan(atEquator), -1, 1)) / _ratio;
        _centreAlongM = countsFromCentre ? OnCentralLine(0, centreLatitude).Along : 0;
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        var (along, across) = OnCentralLine(longitude, latitude);
        along -= _centreAlongM;
        return (across * _gridAngle.Cos + along * _gridAngle.Sin, along * _gridAngle.Cos - across * _gridAngle.Sin);
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double across = -(x * _gridAngle.Cos - y * _gridAngle.Sin) / _radiusM;
        var (sinAlong, cosAlong) = Math.SinCos((y * _gridAngle.Cos + x * _gridAngle.Sin + _centreAlongM) / _radiusM);
        var (sin, cos) = _azimuthAtEquator;
        double isometric = Math.Atanh((sinAlong * cos + Math.Sinh(across) * sin) / Math.Cosh(across));
        return (
            _originLongitude - Math.Atan2(Math.Sinh(across) * cos - sinAlong * sin, cosAlong) / _ratio,
            _ellipsoid.LatitudeOfIsometric((isometric - _isometricShift) / _ratio)
        );
    }

    private (double Along, double Across) OnCentralLine(double longitude, double latitude)
    {
        double isometric = _ratio * _ellipsoid.IsometricLatitude(latitude) + _isometricShift;
        var (sinTurn, cosTurn) = Math.SinCos(_ratio * (longitude - _originLongitude));
        var (sin, cos) = _azimuthAtEquator;
        return (
            _radiusM * Math.Atan2(Math.Sinh(isometric) * cos + sinTurn * sin, cosTurn),
            -_radiusM * Math.Atanh((Math.Sinh(isometric) * sin - sinTurn * cos) / Math.Cosh(isometric))
        );
    }
}
