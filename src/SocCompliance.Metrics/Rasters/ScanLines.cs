using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SocCompliance.Metrics.Rasters;

/// <summary>
/// Rasterises valid polygons by scan line, at a cost that grows with their outlines and not their areas. Coordinates are in
/// pixels: pixel (i, j) spans i to i + 1 and j to j + 1. Only pixels of the map are given.
/// </summary>
internal sealed class ScanLines(int width, int height)
{
    private const int ShapesAtOnce = 64;

    /// <summary>The pixels whose centres lie in the shape.</summary>
    public PixelRuns Centres(Geometry shape)
    {
        int top = Row(shape.EnvelopeInternal.MinY), bottom = Row(shape.EnvelopeInternal.MaxY);
        if (shape.IsEmpty || top >= bottom)
            return PixelRuns.Empty;
        var crossings = new List<long>();
        foreach (var (from, to) in Edges(shape))
        {
            for (int row = Row(Math.Min(from.Y, to.Y)), end = Row(Math.Max(from.Y, to.Y)); row < end; row++)
                crossings.Add(((long)row << 32) | (uint)Clamp(Math.Ceiling(XAt(from, to, row + 0.5) - 0.5), width));
        }

        // Each row has an even number of crossings, and every other gap between them is inside.
        crossings.Sort();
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
                rows[row - top] = runs is [var only] && row > top && rows[row - top - 1] is [var above] same && above == only ? same : runs.ToArray();
                runs.Clear();
            }
        }

        return new PixelRuns(top, rows);
    }

    /// <summary>The pixels that the shapes' outlines enter by more than a margin, which is a fraction of a pixel.</summary>
    public PixelRuns Crossed(IEnumerable<Geometry> shapes, double margin) => PixelRuns.Union(Cores.Map([.. shapes.Chunk(ShapesAtOnce)], some => CrossedBy(some, margin)));

    private PixelRuns CrossedBy(Geometry[] shapes, double margin)
    {
        var crossed = new PixelRuns.Builder();
        foreach (Geometry shape in shapes)
        {
            foreach (var (from, to) in Edges(shape))
            {
                double low = Math.Min(from.Y, to.Y), high = Math.Max(from.Y, to.Y);
                for (int row = Clamp(Math.Floor(low + margin), height), end = Clamp(Math.Ceiling(high - margin), height); row < end; row++)
                {
                    var (x0, x1) = low == high ? (from.X, to.X) : (XAt(from, to, Math.Max(low, row + margin)), XAt(from, to, Math.Min(high, row + 1 - margin)));
                    crossed.Add(row, new Run(Clamp(Math.Floor(Math.Min(x0, x1) + margin), width), Clamp(Math.Ceiling(Math.Max(x0, x1) - margin), width)));
                }
            }
        }

        return crossed.Build();
    }

    private static IEnumerable<(Coordinate From, Coordinate To)> Edges(Geometry shape)
    {
        foreach (Geometry ring in LinearComponentExtracter.GetLines(shape))
        {
            Coordinate[] vertices = ring.Coordinates;
            for (int i = 1; i < vertices.Length; i++)
                yield return (vertices[i - 1], vertices[i]);
        }
    }

    private static double XAt(Coordinate from, Coordinate to, double y) => from.X + (y - from.Y) / (to.Y - from.Y) * (to.X - from.X);

    private static int Clamp(double value, int most) => value <= 0 ? 0 : value >= most ? most : (int)value;

    /// <summary>The first row whose centre is at or below this y.</summary>
    private int Row(double y) => Clamp(Math.Ceiling(y - 0.5), height);
}
