namespace SocCompliance.Metrics.Geodesy;

/// <summary>A place in degrees, east and north positive; on WGS 84 unless a datum is named.</summary>
internal readonly record struct GeoPoint(double Longitude, double Latitude)
{
    /// <summary>The same longitude, from −180 to 180.</summary>
    public static double Wrap(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);
}
