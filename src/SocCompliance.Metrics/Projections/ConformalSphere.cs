using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Projections;

/// <summary>Gauss's sphere, onto which the ellipsoid maps with true angles, and with true scale at one latitude.</summary>
internal sealed class ConformalSphere
{
    public ConformalSphere(Ellipsoid ellipsoid, double latitude)
    {
        double squared = ellipsoid.SquaredEccentricity;
        RadiusM = Math.Sqrt(ellipsoid.MeridianRadiusM(latitude) * ellipsoid.PrimeVerticalRadiusM(latitude));
        Ratio = Math.Sqrt(1 + squared * Math.Pow(Math.Cos(latitude), 4) / (1 - squared));
        OriginLatitude = Math.Asin(Math.Sin(latitude) / Ratio);
        IsometricShift = Math.Atanh(Math.Sin(OriginLatitude)) - Ratio * ellipsoid.IsometricLatitude(latitude);
    }

    public double RadiusM { get; }

    /// <summary>Of a longitude, or an isometric latitude, on the sphere to that on the ellipsoid.</summary>
    public double Ratio { get; }

    /// <summary>Where the latitude of true scale lies on the sphere.</summary>
    public double OriginLatitude { get; }

    public double IsometricShift { get; }
}
