using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A few points that lie close together, laid out for vector instructions. Unused slots have NaN coordinates.</summary>
internal sealed class PointBlock
{
    /// <summary>Where each part starts in <see cref="Packed"/>, after the x coordinates.</summary>
    public const int Y = Size, Z = 2 * Size, Value = 3 * Size, Second = 4 * Size;

    private const int Size = 32;

    private readonly Point3 _centre;
    private readonly double _radiusM, _meanValue, _meanSecond, _comoment;

    private PointBlock(PlacedValue[] points)
    {
        Points = points;
        Point3 low = new(double.MaxValue, double.MaxValue, double.MaxValue), high = -1 * low;
        Packed.AsSpan(0, Size).Fill(double.NaN);
        for (int i = 0; i < points.Length; i++)
        {
            Point3 p = Ellipsoid.Wgs84.ToEarthCentred(points[i].Place);
            (Packed[i], Packed[Y + i], Packed[Z + i], Packed[Value + i], Packed[Second + i]) = (p.X, p.Y, p.Z, points[i].Value, points[i].Second);
            (low, high) = (new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y), Math.Min(low.Z, p.Z)), new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y), Math.Max(high.Z, p.Z)));
            (_meanValue, _meanSecond) = (_meanValue + (points[i].Value - _meanValue) / (i + 1), _meanSecond + (points[i].Second - _meanSecond) / (i + 1));
        }

        _centre = 0.5 * (low + high);
        for (int i = 0; i < points.Length; i++)
            (_radiusM, _comoment) = (Math.Max(_radiusM, (Position(i) - _centre).Length), _comoment + (points[i].Value - _meanValue) * (points[i].Second - _meanSecond));
    }

    public PlacedValue[] Points { get; }

    public double[] Packed { get; } = new double[5 * Size];

    public Point3 Position(int i) => new(Packed[i], Packed[Y + i], Packed[Z + i]);

    /// <summary>Bounds on the squared chord between a point of this block and one of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Least, double Most) SquaredChordsTo(PointBlock other)
    {
        double apart = Math.Sqrt(_centre.SquaredDistance(other._centre)), slack = _radiusM + other._radiusM + 1e-6;
        return (apart > slack ? (apart - slack) * (apart - slack) : 0, (apart + slack) * (apart + slack));
    }

    /// <summary>The sum over all pairs with another block, which follows from the two blocks' moments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ProductsWith(PointBlock other) =>
        other.Points.Length * _comoment + Points.Length * (other._comoment + other.Points.Length * (_meanValue - other._meanValue) * (_meanSecond - other._meanSecond));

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
