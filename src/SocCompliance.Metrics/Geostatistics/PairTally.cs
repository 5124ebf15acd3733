using System.Numerics;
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
            if (block == other)
            {
                AddOwnPairs(block);
                continue;
            }

            // Two blocks span only a few edges, and most of the work is skipped by knowing which.
            var (nearest, farthest) = block.SquaredChordsTo(other);
            int edge = 0;
            while (edge < Pairs.Length && edges.Beyond[edge] < nearest)
                edge++;
            for (Sum before = default; edge < Pairs.Length; edge++)
            {
                bool holdsAll = farthest < edges.Within[edge];
                Sum within = holdsAll ? new Sum((long)block.Points.Length * other.Points.Length, block.ProductsWith(other))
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
        Vector256<float> least = closest, most = -closest;
        for (nuint i = 0; i < PointBlock.Size; i += 8)
        {
            Vector256<float> first = Vector256.LoadUnsafe(ref own, PointBlock.Squared + i) + Vector256.Create((float)excess) - Dot(ref own, i, dx, dy, dz);
            (least, most) = (Vector256.MinNative(least, first), Vector256.MaxNative(most, first));
            first.StoreUnsafe(ref term, i);
            (Vector256.LoadUnsafe(ref theirs, PointBlock.Squared + i) + Dot(ref theirs, i, dx, dy, dz)).StoreUnsafe(ref term, PointBlock.Size + i);
        }

        // The last term is small, so the other two show that most points have the whole block on one side of the edge.
        // No point reaches an unused slot, so only a full block is taken whole.
        float slack = (float)(2 * block.RadiusM * other.RadiusM + 2 * doubt);
        uint reachAll = Below(ref term, Least(-most) - slack), reachSome = Below(ref term, slack - Least(least)) & ~reachAll;
        Vector256<double> counts = default, products = default;
        Vector256<double> means = Vector256.Create(block.MeanValue, -1, block.MeanValue, -1), secondMeans = Vector256.Create(block.MeanSecond, block.MeanSecond, -1, -1);
        ref Vector256<double> sums = ref MemoryMarshal.GetReference(subsets);
        double[] values = other.Values;
        for (Vector256<double> whole = subsets[255] + subsets[511] + (subsets[767] + subsets[1023]); reachAll != 0; reachAll &= reachAll - 1)
        {
            counts += whole;
            products += whole * Factors(values, BitOperations.TrailingZeroCount(reachAll), means, secondMeans);
        }

        for (; reachSome != 0; reachSome &= reachSome - 1)
        {
            int j = BitOperations.TrailingZeroCount(reachSome);
            ref float q = ref Unsafe.Add(ref theirs, j);
            Vector256<float> x = Vector256.Create(q) * -2, y = Vector256.Create(Unsafe.Add(ref q, PointBlock.Y)) * -2, z = Vector256.Create(Unsafe.Add(ref q, PointBlock.Z)) * -2;
            Vector256<float> shared = Vector256.Create(Unsafe.Add(ref term, PointBlock.Size + j));
            Vector256<float> g0 = Vector256.LoadUnsafe(ref term, 0) + shared + Dot(ref own, 0, x, y, z), g1 = Vector256.LoadUnsafe(ref term, 8) + shared + Dot(ref own, 8, x, y, z);
            Vector256<float> g2 = Vector256.LoadUnsafe(ref term, 16) + shared + Dot(ref own, 16, x, y, z), g3 = Vector256.LoadUnsafe(ref term, 24) + shared + Dot(ref own, 24, x, y, z);
            closest = Vector256.MinNative(closest, Vector256.MinNative(Vector256.MinNative(Vector256.Abs(g0), Vector256.Abs(g1)), Vector256.MinNative(Vector256.Abs(g2), Vector256.Abs(g3))));
            Vector256<double> subset = Unsafe.Add(ref sums, g0.ExtractMostSignificantBits()) + Unsafe.Add(ref sums, 256 + g1.ExtractMostSignificantBits())
                + (Unsafe.Add(ref sums, 512 + g2.ExtractMostSignificantBits()) + Unsafe.Add(ref sums, 768 + g3.ExtractMostSignificantBits()));
            counts += subset;
            products += subset * Factors(values, j, means, secondMeans);
        }

        return new Sum(Vector256.GreaterThanAll(closest, Vector256.Create((float)doubt)) ? (long)counts[0] : -1, products[0] + products[1] + products[2] + products[3]);
    }

    /// <summary>What a subset's four sums are multiplied by: Σ (a − α)(b − β) = nαβ − βΣa − αΣb + Σab.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Factors(double[] values, int point, Vector256<double> means, Vector256<double> secondMeans) =>
        (Vector256.Create(values[2 * point]) * Vector256.Create(1.0, 0, 1, 0) - means) * (Vector256.Create(values[2 * point + 1]) * Vector256.Create(1.0, 1, 0, 0) - secondMeans);

    /// <summary>A bit for each of the other block's points whose term is below the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Below(ref float terms, float bound)
    {
        uint bits = 0;
        for (int i = 0; i < PointBlock.Size; i += 8)
            bits |= Vector256.LessThan(Vector256.LoadUnsafe(ref terms, (uint)(PointBlock.Size + i)), Vector256.Create(bound)).ExtractMostSignificantBits() << i;
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> lanes)
    {
        Vector128<float> four = Vector128.MinNative(lanes.GetLower(), lanes.GetUpper());
        return float.MinNative(float.MinNative(four[0], four[1]), float.MinNative(four[2], four[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Dot(ref float offsets, nuint first, Vector256<float> x, Vector256<float> y, Vector256<float> z) =>
        Vector256.LoadUnsafe(ref offsets, first) * x + Vector256.LoadUnsafe(ref offsets, PointBlock.Y + first) * y + Vector256.LoadUnsafe(ref offsets, PointBlock.Z + first) * z;

    private void AddOwnPairs(PointBlock block)
    {
        for (int i = 0; i < block.Points.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                var (a, b, squared, edge) = (block.Points[i], block.Points[j], block.Positions[i].SquaredDistance(block.Positions[j]), 0);
                while (edge < Pairs.Length && !edges.Holds(edge, squared, a, b))
                    edge++;
                if (edge < Pairs.Length)
                    (Pairs[edge], Products[edge]) = (Pairs[edge] + 1, Products[edge] + a.ProductWith(b));
            }
        }
    }

    private Sum OneByOne(int edge, PointBlock block, PointBlock other)
    {
        var (pairs, products) = (0L, 0.0);
        for (int i = 0; i < block.Points.Length; i++)
        {
            var (a, position) = (block.Points[i], block.Positions[i]);
            for (int j = 0; j < other.Points.Length; j++)
            {
                if (edges.Holds(edge, position.SquaredDistance(other.Positions[j]), a, other.Points[j]))
                    (pairs, products) = (pairs + 1, products + a.ProductWith(other.Points[j]));
            }
        }

        return new Sum(pairs, products);
    }

    private readonly record struct Sum(long Pairs, double Products);
}
