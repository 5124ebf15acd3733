using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>Counts pairs, and sums their products of differences, by the first edge that each is within.</summary>
internal sealed class PairTally(BinEdges edges)
{
    // Sixteen roundings of single precision, which is more than any term of a squared chord goes through.
    private const double SingleNoise = 1e-6;

    public long[] Pairs { get; } = new long[edges.Metres.Length];

    public double[] Products { get; } = new double[edges.Metres.Length];

    /// <summary>Every pair of a point of the block and a point of one of the others. Within the block itself, each pair counts once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PointBlock block, ReadOnlySpan<PointBlock> others)
    {
        Span<Vector256<double>> subsets = stackalloc Vector256<double>[PointBlock.Size / 8 * 256];
        SumSubsets(block, subsets);
        foreach (PointBlock other in others)
        {
            // Two blocks span only a few edges, and most of the work is skipped by knowing which.
            var (nearest, farthest) = block.SquaredChordsTo(other);
            int edge = 0;
            while (edge < Pairs.Length && edges.Beyond[edge] < nearest)
                edge++;
            for (Sum before = default; edge < Pairs.Length; edge++)
            {
                bool holdsAll = farthest < edges.Within[edge];
                Sum within = block == other ? OneByOne(edge, block, other)
                    : holdsAll ? new Sum((long)block.Points.Length * other.Points.Length, block.ProductsWith(other))
                    : ByChords(edge, block, subsets, other) is { Pairs: >= 0 } certain ? certain
                    : OneByOne(edge, block, other);
                Pairs[edge] += within.Pairs - before.Pairs;
                Products[edge] += within.Pairs == before.Pairs ? 0 : within.Products - before.Products;
                before = within.Pairs == before.Pairs ? before : within;
                if (holdsAll)
                    break;
            }
        }
    }

    /// <summary>For every subset of each eight points: n, −Σa, −Σb and Σab, where a and b are the two values less their means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumSubsets(PointBlock block, Span<Vector256<double>> subsets)
    {
        for (int i = 0; i < block.Points.Length; i++)
        {
            double a = block.Points[i].Value - block.MeanValue, b = block.Points[i].Second - block.MeanSecond;
            for (int without = i / 8 * 256, bit = 1 << (i % 8), end = without + bit; without < end; without++)
                subsets[without + bit] = subsets[without] + Vector256.Create(1, -a, -b, a * b);
        }
    }

    /// <summary>
    /// Finds the subset of the block that is within the edge of each other point, in single precision. The count is negative
    /// if a pair is too close to the edge for that to tell. The sums stay in double precision.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sum ByChords(int edge, PointBlock block, ReadOnlySpan<Vector256<double>> subsets, PointBlock other)
    {
        // With d between the centres, and p and q the offsets: |d + q − p|² = (|d|² + |p|² − 2d·p) + (|q|² + 2d·q) − 2p·q.
        Point3 d = other.Centre - block.Centre;
        double excess = d.Dot(d) - (edges.Within[edge] + edges.Beyond[edge]) / 2, radii = block.RadiusM + other.RadiusM;
        double doubt = (edges.Beyond[edge] - edges.Within[edge]) / 2 + SingleNoise * (Math.Abs(excess) + radii * (radii + 2 * d.Length)) + 1e-9;
        ref float own = ref block.Offsets[0], theirs = ref other.Offsets[0];
        Span<float> terms = stackalloc float[2 * PointBlock.Size];
        ref float term = ref terms[0];
        Vector256<float> dx = Vector256.Create((float)(2 * d.X)), dy = Vector256.Create((float)(2 * d.Y)), dz = Vector256.Create((float)(2 * d.Z)), closest = Vector256.Create(float.MaxValue);
        for (nuint i = 0; i < PointBlock.Size; i += 8)
        {
            (Vector256.LoadUnsafe(ref own, PointBlock.Squared + i) + Vector256.Create((float)excess) - Dot(ref own, i, dx, dy, dz)).StoreUnsafe(ref term, i);
            (Vector256.LoadUnsafe(ref theirs, PointBlock.Squared + i) + Dot(ref theirs, i, dx, dy, dz)).StoreUnsafe(ref term, PointBlock.Size + i);
        }

        Vector256<double> counts = default, products = default;
        Vector256<double> means = Vector256.Create(block.MeanValue, -1, block.MeanValue, -1), secondMeans = Vector256.Create(block.MeanSecond, block.MeanSecond, -1, -1);
        ref Vector256<double> sums = ref MemoryMarshal.GetReference(subsets);
        double[] values = other.Values;
        for (int j = 0; j < values.Length / 2; j++)
        {
            ref float q = ref Unsafe.Add(ref theirs, j);
            Vector256<float> x = Vector256.Create(q) * -2, y = Vector256.Create(Unsafe.Add(ref q, PointBlock.Y)) * -2, z = Vector256.Create(Unsafe.Add(ref q, PointBlock.Z)) * -2;
            Vector256<float> shared = Vector256.Create(Unsafe.Add(ref term, PointBlock.Size + j));
            Vector256<float> g0 = Vector256.LoadUnsafe(ref term, 0) + shared + Dot(ref own, 0, x, y, z), g1 = Vector256.LoadUnsafe(ref term, 8) + shared + Dot(ref own, 8, x, y, z);
            Vector256<float> g2 = Vector256.LoadUnsafe(ref term, 16) + shared + Dot(ref own, 16, x, y, z), g3 = Vector256.LoadUnsafe(ref term, 24) + shared + Dot(ref own, 24, x, y, z);
            closest = Vector256.MinNative(closest, Vector256.MinNative(Vector256.MinNative(Vector256.Abs(g0), Vector256.Abs(g1)), Vector256.MinNative(Vector256.Abs(g2), Vector256.Abs(g3))));
            Vector256<double> subset = Unsafe.Add(ref sums, g0.ExtractMostSignificantBits()) + Unsafe.Add(ref sums, 256 + g1.ExtractMostSignificantBits())
                + (Unsafe.Add(ref sums, 512 + g2.ExtractMostSignificantBits()) + Unsafe.Add(ref sums, 768 + g3.ExtractMostSignificantBits()));

            // Σ (a − α)(b − β) = nαβ − βΣa − αΣb + Σab.
            counts += subset;
            products += subset * ((Vector256.Create(values[2 * j]) * Vector256.Create(1.0, 0, 1, 0) - means) * (Vector256.Create(values[2 * j + 1]) * Vector256.Create(1.0, 1, 0, 0) - secondMeans));
        }

        return new Sum(Vector256.GreaterThanAll(closest, Vector256.Create((float)doubt)) ? (long)counts[0] : -1, products[0] + products[1] + products[2] + products[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Dot(ref float offsets, nuint first, Vector256<float> x, Vector256<float> y, Vector256<float> z) =>
        Vector256.LoadUnsafe(ref offsets, first) * x + Vector256.LoadUnsafe(ref offsets, PointBlock.Y + first) * y + Vector256.LoadUnsafe(ref offsets, PointBlock.Z + first) * z;

    private Sum OneByOne(int edge, PointBlock block, PointBlock other)
    {
        var (pairs, products, within, beyond) = (0L, 0.0, edges.Within[edge], edges.Beyond[edge]);
        for (int i = 0; i < block.Points.Length; i++)
        {
            var (a, position) = (block.Points[i], block.Positions[i]);
            for (int j = block == other ? i + 1 : 0; j < other.Points.Length; j++)
            {
                var (b, squared) = (other.Points[j], position.SquaredDistance(other.Positions[j]));
                if (squared < within || (squared < beyond && Geodesic.DistanceM(a.Place, b.Place) <= edges.Metres[edge]))
                    (pairs, products) = (pairs + 1, products + (a.Value - b.Value) * (a.Second - b.Second));
            }
        }

        return new Sum(pairs, products);
    }

    private readonly record struct Sum(long Pairs, double Products);
}
