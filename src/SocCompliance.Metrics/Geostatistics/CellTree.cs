using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>
/// The far part of the double sum, over a quadtree of cells. Two cells that are small beside their distance count as one
/// pair, whose distances have the mean and the variance that their spreads imply.
/// </summary>
internal sealed class CellTree
{
    // What is left is of the fourth order in spread over distance, about 0.1% at this bound.
    private const double MostSpreadPerSquaredDistance = 0.025;
    private const int Shares = 16;

    private readonly Cell _root;

    private CellTree(Cell root) => _root = root;

    /// <param name="cells">In ascending rows.</param>
    public static CellTree? Of(List<Cell> cells)
    {
        if (cells.Count == 0)
            return null;
        int left = cells.Min(cell => cell.Column),
            top = cells[0].Row;
        for (int level = 1; cells.Count > 1; level++)
        {
            // Cells come row by row, so those of one row of parents are together.
            var parents = new List<Cell>();
            for (int start = 0, end = 1; start < cells.Count; start = end++)
            {
                while (end < cells.Count && (cells[end].Row - top) >> level == (cells[start].Row - top) >> level)
                    end++;
                parents.AddRange(
                    cells[start..end].GroupBy(cell => (cell.Column - left) >> level).Select(parts => Merge([.. parts]))
                );
            }

            cells = parents;
        }

        return new CellTree(cells[0]);
    }

    /// <summary>Adds every pair of a pixel of this tree and a pixel of the other, for its far share.</summary>
    public void AddPairs(CellTree other, Handover handover, LagHistogram sum)
    {
        Cell[] firsts = Tops(),
            seconds = other == this ? firsts : other.Tops();
        var partial = new LagHistogram[Shares];
        Cores.For(Shares, share =>
        {
            partial[share] = new LagHistogram();
            for (int i = share; i < firsts.Length; i += Shares)
            {
                var first = new Quarters([firsts[i]]);
                for (int j = other == this ? i : 0; j < seconds.Length; j++)
                {
                    if (firsts[i] == seconds[j])
                        AddWithin(firsts[i], handover, partial[share]);
                    else
                        AddBetween(first, 1, seconds[j], other == this ? 2 : 1, handover, partial[share]);
                }
            }
        });
        Array.ForEach(partial, sum.Add);
    }

    private static Cell Merge(Cell[] parts)
    {
        if (parts.Length == 1)
            return parts[0];
        double mass = 0;
        (Point3 offset, Spread spread) = (default, default);
        foreach (Cell part in parts)
            (mass, offset) = (mass + part.Mass, offset + part.Mass * (part.Centre - parts[0].Centre));
        Point3 centre = parts[0].Centre + 1 / mass * offset;
        foreach (Cell part in parts)
            spread += (part.Spread + Spread.Of(part.Centre - centre, part.Centre - centre)) * (part.Mass / mass);
        return new Cell(parts[0].Column, parts[0].Row, mass, centre, spread) { Parts = new Quarters(parts) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddWithin(Cell cell, Handover handover, LagHistogram sum)
    {
        if (cell.Parts is not { } parts)
        {
            sum.Add(0, cell.Mass * cell.Mass * handover.FarShare(0));
            return;
        }

        for (int i = 0; i < parts.Cells.Length; i++)
        {
            AddWithin(parts.Cells[i], handover, sum);
            AddBetween(parts, i, parts.Cells[i], 2, handover, sum);
        }
    }

    /// <summary>The pairs between one cell and each of the first few of four others, which take a lane of a vector each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBetween(
        Quarters four,
        int count,
        Cell one,
        double times,
        Handover handover,
        LagHistogram sum
    )
    {
        Vector256<double> x = four.X - Vector256.Create(one.Centre.X),
            y = four.Y - Vector256.Create(one.Centre.Y),
            z = four.Z - Vector256.Create(one.Centre.Z);
        Vector256<double> squared = x * x + y * y + z * z,
            spread = four.Trace + Vector256.Create(one.Trace);
        uint wide = Vector256.GreaterThan(spread, squared * MostSpreadPerSquaredDistance).ExtractMostSignificantBits();
        uint open = wide & (one.Parts is null ? four.Divisible : 15) & ((1u << count) - 1);
        uint near = Vector256
            .LessThan(squared, Vector256.Create(Math.Max(1e-8, handover.FromM * handover.FromM / 4)))
            .ExtractMostSignificantBits();

        // Two distances, one standard deviation either side of the mean, stand for all those between the cells.
        Vector256<double> along =
            Vector256.MaxNative(four.SpreadAlong(x, y, z, one.Spread), Vector256<double>.Zero) / squared;
        Vector256<double> mean = Vector256.Sqrt(squared + spread - along),
            deviation = Vector256.Sqrt(along),
            weight = four.Mass * (times * one.Mass / 2);
        if (Vector256.GreaterThanAny(mean, Vector256.Create(Geodesic.ShortChordM)))
            mean = Arcs(mean);
        Span<Vector256<double>> lanes =
        [
            mean - deviation,
            weight * handover.FarShare(mean - deviation),
            mean + deviation,
            weight * handover.FarShare(mean + deviation),
        ];
        Span<double> figures = MemoryMarshal.Cast<Vector256<double>, double>(lanes);
        for (int i = 0; i < count; i++)
        {
            if (((open | near) >> i & 1) == 0)
            {
                sum.Add(figures[i], figures[4 + i]);
                sum.Add(figures[8 + i], figures[12 + i]);
                continue;
            }

            Cell part = four.Cells[i];
            if ((open >> i & 1) == 0)
                sum.Add(0, times * part.Mass * one.Mass * handover.FarShare(0));
            else if (one.Parts is null || (part.Parts is not null && part.Trace >= one.Trace))
                AddBetween(part.Parts!, part.Parts!.Cells.Length, one, times, handover, sum);
            else
                AddBetween(one.Parts, one.Parts.Cells.Length, part, times, handover, sum);
        }
    }

    private static Vector256<double> Arcs(Vector256<double> chordsM)
    {
        return Vector256.Create(Arc(chordsM[0]), Arc(chordsM[1]), Arc(chordsM[2]), Arc(chordsM[3]));

        static double Arc(double chordM) => chordM > Geodesic.ShortChordM ? Geodesic.ArcOfChordM(chordM) : chordM;
    }

    /// <summary>The cells three levels down, among which the work is shared.</summary>
    private Cell[] Tops() => [.. Opened(_root).SelectMany(Opened).SelectMany(Opened)];

    private static Cell[] Opened(Cell cell) => cell.Parts?.Cells ?? [cell];
}
