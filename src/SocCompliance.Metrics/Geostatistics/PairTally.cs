using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>
/// The bins' edges as squared chords, which is what vector code can compare. A pair is within an edge for certain below
/// the first bound, and beyond it above the second; between them, only the geodesic can tell.
/// </summary>
internal sealed class BinEdges
{
    public BinEdges(IReadOnlyList<double> edgesM)
    {
        Metres = [.. edgesM];

        // A distance is rounded to the millimetre. Over long arcs the earth's curvature varies by 1% with the direction.
        double[] chords = Array.ConvertAll(Metres, edge => Geodesic.ChordOfArcM(Math.Floor(edge * 1000 + 1e-6) / 1000 + 0.0005));
        double[] doubt = [.. chords.Zip(Metres, (chord, edge) => chord < Geodesic.ShortChordM ? 0 : 0.03 * (edge - chord) + 1e-4)];
        Within = [.. chords.Zip(doubt, (chord, band) => (chord - band) * (chord - band))];
        Beyond = [.. chords.Zip(doubt, (chord, band) => (chord + band) * (chord + band))];
    }

    public double[] Metres { get; }

    public double[] Within { get; }

    public double[] Beyond { get; }
}

/// <summary>Counts pairs, and sums their products of differences, by the first edge that each is within.</summary>
internal sealed class PairTally(BinEdges edges)
{
    private const int Size = PointBlock.Size;

    public long[] Pairs { get; } = new long[edges.Metres.Length];

    public double[] Products { get; } = new double[edges.Metres.Length];

    /// <summary>Every pair of a point of the block and a point of one of the others. Within the block itself, each pair counts once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PointBlock block, ReadOnlySpan<PointBlock> others)
    {
        Span<double> allSquared = stackalloc double[Size * Size + 4], products = stackalloc double[Size * Size + 4];
        foreach (PointBlock other in others)
        {
            // Two blocks span only a few edges, and most of the work is skipped by knowing which.
            double apart = (block.Centre - other.Centre).Length, slack = block.RadiusM + other.RadiusM + 1e-6;
            double nearest = apart > slack ? (apart - slack) * (apart - slack) : 0, farthest = (apart + slack) * (apart + slack);
            int edge = 0;
            while (edge < Pairs.Length && edges.Beyond[edge] < nearest)
                edge++;
            if (edge == Pairs.Length)
                continue;

            // The sums take eight pairs at a time, and NaN is within no edge.
            int count = block.Points.Length * other.Slots;
            allSquared.Slice(count, 4).Fill(double.NaN);
            Span<double> squared = allSquared[..((count + 7) & ~7)];
            Fill(block, other, squared, products);
            for (var before = (Pairs: 0L, Sum: 0.0); edge < Pairs.Length; edge++)
            {
                var within = Within(edge, squared, products) ?? WithinByGeodesic(edge, block, other, squared, products);
                Pairs[edge] += within.Pairs - before.Pairs;
                Products[edge] += within.Sum - before.Sum;
                before = within;
                if (farthest < edges.Within[edge])
                    break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(PointBlock block, PointBlock other, Span<double> squared, Span<double> products)
    {
        ref double xs = ref other.X[0], ys = ref other.Y[0], zs = ref other.Z[0], values = ref other.Value[0], seconds = ref other.Second[0];
        for (int i = 0, slots = other.Slots; i < block.Points.Length; i++)
        {
            Vector256<double> x = Vector256.Create(block.X[i]), y = Vector256.Create(block.Y[i]), z = Vector256.Create(block.Z[i]);
            Vector256<double> value = Vector256.Create(block.Value[i]), second = Vector256.Create(block.Second[i]);
            ref double squaredRow = ref squared[i * slots], productRow = ref products[i * slots];
            for (nuint j = 0; j < (nuint)slots; j += 4)
            {
                Vector256<double> dx = Vector256.LoadUnsafe(ref xs, j) - x, dy = Vector256.LoadUnsafe(ref ys, j) - y, dz = Vector256.LoadUnsafe(ref zs, j) - z;
                (dx * dx + dy * dy + dz * dz).StoreUnsafe(ref squaredRow, j);
                ((Vector256.LoadUnsafe(ref values, j) - value) * (Vector256.LoadUnsafe(ref seconds, j) - second)).StoreUnsafe(ref productRow, j);
            }

            if (block == other)
                squared.Slice(i * slots, i + 1).Fill(double.NaN);
        }
    }

    /// <summary>Null if a pair is too close to the edge for its chord to tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Pairs, double Sum)? Within(int edge, Span<double> squared, Span<double> products)
    {
        Vector256<double> within = Vector256.Create(edges.Within[edge]), beyond = Vector256.Create(edges.Beyond[edge]), even = default, odd = default;
        Vector256<long> certain = default, possible = default;
        ref double distances = ref squared[0], values = ref products[0];
        for (nuint i = 0; i < (nuint)squared.Length; i += 8)
        {
            Vector256<double> first = Vector256.LoadUnsafe(ref distances, i), second = Vector256.LoadUnsafe(ref distances, i + 4);
            Vector256<double> firstIn = Vector256.LessThan(first, within), secondIn = Vector256.LessThan(second, within);
            even += firstIn & Vector256.LoadUnsafe(ref values, i);
            odd += secondIn & Vector256.LoadUnsafe(ref values, i + 4);
            certain -= firstIn.AsInt64() + secondIn.AsInt64();
            possible -= Vector256.LessThan(first, beyond).AsInt64() + Vector256.LessThan(second, beyond).AsInt64();
        }

        even += odd;
        return certain == possible ? (Vector256.Sum(certain), even[0] + even[1] + even[2] + even[3]) : null;
    }

    private (long Pairs, double Sum) WithinByGeodesic(int edge, PointBlock block, PointBlock other, Span<double> squared, Span<double> products)
    {
        (long Pairs, double Sum) within = default;
        for (int i = 0; i < squared.Length; i++)
        {
            if (squared[i] < edges.Within[edge]
                || (squared[i] < edges.Beyond[edge] && Geodesic.DistanceM(block.Points[i / other.Slots].Place, other.Points[i % other.Slots].Place) <= edges.Metres[edge]))
            {
                within = (within.Pairs + 1, within.Sum + products[i]);
            }
        }

        return within;
    }
}
