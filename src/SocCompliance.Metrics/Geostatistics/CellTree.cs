using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A square of pixels as one body: its total weight, and the centre and spread of that weight.</summary>
internal sealed record Cell(int Column, int Row, double Mass, Point3 Centre, Spread Spread)
{
    public Cell[] Parts { get; init; } = [];
}

/// <summary>
/// The far part of the double sum, over a quadtree of cells. Two cells that are small beside their distance count as one
/// pair, whose distances have the mean and the variance that their spreads imply.
/// </summary>
internal sealed class CellTree
{
    // What is left is of the fourth order in spread over distance, about 0.1% at this bound.
    private const double MostSpreadPerSquaredDistance = 0.025;

    private readonly Cell _root;

    private CellTree(Cell root) => _root = root;

    public static CellTree? Of(IReadOnlyList<Cell> cells)
    {
        if (cells.Count == 0)
            return null;
        int left = cells.Min(cell => cell.Column), top = cells.Min(cell => cell.Row);
        for (int level = 1; cells.Count > 1; level++)
            cells = [.. cells.GroupBy(cell => (long)((cell.Row - top) >> level) * 1_000_003 + ((cell.Column - left) >> level)).Select(parts => Merge([.. parts]))];
        return new CellTree(cells[0]);
    }

    /// <summary>Adds every pair of a pixel of this tree and a pixel of the other, for its far share.</summary>
    public void AddPairs(CellTree other, Handover handover, LagHistogram sum)
    {
        Cell[] firsts = Tops(), seconds = other == this ? firsts : other.Tops();
        var partial = new LagHistogram[firsts.Length];
        Cores.For(firsts.Length, i =>
        {
            partial[i] = new LagHistogram();
            for (int j = other == this ? i : 0; j < seconds.Length; j++)
                Visit(firsts[i], seconds[j], other == this && j != i ? 2 : 1, handover, partial[i]);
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
        return new Cell(parts[0].Column, parts[0].Row, mass, centre, spread) { Parts = parts };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Visit(Cell a, Cell b, double times, Handover handover, LagHistogram sum)
    {
        if (ReferenceEquals(a, b) && a.Parts is { Length: > 0 } parts)
        {
            for (int i = 0; i < parts.Length; i++)
            {
                for (int j = i; j < parts.Length; j++)
                    Visit(parts[i], parts[j], i == j ? 1 : 2, handover, sum);
            }

            return;
        }

        Point3 between = b.Centre - a.Centre;
        double squared = between.Dot(between), first = a.Spread.Trace, second = b.Spread.Trace;
        if (first + second > MostSpreadPerSquaredDistance * squared && a.Parts.Length + b.Parts.Length > 0)
        {
            var (opened, kept) = b.Parts.Length == 0 || (a.Parts.Length > 0 && first >= second) ? (a, b) : (b, a);
            foreach (Cell part in opened.Parts)
                Visit(part, kept, times, handover, sum);
            return;
        }

        double weight = times * a.Mass * b.Mass;
        if (squared < 1e-8 || 4 * squared < handover.FromM * handover.FromM)
        {
            sum.Add(0, weight * handover.FarShare(0));
            return;
        }

        // Two distances, one standard deviation either side of the mean, stand for all those between the cells.
        double along = Math.Max(0, a.Spread.Along(between) + b.Spread.Along(between)) / squared;
        double mean = Math.Sqrt(squared + first + second - along), deviation = Math.Sqrt(along);
        mean = mean > Geodesic.ShortChordM ? Geodesic.ArcOfChordM(mean) : mean;
        sum.Add(mean - deviation, weight / 2 * handover.FarShare(mean - deviation));
        sum.Add(mean + deviation, weight / 2 * handover.FarShare(mean + deviation));
    }

    /// <summary>The cells three levels down, as shares of the work.</summary>
    private Cell[] Tops() => [.. Opened(_root).SelectMany(Opened).SelectMany(Opened)];

    private static Cell[] Opened(Cell cell) => cell.Parts.Length == 0 ? [cell] : cell.Parts;
}
