using System.Buffers;
using System.Runtime.CompilerServices;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Rasters;

/// <summary>Tiles laid on the least grid that holds them all. Ground that no tile covers has no data.</summary>
internal sealed class Mosaic
{
    // One value that is stored in two ways, such as a float and a scaled integer, differs by this share of itself.
    private const float Rounding = 1e-6f;

    private readonly string _unit;

    public Mosaic(IReadOnlyList<MapTile> tiles, MapEntry entry)
    {
        _unit = entry.Quantity.Unit;
        MapTile first = tiles[0];
        List<PlacedTile> placed = [new(first, 0, 0), .. tiles.Skip(1).Select(tile => PlaceBeside(first, tile, entry))];
        int left = placed.Min(tile => tile.Left),
            top = placed.Min(tile => tile.Top);
        int width = placed.Max(tile => tile.Right) - left,
            height = placed.Max(tile => tile.Bottom) - top;
        long pixels = Math.Max((long)width * height, tiles.Sum(tile => (long)tile.Grid.Width * tile.Grid.Height));
        if (width > Limits.MapSide || height > Limits.MapSide || pixels > Limits.MapPixels)
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                entry.Key,
                $"The tiles that match '{entry.Path}' span {width} by {height} pixels, and count for {pixels}. "
                    + $"The limits are {Limits.MapSide} a side and {Limits.MapPixels} in all. "
                    + "Narrow the pattern, or split the submission."
            );
        }

        Tiles = placed.ConvertAll(tile => new PlacedTile(tile.File, tile.Left - left, tile.Top - top));
        Grid = tiles.Count == 1 ? first.Grid : first.Grid.Window(left, top, width, height);
        RowsAtOnce = Math.Min(tiles.Max(tile => tile.RowsAtOnce), Limits.PixelsAtOnce / width);
    }

    /// <summary>In order of path.</summary>
    public IReadOnlyList<PlacedTile> Tiles { get; }

    public Grid Grid { get; }

    public int RowsAtOnce { get; }

    /// <summary>Fills the target with whole rows. Where tiles overlap, a value wins over no data.</summary>
    /// <exception cref="BundleException">Two tiles give one pixel different values.</exception>
    public void ReadRows(int top, int count, float[] target)
    {
        if (Tiles is [var only])
        {
            only.File.ReadRows(top, count, target);
            return;
        }

        target.AsSpan(0, count * Grid.Width).Fill(float.NaN);
        foreach (PlacedTile tile in Tiles.Where(tile => tile.Top < top + count && tile.Bottom > top))
            Lay(tile, top, Math.Min(top + count, tile.Bottom), target);
    }

    private static PlacedTile PlaceBeside(MapTile first, MapTile tile, MapEntry entry) =>
        first.Grid.OffsetOf(tile.Grid) is var (left, top)
            ? new PlacedTile(tile, left, top)
            : throw new BundleException(
                tile.Path,
                null,
                $"Its pixels are not on the grid of {first.Path}, and both match {entry.Key}. "
                    + "Export the tiles with one CRS, pixel size and alignment (gdalwarp -tap), or narrow the pattern."
            );

    /// <summary>Returns the first column at which both rows have a value and differ, or else null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? Merge(ReadOnlySpan<float> own, Span<float> laid)
    {
        for (int column = 0; column < own.Length; column++)
        {
            if (float.IsNaN(laid[column]))
                laid[column] = own[column];
            else if (Math.Abs(laid[column] - own[column]) > Rounding * Math.Abs(laid[column]))
                return column;
        }

        return null;
    }

    private void Lay(PlacedTile tile, int top, int bottom, float[] target)
    {
        int width = tile.File.Grid.Width,
            step = tile.File.RowsAtOnce;
        float[] pixels = ArrayPool<float>.Shared.Rent(step * width);
        for (int start = Math.Max(top, tile.Top), end; start < bottom; start = end)
        {
            // Stopping where the tile's own strips end unpacks none of them twice.
            end = Math.Min(bottom, start + step - (start - tile.Top) % step);
            tile.File.ReadRows(start - tile.Top, end - start, pixels);
            for (int row = start; row < end; row++)
            {
                Span<float> own = pixels.AsSpan((row - start) * width, width);
                Span<float> laid = target.AsSpan((row - top) * Grid.Width + tile.Left, width);
                if (Merge(own, laid) is { } column)
                    throw Disagreement(tile, column, row, own[column], laid[column]);
            }
        }

        ArrayPool<float>.Shared.Return(pixels);
    }

    private BundleException Disagreement(PlacedTile tile, int ownColumn, int row, float own, float laid)
    {
        var earlier = Tiles.TakeWhile(other => other != tile).Where(other => other.Holds(tile.Left + ownColumn, row));
        return new BundleException(
            tile.File.Path,
            $"pixel row {row - tile.Top + 1}, column {ownColumn + 1}",
            $"It gives {Figures.Precise(own)} {_unit}, and {string.Join(" or ", earlier.Select(at => at.File.Path))} "
                + $"gives {Figures.Precise(laid)} for the same ground. "
                + "Cut the tiles so that they do not overlap, or narrow the pattern to one map's tiles."
        );
    }
}
