using System.Buffers;
using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Rasters;

/// <summary>
/// Rasterises valid polygons by scan line, at a cost that grows with their outlines and not their areas. Coordinates are in
/// pixels: pixel (i, j) spans i to i + 1 and j to j + 1. Only pixels of the map are given.
/// </summary>
internal sealed class ScanLines(int width, int height)
{
    private const int ShapesAtOnce = 64;

    // Kept from shape to shape: a portfolio would otherwise make more garbage than it has pixels.
    [ThreadStatic]
    private static List<long>? _crossings;

    /// <summary>The pixels whose centres lie in the shape.</summary>
    public PixelRuns Centres(Geometry shape)
    {
        int top = Row(shape.EnvelopeInternal.MinY),
            bottom = Row(shape.EnvelopeInternal.MaxY);
        if (shape.IsEmpty || top >= bottom)
            return PixelRuns.Empty;
        List<long> crossings = _crossings ??= [];
        crossings.Clear();
        foreach (double[] ring in Rings.Of(shape))
        {
            for (int i = 2; i < ring.Length; i += 2)
            {
                var edge = new Edge(ring, i);
                for (int row = Row(edge.Low), end = Row(edge.High); row < end; row++)
                    crossings.Add(((long)row << 32) | (uint)Clamp(Math.Ceiling(edge.XAt(row + 0.5) - 0.5), width));
            }
        }

        // Each row has an even number of crossings, and every other gap between them is inside.
        SortByRow(crossings, top, bottom);
        var rows = new Run[]?[bottom - top];
        var runs = new List<Run>();
        for (int i = 0; i < crossings.Count; i += 2)
        {
            int row = (int)(crossings[i] >> 32);
            if ((int)crossings[i] < (int)crossings[i + 1])
                runs.Add(new Run((int)crossings[i], (int)crossings[i + 1]));
            if (i + 2 == crossings.Count || crossings[i + 2] >> 32 != row)
            {
                // Many rows of a field repeat the one above, and then share its runs.
                rows[row - top] =
                    runs is [var only] && row > top && rows[row - top - 1] is [var above] same && above == only
                        ? same
                        : runs.ToArray();
                runs.Clear();
            }
        }

        return new PixelRuns(top, rows);
    }

    /// <summary>The pixels that the shapes' outlines enter by more than a margin, which is a fraction of a pixel.</summary>
    public PixelRuns Crossed(IEnumerable<Geometry> shapes, double margin) =>
        PixelRuns.Union(Cores.Map([.. shapes.Chunk(ShapesAtOnce)], some => CrossedBy(some, margin)));

    private PixelRuns CrossedBy(Geometry[] shapes, double margin)
    {
        var crossed = new PixelRuns.Builder();
        foreach (double[] ring in shapes.SelectMany(Rings.Of))
        {
            for (int i = 2; i < ring.Length; i += 2)
            {
                var edge = new Edge(ring, i);
                double low = edge.Low,
                    high = edge.High;
                for (
                    int row = Clamp(Math.Floor(low + margin), height), end = Clamp(Math.Ceiling(high - margin), height);
                    row < end;
                    row++
                )
                {
                    var (x0, x1) =
                        low == high
                            ? (ring[i - 2], ring[i])
                            : (edge.XAt(Math.Max(low, row + margin)), edge.XAt(Math.Min(high, row + 1 - margin)));
                    crossed.Add(
                        row,
                        new Run(
                            Clamp(Math.Floor(Math.Min(x0, x1) + margin), width),
                            Clamp(Math.Ceiling(Math.Max(x0, x1) - margin), width)
                        )
                    );
                }
            }
        }

        return crossed.Build();
    }

    /// <summary>Counting the crossings into their rows leaves only each row's few to be sorted.</summary>
    private static void SortByRow(List<long> crossings, int top, int bottom)
    {
        Span<long> sorted = CollectionsMarshal.AsSpan(crossings);
        long[] given = ArrayPool<long>.Shared.Rent(sorted.Length);
        int[] starts = new int[bottom - top + 1];
        sorted.CopyTo(given);
        foreach (long crossing in sorted)
            starts[(crossing >> 32) - top + 1]++;
        for (int row = 1; row < starts.Length; row++)
            starts[row] += starts[row - 1];
        foreach (long crossing in given.AsSpan(0, sorted.Length))
            sorted[starts[(crossing >> 32) - top]++] = crossing;
        ArrayPool<long>.Shared.Return(given);
        NearlySorted.Sort(sorted);
    }

    private static int Clamp(double value, int most) =>
        value <= 0 ? 0
        : value >= most ? most
        : (int)value;

    /// <summary>The first row whose centre is at or below this y.</summary>
    private int Row(double y) => Clamp(Math.Ceiling(y - 0.5), height);

    /// <summary>The one that ends at the vertex whose x is at this index.</summary>
    private readonly struct Edge(double[] ring, int end)
    {
        private readonly double _x0 = ring[end - 2],
            _y0 = ring[end - 1],
            _x1 = ring[end],
            _y1 = ring[end + 1];

        public double Low => Math.Min(_y0, _y1);

        public double High => Math.Max(_y0, _y1);

        public double XAt(double y) => _x0 + (y - _y0) / (_y1 - _y0) * (_x1 - _x0);
    }
}
