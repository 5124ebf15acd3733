using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The pixels of a mean, and their predictive standard deviations.</summary>
/// <param name="Pixels">On the grid that all fields of one sum share.</param>
/// <param name="ReadSd">Gives the values of one run of a row. It is asked for rows in ascending order.</param>
internal sealed record ErrorField(PixelRuns Pixels, Func<int, Run, ReadOnlyMemory<float>> ReadSd);

/// <summary>
/// Builds <see cref="LagHistogram"/>s in one pass down the rows, at a cost that grows in step with the pixels. Pairs that
/// are far apart are summed between cells of pixels (<see cref="CellTree"/>), and pairs that are too close for that between
/// rows (<see cref="NearLags"/>). A smooth handover splits each pair's weight between the two.
/// </summary>
internal static class DoubleSum
{
    private const int WantedCells = 16_000;
    private const int WidestCell = 32;

    /// <summary>A multiple of every cell's side.</summary>
    private const int RowsAtOnce = 64;

    /// <param name="ground">The shared grid.</param>
    /// <param name="fields">Each with at least one pixel.</param>
    /// <param name="pairs">The fields of each wanted sum, by index: the same twice for a variance, two for a covariance.</param>
    /// <param name="progress">Told the share that is done.</param>
    public static LagHistogram[] Of(PixelGround ground, IReadOnlyList<ErrorField> fields, IReadOnlyList<(int First, int Second)> pairs, Action<double>? progress = null)
    {
        var areas = Cores.Ahead(() => fields.Select(field => ground.AreaHa(field.Pixels)).ToArray());
        int[] sides = Sides(fields, pairs);
        var bySide = sides.Distinct().ToDictionary(side => side, side => new NearLags(ground, fields, side));
        NearLags[] near = Array.ConvertAll(sides, side => bySide[side]);
        FieldRows[] rows = [.. fields.Select((field, i) => new FieldRows(field, ground, near[i].RowsBack + RowsAtOnce))];
        (int Field, int Offset)[] strips = [.. sides.SelectMany((side, field) => Enumerable.Range(0, RowsAtOnce / side).Select(strip => (field, strip * side)))];
        List<Cell>[] cells = [.. fields.Select(_ => new List<Cell>())];
        LagHistogram[] sums = [.. pairs.Select(_ => new LagHistogram())];

        // Each pair's rows are split in two, so that a single sum also uses more than one core.
        LagHistogram[] halves = [.. sums.SelectMany(sum => new[] { sum, new LagHistogram() })];
        int top = fields.Min(field => field.Pixels.Top) & -RowsAtOnce, bottom = fields.Max(field => field.Pixels.Bottom);
        for (int first = top; first < bottom; first += RowsAtOnce)
        {
            progress?.Invoke((double)(first - top) / (bottom - top));
            for (int row = first; row < first + RowsAtOnce; row++)
                Array.ForEach(rows, field => field.Load(row));

            var found = new List<Cell>[strips.Length];
            Cores.For(halves.Length + found.Length, task =>
            {
                if (task < halves.Length)
                {
                    var (a, b) = pairs[task / 2];
                    near[a].Sample(rows[a], rows[b], first + task % 2 * RowsAtOnce / 2, RowsAtOnce / 2, halves[task]);
                }
                else
                {
                    var (field, offset) = strips[task - halves.Length];
                    found[task - halves.Length] = rows[field].Cells(first + offset, sides[field]);
                }
            });
            for (int task = 0; task < found.Length; task++)
                cells[strips[task].Field].AddRange(found[task]);
        }

        for (int pair = 0; pair < sums.Length; pair++)
            sums[pair].Add(halves[2 * pair + 1]);
        CellTree?[] trees = Cores.Map(cells, CellTree.Of);
        foreach (var (sum, (a, b)) in sums.Zip(pairs))
        {
            if (trees[a] is { } one && trees[b] is { } other)
                one.AddPairs(other, near[a].Handover, sum);
            sum.Divisor = areas.Value[a] * areas.Value[b];
        }

        return sums;
    }

    /// <summary>A small field keeps small cells beside a large one, whose sampled lags would miss it. Paired fields share a side.</summary>
    private static int[] Sides(IReadOnlyList<ErrorField> fields, IReadOnlyList<(int First, int Second)> pairs)
    {
        int[] sides = [.. fields.Select(field =>
        {
            int side = 1;
            for (long pixels = field.Pixels.Count; side < WidestCell && pixels > WantedCells * side * side;)
                side *= 2;
            return side;
        })];
        while (pairs.Any(pair => sides[pair.First] != sides[pair.Second]))
        {
            foreach (var (a, b) in pairs)
                sides[a] = sides[b] = Math.Max(sides[a], sides[b]);
        }

        return sides;
    }
}

/// <summary>The distances over which a pair's weight passes from the near sum to the far one.</summary>
internal sealed record Handover(double FromM, double ToM)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FarShare(double distanceM)
    {
        if (distanceM >= ToM)
            return 1;
        double t = Math.Max(0, (distanceM - FromM) / (ToM - FromM));
        return t * t * (3 - 2 * t);
    }
}
