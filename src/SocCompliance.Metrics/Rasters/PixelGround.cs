using System.Collections.Concurrent;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Rasters;

/// <summary>The ground that one step along a row and one step down a column cover, as vectors in metres.</summary>
internal sealed record PixelSteps(Point3 Across, Point3 Down)
{
    public double AreaM2 => Math.Sqrt(Math.Max(0, Across.Dot(Across) * Down.Dot(Down) - Math.Pow(Across.Dot(Down), 2)));

    public double DistanceM(double columns, double rows) => (columns * Across + rows * Down).Length;
}

/// <summary>How a grid of pixels lies on the ellipsoid, whatever its projection.</summary>
/// <param name="locate">The place at a column and a row, both counted from the first pixel's outer corner.</param>
/// <param name="pixelM">About how long a pixel is.</param>
internal sealed class PixelGround(Func<double, double, GeoPoint> locate, double pixelM)
{
    // A pixel's area changes so slowly that it is linear across this distance to a few parts in a million.
    private const double LongestTileM = 16_000;
    private const int WidestShift = 7;

    private readonly int _tileShift = Math.Clamp((int)Math.Log2(LongestTileM / pixelM), 0, WidestShift);
    private readonly ConcurrentDictionary<long, Tile> _tiles = new();

    // Rows are walked in order, so the tile that is wanted is nearly always the last one used at its column.
    private readonly Tile?[] _latest = new Tile?[1024];

    public Point3 Position(double column, double row) => Ellipsoid.Wgs84.ToEarthCentred(locate(column, row));

    public PixelSteps StepsNear(int column, int row) => TileOf(column, row).Steps;

    /// <summary>The area of the pixel whose centre is at this column, in the middle of the row.</summary>
    public double AreaHa(double column, int row)
    {
        Tile tile = TileOf((int)Math.Floor(column), row);
        return (tile.Area + tile.AreaAcross * (column - tile.Column) + tile.AreaDown * (row + 0.5 - tile.Row))
            / EllipsoidalArea.SquareMetresPerHectare;
    }

    public double AreaHa(PixelRuns pixels)
    {
        double area = 0;
        for (int row = pixels.Top; row < pixels.Bottom; row++)
        {
            foreach (Run run in pixels[row])
                area += (run.End - run.Start) * AreaHa((run.Start + run.End) / 2.0, row);
        }

        return area;
    }

    private Tile TileOf(int column, int row)
    {
        long key = ((long)(row >> _tileShift) << 32) | (uint)(column >> _tileShift);
        ref Tile? latest = ref _latest[key & (_latest.Length - 1)];
        return latest is { } tile && tile.Key == key ? tile : latest = _tiles.GetOrAdd(key, MakeTile, this);
    }

    private static Tile MakeTile(long key, PixelGround ground)
    {
        double half = (1 << ground._tileShift) / 2.0;
        double column = ((int)key << ground._tileShift) + half,
            row = ((int)(key >> 32) << ground._tileShift) + half;
        PixelSteps steps = ground.Steps(column, row);
        return new Tile(
            key,
            column,
            row,
            steps,
            steps.AreaM2,
            ground.Steps(column + 0.5, row).AreaM2 - ground.Steps(column - 0.5, row).AreaM2,
            ground.Steps(column, row + 0.5).AreaM2 - ground.Steps(column, row - 0.5).AreaM2
        );
    }

    private PixelSteps Steps(double column, double row) =>
        new(
            Position(column + 0.5, row) - Position(column - 0.5, row),
            Position(column, row + 0.5) - Position(column, row - 0.5)
        );

    private sealed record Tile(
        long Key,
        double Column,
        double Row,
        PixelSteps Steps,
        double Area,
        double AreaAcross,
        double AreaDown
    );
}
