using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>Every parallel, and the central meridian, at its true length. MODIS uses it on a sphere.</summary>
internal sealed class Sinusoidal(Ellipsoid ellipsoid) : IProjection
{
    // A transverse Mercator is true along its central meridian too.
    private readonly TransverseMercator _meridian = new(ellipsoid, 0, 1);

    public (double X, double Y) Forward(double longitude, double latitude) =>
        (ellipsoid.ParallelRadiusM(latitude) * longitude, _meridian.Forward(0, latitude).Y);

    public (double Longitude, double Latitude) Inverse(double x, double y)
    {
        double latitude = _meridian.Inverse(0, y).Latitude;
        return (x / ellipsoid.ParallelRadiusM(latitude), latitude);
    }
}
