using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>The equal-area cylinder of the global EASE-Grid (EPSG method 9835).</summary>
internal sealed class CylindricalEqualArea(Ellipsoid ellipsoid, double standardParallel) : IProjection
{
    private readonly double _radiusM = ellipsoid.ParallelRadiusM(standardParallel);

    private double MetresPerZoneArea => ellipsoid.SemiMajorM * ellipsoid.SemiMajorM / (2 * _radiusM);

    public (double X, double Y) Forward(double longitude, double latitude) =>
        (_radiusM * longitude, MetresPerZoneArea * ellipsoid.ZoneArea(latitude));

    public (double Longitude, double Latitude) Inverse(double x, double y) =>
        (x / _radiusM, ellipsoid.LatitudeOfZoneArea(y / MetresPerZoneArea));
}
