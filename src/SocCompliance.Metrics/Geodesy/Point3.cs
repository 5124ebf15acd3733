namespace SocCompliance.Metrics.Geodesy;

/// <summary>Cartesian coordinates in metres.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public double SquaredDistance(in Point3 other) =>
        (X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y) + (Z - other.Z) * (Z - other.Z);
}
