namespace SocCompliance.Metrics.Projections;

/// <summary>
/// Goode's projection, interrupted in the oceans, as SoilGrids uses it: six lobes, each sinusoidal near the equator and
/// Mollweide's towards the pole. It is defined on a sphere.
/// </summary>
internal sealed class GoodeHomolosine : IProjection
{
    // Where the two projections give a parallel the same length: 40° 44′ 11.8″.
    private static readonly double Seam = double.DegreesToRadians(40 + 44 / 60.0 + 11.8 / 3600);

    private readonly double _radiusM;
    private readonly Mollweide _polar;
    private readonly double _polarShiftM;

    public GoodeHomolosine(double radiusM)
    {
        (_radiusM, _polar) = (radiusM, new Mollweide(radiusM));
        _polarShiftM = radiusM * Seam - _polar.Forward(0, Seam).Y;
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double middle = MiddleOfLobe(longitude, latitude >= 0);
        if (Math.Abs(latitude) < Seam)
            return (_radiusM * (middle + (longitude - middle) * Math.Cos(latitude)), _radiusM * latitude);

        var (x, y) = _polar.Forward(longitude - middle, latitude);
        return (x + _radiusM * middle, y + _polarShiftM * Math.CopySign(1, latitude));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double middle = MiddleOfLobe(x / _radiusM, y >= 0);
        if (Math.Abs(y) < _radiusM * Seam)
            return (middle + (x / _radiusM - middle) / Math.Cos(y / _radiusM), y / _radiusM);

        var (longitude, latitude) = _polar.Inverse(x - _radiusM * middle, y - _polarShiftM * Math.CopySign(1, y));
        return (middle + longitude, latitude);
    }

    private static double MiddleOfLobe(double longitude, bool isNorth) =>
        double.DegreesToRadians(
            (isNorth, double.RadiansToDegrees(longitude)) switch
            {
                (true, <= -40) => -100,
                (true, _) => 30,
                (false, <= -100) => -160,
                (false, <= -20) => -60,
                (false, <= 80) => 20,
                _ => 140,
            }
        );
}
