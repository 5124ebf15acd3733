namespace SocCompliance.Metrics.Projections;

/// <summary>The equal-area ellipse. It is defined on a sphere, which PROJ gives the equator's radius.</summary>
internal sealed class Mollweide(double radiusM) : IProjection
{
    private const int MostSteps = 60;

    private readonly double _halfHeightM = Math.Sqrt(2) * radiusM;

    public (double X, double Y) Forward(double longitude, double latitude)
    {
        // Newton's method on 2θ + sin 2θ = π sin φ, which is slow only at the poles.
        double twice = latitude;
        for (int i = 0; i < MostSteps; i++)
        {
            double step = (twice + Math.Sin(twice) - Math.PI * Math.Sin(latitude)) / (1 + Math.Cos(twice));
            if (!(Math.Abs(step) > 1e-14))
                break;
            twice -= step;
        }

        return (2 * _halfHeightM / Math.PI * longitude * Math.Cos(twice / 2), _halfHeightM * Math.Sin(twice / 2));
    }

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double angle = Math.Asin(y / _halfHeightM);
        return (
            Math.PI * x / (2 * _halfHeightM * Math.Cos(angle)),
            Math.Asin((2 * angle + Math.Sin(2 * angle)) / Math.PI)
        );
    }
}
