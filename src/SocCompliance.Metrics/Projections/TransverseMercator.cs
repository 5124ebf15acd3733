using System.Numerics;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>Krüger's series to the fourth power of the third flattening (EPSG method 9807).</summary>
internal sealed class TransverseMercator : IProjection
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _radiusM;
    private readonly double _originNorthingM;
    private readonly double[] _forward;
    private readonly double[] _inverse;

    public TransverseMercator(Ellipsoid ellipsoid, double originLatitude, double scale)
    {
        double n = ellipsoid.Flattening / (2 - ellipsoid.Flattening),
            n2 = n * n,
            n3 = n2 * n,
            n4 = n3 * n;
        _ellipsoid = ellipsoid;
        _radiusM = scale * ellipsoid.SemiMajorM / (1 + n) * (1 + n2 / 4 + n4 / 64);
        _forward =
        [
            n / 2 - 2 * n2 / 3 + 5 * n3 / 16 + 41 * n4 / 180,
            13 * n2 / 48 - 3 * n3 / 5 + 557 * n4 / 1440,
            61 * n3 / 240 - 103 * n4 / 140,
            49561 * n4 / 161280,
        ];
        _inverse =
        [
            n / 2 - 2 * n2 / 3 + 37 * n3 / 96 - n4 / 360,
            n2 / 48 + n3 / 15 - 437 * n4 / 1440,
            17 * n3 / 480 - 37 * n4 / 840,
            4397 * n4 / 161280,
        ];
        _originNorthingM = Forward(0, originLatitude).Y;
    }

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        double tangent = Math.Sinh(_ellipsoid.IsometricLatitude(latitude));
        var (sin, cos) = Math.SinCos(longitude);
        var sphere = new Complex(Math.Atan2(tangent, cos), Math.Asinh(sin / Math.Sqrt(tangent * tangent + cos * cos)));
        Complex plane = sphere + SineSeries(_forward, sphere);
        return (_radiusM * plane.Imaginary, _radiusM * plane.Real - _originNorthingM);
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        var plane = new Complex((y + _originNorthingM) / _radiusM, x / _radiusM);
        Complex sphere = plane - SineSeries(_inverse, plane);
        return (
            Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real)),
            _ellipsoid.LatitudeOfIsometric(Math.Atanh(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary)))
        );
    }

    /// <summary>Σ cₖ sin 2kz, by Clenshaw's recurrence.</summary>
    private static Complex SineSeries(double[] coefficients, Complex z)
    {
        var (sin, cos) = Math.SinCos(2 * z.Real);
        double exp = Math.Exp(2 * z.Imaginary),
            sinh = (exp - 1 / exp) / 2,
            cosh = (exp + 1 / exp) / 2;
        Complex twiceCosine = new(2 * cos * cosh, -2 * sin * sinh),
            current = 0,
            next = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
            (current, next) = (coefficients[k] + twiceCosine * current - next, current);
        return current * new Complex(sin * cosh, cos * sinh);
    }
}
