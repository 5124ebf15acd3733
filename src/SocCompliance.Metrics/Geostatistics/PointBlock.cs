using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A few points that lie close together, laid out for vector instructions. Unused slots have NaN coordinates.</summary>
internal sealed class PointBlock
{
    public const int Size = 32;

    private PointBlock(PlacedValue[] points)
    {
        Points = points;
        Point3 low = new(double.MaxValue, double.MaxValue, double.MaxValue), high = -1 * low;
        Array.Fill(X, double.NaN);
        for (int i = 0; i < points.Length; i++)
        {
            Point3 p = Ellipsoid.Wgs84.ToEarthCentred(points[i].Place);
            (X[i], Y[i], Z[i], Value[i], Second[i]) = (p.X, p.Y, p.Z, points[i].Value, points[i].Second);
            (low, high) = (new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y), Math.Min(low.Z, p.Z)), new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y), Math.Max(high.Z, p.Z)));
        }

        Centre = 0.5 * (low + high);
        for (int i = 0; i < points.Length; i++)
            RadiusM = Math.Max(RadiusM, (new Point3(X[i], Y[i], Z[i]) - Centre).Length);
    }

    public PlacedValue[] Points { get; }

    /// <summary>The points, rounded up to whole vectors.</summary>
    public int Slots => (Points.Length + 3) & ~3;

    public double[] X { get; } = new double[Size];

    public double[] Y { get; } = new double[Size];

    public double[] Z { get; } = new double[Size];

    public double[] Value { get; } = new double[Size];

    public double[] Second { get; } = new double[Size];

    public Point3 Centre { get; }

    public double RadiusM { get; }

    /// <summary>The blocks are the same whatever the order of the values.</summary>
    public static PointBlock[] Split(IEnumerable<PlacedValue> values)
    {
        PlacedValue[] all = [.. values];
        Array.Sort(all, (a, b) => a.Place.Longitude != b.Place.Longitude ? a.Place.Longitude.CompareTo(b.Place.Longitude)
            : a.Place.Latitude != b.Place.Latitude ? a.Place.Latitude.CompareTo(b.Place.Latitude)
            : a.Value != b.Value ? a.Value.CompareTo(b.Value) : a.Second.CompareTo(b.Second));
        var tree = new KdTree(Array.ConvertAll(all, value => Ellipsoid.Wgs84.ToEarthCentred(value.Place)));
        return [.. tree.Branches(Size).Select(indexes => new PointBlock(Array.ConvertAll(indexes, index => all[index])))];
    }
}
