using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A few points that lie close together, laid out for vector instructions.</summary>
internal sealed class PointBlock
{
    public const int Size = 32;

    /// <summary>Where each part starts in <see cref="Offsets"/>, after the x coordinates.</summary>
    public const int Y = Size,
        Z = 2 * Size,
        Squared = 3 * Size;

    private readonly double _comoment;

    private PointBlock(PlacedValue[] points, Point3[] positions)
    {
        (Points, Positions, Values) = (points, positions, new double[2 * points.Length]);
        Point3 low = positions[0],
            high = low;
        for (int i = 0; i < points.Length; i++)
        {
            Point3 p = positions[i];
            (low, high) = (
                new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y), Math.Min(low.Z, p.Z)),
                new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y), Math.Max(high.Z, p.Z))
            );
            (Values[2 * i], Values[2 * i + 1]) = (points[i].Value, points[i].Second);
            (MeanValue, MeanSecond) = (
                MeanValue + (points[i].Value - MeanValue) / (i + 1),
                MeanSecond + (points[i].Second - MeanSecond) / (i + 1)
            );
        }

        Centre = 0.5 * (low + high);
        for (int i = 0; i < points.Length; i++)
        {
            Point3 p = positions[i] - Centre;
            (Offsets[i], Offsets[Y + i], Offsets[Z + i], Offsets[Squared + i]) = (
                (float)p.X,
                (float)p.Y,
                (float)p.Z,
                (float)p.Dot(p)
            );
            (RadiusM, _comoment) = (
                Math.Max(RadiusM, p.Length),
                _comoment + (points[i].Value - MeanValue) * (points[i].Second - MeanSecond)
            );
        }

        for (int i = points.Length; i < Size; i++)
            Offsets[Squared + i] = float.PositiveInfinity;
    }

    public PlacedValue[] Points { get; }

    /// <summary>Earth-centred.</summary>
    public Point3[] Positions { get; }

    /// <summary>Each point's value, then its second.</summary>
    public double[] Values { get; }

    /// <summary>From the centre, with their squared lengths. An unused slot is infinitely far away.</summary>
    public float[] Offsets { get; } = new float[4 * Size];

    public Point3 Centre { get; }

    public double RadiusM { get; }

    public double MeanValue { get; }

    public double MeanSecond { get; }

    /// <summary>Bounds on the squared chord between a point of this block and one of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Least, double Most) SquaredChordsTo(PointBlock other)
    {
        double apart = Math.Sqrt(Centre.SquaredDistance(other.Centre)),
            slack = RadiusM + other.RadiusM + 1e-6;
        return (apart > slack ? (apart - slack) * (apart - slack) : 0, (apart + slack) * (apart + slack));
    }

    /// <summary>The sum over all pairs with another block, which follows from the two blocks' moments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ProductsWith(PointBlock other) =>
        other.Points.Length * _comoment
        + Points.Length
            * (other._comoment + other.Points.Length * (MeanValue - other.MeanValue) * (MeanSecond - other.MeanSecond));

    /// <summary>The blocks are the same whatever the order of the values.</summary>
    public static PointBlock[] Split(IEnumerable<PlacedValue> values)
    {
        PlacedValue[] all = Ranks.Sort<PlacedValue>(
            [.. values],
            point => point.Place.Longitude,
            (a, b) =>
                a.Place.Latitude != b.Place.Latitude ? a.Place.Latitude.CompareTo(b.Place.Latitude)
                : a.Value != b.Value ? a.Value.CompareTo(b.Value)
                : a.Second.CompareTo(b.Second)
        );
        var positions = new Point3[all.Length];
        for (int i = 0; i < all.Length; i++)
            positions[i] = Ellipsoid.Wgs84.ToEarthCentred(all[i].Place);
        return Array.ConvertAll(KdTree.Groups(positions, Size), indexes => new PointBlock(
            Ranks.Arrange(all, indexes),
            Ranks.Arrange(positions, indexes)
        ));
    }

    /// <summary>The distance between the two points whose chord is longest; null with fewer than two.</summary>
    public static double? GreatestDistanceM(PointBlock[] blocks)
    {
        (PlacedValue? from, PlacedValue? to, double longest) = (null, null, -1);

        // A k-d tree's order starts and ends at opposite corners, so few later pairs of blocks need to be opened.
        for (int a = 0; a < blocks.Length; a++)
        {
            for (int b = blocks.Length - 1; b >= a; b--)
            {
                if (blocks[a].SquaredChordsTo(blocks[b]).Most <= longest)
                    continue;
                for (int i = 0; i < blocks[a].Points.Length; i++)
                {
                    for (int j = a == b ? i + 1 : 0; j < blocks[b].Points.Length; j++)
                    {
                        if (
                            blocks[a].Positions[i].SquaredDistance(blocks[b].Positions[j]) is var squared
                            && squared > longest
                        )
                            (from, to, longest) = (blocks[a].Points[i], blocks[b].Points[j], squared);
                    }
                }
            }
        }

        return from is null ? null : Geodesic.DistanceM(from.Place, to!.Place);
    }
}
