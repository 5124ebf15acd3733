using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The conformal cylinder (EPSG methods 9804 and 9805). Given a sphere of WGS 84's radius, it is Web Mercator (1024).</summary>
internal sealed class Mercator(Ellipsoid ellipsoid, double standardParallel, double scale) : IProjection
{
    private readonly double _radiusM = scale * ellipsoid.ParallelRadiusM(standardParallel);

    public (double X, double Y) Forward(double longitude, double latitude) =>
        (_radiusM * longitude, _radiusM * ellipsoid.IsometricLatitude(latitude));

    public (double Longitude, double Latitude) Inverse(double x, double y) =>
        (x / _radiusM, ellipsoid.LatitudeOfIsometric(y / _radiusM));
}
