using System.Numerics;
using System.Runtime.CompilerServices;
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
                Sum within =
                    holdsAll ? new Sum((long)block.Points.Length * other.Points.Length, block.ProductsWith(other))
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
            double a = block.Points[i].Value - block.MeanValue,
                b = block.Points[i].Second - block.MeanSecond;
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
        double excess = d.Dot(d) - (edges.Within[edge] + edges.Beyond[edge]) / 2,
            radii = block.RadiusM + other.RadiusM;
        double doubt =
            (edges.Beyond[edge] - edges.Within[edge]) / 2
            + SingleNoise * (Math.Abs(excess) + radii * (radii + 2 * d.Length))
            + 1e-9;

        // Spans of a constant length let the compiler prove most indexes in range.
        ReadOnlySpan<float> own = block.Offsets.AsSpan(0, 4 * PointBlock.Size);
        ReadOnlySpan<float> theirs = other.Offsets.AsSpan(0, 4 * PointBlock.Size);
        Span<float> ownTerms = stackalloc float[PointBlock.Size],
            theirTerms = stackalloc float[PointBlock.Size];
        Vector256<float> dx = Vector256.Create((float)(2 * d.X)),
            dy = Vector256.Create((float)(2 * d.Y)),
            dz = Vector256.Create((float)(2 * d.Z)),
            closest = Vector256.Create(float.MaxValue);
        Vector256<float> least = closest,
            most = -closest;
        for (int i = 0; i < PointBlock.Size; i += 8)
        {
            Vector256<float> first =
                Eight(own, PointBlock.Squared + i) + Vector256.Create((float)excess) - Dot(own, i, dx, dy, dz);
            (least, most) = (Vector256.MinNative(least, first), Vector256.MaxNative(most, first));
            first.CopyTo(ownTerms.Slice(i, 8));
            (Eight(theirs, PointBlock.Squared + i) + Dot(theirs, i, dx, dy, dz)).CopyTo(theirTerms.Slice(i, 8));
        }

        // The last term is small, so the other two show that most points have the whole block on one side of the edge.
        // No point reaches an unused slot, so only a full block is taken whole.
        float slack = (float)(2 * block.RadiusM * other.RadiusM + 2 * doubt);
        uint reachAll = Below(theirTerms, Least(-most) - slack),
            reachSome = Below(theirTerms, slack - Least(least)) & ~reachAll;
        Vector256<double> counts = default,
            products = default;
        Vector256<double> means = Vector256.Create(block.MeanValue, -1, block.MeanValue, -1),
            secondMeans = Vector256.Create(block.MeanSecond, block.MeanSecond, -1, -1);
        double[] values = other.Values;
        for (
            Vector256<double> whole = subsets[255] + subsets[511] + (subsets[767] + subsets[1023]);
            reachAll != 0;
            reachAll &= reachAll - 1
        )
        {
            counts += whole;
            products += whole * Factors(values, BitOperations.TrailingZeroCount(reachAll), means, secondMeans);
        }

        for (; reachSome != 0; reachSome &= reachSome - 1)
        {
            int j = BitOperations.TrailingZeroCount(reachSome);
            Vector256<float> x = Vector256.Create(theirs[j]) * -2;
            Vector256<float> y = Vector256.Create(theirs[PointBlock.Y + j]) * -2;
            Vector256<float> z = Vector256.Create(theirs[PointBlock.Z + j]) * -2;
            Vector256<float> shared = Vector256.Create(theirTerms[j]);

            // A gap is negative for a pair within the edge, so the sign bits of eight gaps name a subset.
            Vector256<float> gaps0 = Eight(ownTerms, 0) + shared + Dot(own, 0, x, y, z);
            Vector256<float> gaps1 = Eight(ownTerms, 8) + shared + Dot(own, 8, x, y, z);
            Vector256<float> gaps2 = Eight(ownTerms, 16) + shared + Dot(own, 16, x, y, z);
            Vector256<float> gaps3 = Eight(ownTerms, 24) + shared + Dot(own, 24, x, y, z);
            closest = Vector256.MinNative(
                closest,
                Vector256.MinNative(
                    Vector256.MinNative(Vector256.Abs(gaps0), Vector256.Abs(gaps1)),
                    Vector256.MinNative(Vector256.Abs(gaps2), Vector256.Abs(gaps3))
                )
            );
            Vector256<double> subset =
                subsets[Signs(gaps0)]
                + subsets[256 + Signs(gaps1)]
                + (subsets[512 + Signs(gaps2)] + subsets[768 + Signs(gaps3)]);
            counts += subset;
            products += subset * Factors(values, j, means, secondMeans);
        }

        return new Sum(
            Vector256.GreaterThanAll(closest, Vector256.Create((float)doubt)) ? (long)counts[0] : -1,
            products[0] + products[1] + products[2] + products[3]
        );
    }

    /// <summary>What a subset's four sums are multiplied by: Σ (a − α)(b − β) = nαβ − βΣa − αΣb + Σab.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Factors(
        double[] values,
        int point,
        Vector256<double> means,
        Vector256<double> secondMeans
    ) =>
        (Vector256.Create(values[2 * point]) * Vector256.Create(1.0, 0, 1, 0) - means)
        * (Vector256.Create(values[2 * point + 1]) * Vector256.Create(1.0, 1, 0, 0) - secondMeans);

    /// <summary>A bit for each of the other block's points whose term is below the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Below(ReadOnlySpan<float> terms, float bound)
    {
        uint bits = 0;
        for (int i = 0; i < PointBlock.Size; i += 8)
            bits |= Vector256.LessThan(Eight(terms, i), Vector256.Create(bound)).ExtractMostSignificantBits() << i;
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> lanes)
    {
        Vector128<float> four = Vector128.MinNative(lanes.GetLower(), lanes.GetUpper());
        return float.MinNative(float.MinNative(four[0], four[1]), float.MinNative(four[2], four[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Dot(
        ReadOnlySpan<float> offsets,
        int first,
        Vector256<float> x,
        Vector256<float> y,
        Vector256<float> z
    ) =>
        Eight(offsets, first) * x + Eight(offsets, PointBlock.Y + first) * y + Eight(offsets, PointBlock.Z + first) * z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Eight(ReadOnlySpan<float> values, int first) =>
        Vector256.Create(values.Slice(first, 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Signs(Vector256<float> lanes) => (int)lanes.ExtractMostSignificantBits();

    private void AddOwnPairs(PointBlock block)
    {
        for (int i = 0; i < block.Points.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                var (a, b, squared, edge) = (
                    block.Points[i],
                    block.Points[j],
                    block.Positions[i].SquaredDistance(block.Positions[j]),
                    0
                );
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
