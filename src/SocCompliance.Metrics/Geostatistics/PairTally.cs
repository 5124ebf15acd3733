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
    public long[] Pairs { get; } = new long[edges.Metres.Length];

    public double[] Products { get; } = new double[edges.Metres.Length];

    /// <summary>Every pair of a point of the block and a point of one of the others. Within the block itself, each pair counts once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PointBlock block, ReadOnlySpan<PointBlock> others)
    {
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
                    : ByChords(edge, block, other) is { Pairs: >= 0 } certain ? certain
                    : OneByOne(edge, block, other);
                Pairs[edge] += within.Pairs - before.Pairs;
                Products[edge] += within.Products - before.Products;
                before = within;
                if (holdsAll)
                    break;
            }
        }
    }

    /// <summary>The count is negative if a pair is too close to the edge for its chord to tell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sum ByChords(int edge, PointBlock block, PointBlock other)
    {
        Vector256<double> within = Vector256.Create(edges.Within[edge]), beyond = Vector256.Create(edges.Beyond[edge]), products = default, doubtful = default;
        Vector256<long> pairs = default;
        ref double own = ref block.Packed[0], theirs = ref other.Packed[0];
        for (nuint j = 0, count = (nuint)other.Points.Length, end = (nuint)block.Points.Length; j < count; j += 4)
        {
            Vector256<double> x = Vector256.LoadUnsafe(ref theirs, j), y = Vector256.LoadUnsafe(ref theirs, j + PointBlock.Y), z = Vector256.LoadUnsafe(ref theirs, j + PointBlock.Z);
            Vector256<double> value = Vector256.LoadUnsafe(ref theirs, j + PointBlock.Value), second = Vector256.LoadUnsafe(ref theirs, j + PointBlock.Second);
            for (nuint i = 0; i < end; i++)
            {
                ref double point = ref Unsafe.Add(ref own, i);
                Vector256<double> dx = x - Vector256.Create(point), dy = y - Vector256.Create(Unsafe.Add(ref point, PointBlock.Y)), dz = z - Vector256.Create(Unsafe.Add(ref point, PointBlock.Z));
                Vector256<double> squared = dx * dx + dy * dy + dz * dz, isWithin = Vector256.LessThan(squared, within);
                products += isWithin & ((value - Vector256.Create(Unsafe.Add(ref point, PointBlock.Value))) * (second - Vector256.Create(Unsafe.Add(ref point, PointBlock.Second))));
                pairs -= isWithin.AsInt64();
                doubtful |= isWithin ^ Vector256.LessThan(squared, beyond);
            }
        }

        return new Sum(doubtful.ExtractMostSignificantBits() == 0 ? Vector256.Sum(pairs) : -1, products[0] + products[1] + products[2] + products[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sum OneByOne(int edge, PointBlock block, PointBlock other)
    {
        Sum sum = default;
        for (int i = 0; i < block.Points.Length; i++)
        {
            for (int j = block == other ? i + 1 : 0; j < other.Points.Length; j++)
            {
                var (a, b, squared) = (block.Points[i], other.Points[j], block.Position(i).SquaredDistance(other.Position(j)));
                if (squared < edges.Within[edge] || (squared < edges.Beyond[edge] && Geodesic.DistanceM(a.Place, b.Place) <= edges.Metres[edge]))
                    sum = new Sum(sum.Pairs + 1, sum.Products + (a.Value - b.Value) * (a.Second - b.Second));
            }
        }

        return sum;
    }

    private readonly record struct Sum(long Pairs, double Products);
}
