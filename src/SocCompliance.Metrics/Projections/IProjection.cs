namespace SocCompliance.Metrics.Projections;

/// <summary>
/// A map projection about its own origin: radians east of the central meridian and north of the equator, to metres
/// from the origin. A place with no image gives NaN or infinity.
/// </summary>
internal interface IProjection
{
    (double X, double Y) Forward(double longitude, double latitude);

    (double Longitude, double Latitude) Inverse(double x, double y);
}
