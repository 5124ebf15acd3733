using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The covariance matrix of positions in space, in m².</summary>
internal readonly record struct Spread(double XX, double YY, double ZZ, double XY, double XZ, double YZ)
{
    public double Trace => XX + YY + ZZ;

    public static Spread operator +(Spread a, Spread b) =>
        new(a.XX + b.XX, a.YY + b.YY, a.ZZ + b.ZZ, a.XY + b.XY, a.XZ + b.XZ, a.YZ + b.YZ);

    public static Spread operator *(Spread a, double k) =>
        new(a.XX * k, a.YY * k, a.ZZ * k, a.XY * k, a.XZ * k, a.YZ * k);

    /// <summary>The symmetric part of the outer product.</summary>
    public static Spread Of(Point3 a, Point3 b) =>
        new(
            a.X * b.X,
            a.Y * b.Y,
            a.Z * b.Z,
            (a.X * b.Y + a.Y * b.X) / 2,
            (a.X * b.Z + a.Z * b.X) / 2,
            (a.Y * b.Z + a.Z * b.Y) / 2
        );
}
