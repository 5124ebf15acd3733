using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Rasters;

/// <summary>A map, in one GeoTIFF or several. Opening it reads only their tags.</summary>
internal sealed class MapFile
{
    private static readonly string[] SidecarEndings = [".aux.xml", ".msk", ".ovr"];

    private readonly Mosaic _mosaic;
    private readonly MapQuantity _quantity;

    public MapFile(Bundle bundle, MapEntry entry)
    {
        var files = WithoutSidecars(FilePattern.Match(bundle, entry.Path, entry.Key));
        _mosaic = new Mosaic(files.ConvertAll(file => new MapTile(bundle, file, entry)), entry);
        _quantity = entry.Quantity;
        Path = files is [var only] ? only.Path : entry.Path;
    }

    /// <summary>Its file, or the pattern that its tiles match.</summary>
    public string Path { get; }

    public Grid Grid => _mosaic.Grid;

    public int RowsAtOnce => _mosaic.RowsAtOnce;

    /// <summary>One for each file.</summary>
    public IEnumerable<InputReading> Readings =>
        _mosaic.Tiles is [var only] ? [only.File.Reading] : _mosaic.Tiles.Select(ReadingAmongOthers);

    /// <summary>Fills the target with whole rows in the quantity's unit, with NaN where there is no data.</summary>
    public void ReadRows(int top, int count, float[] target) => _mosaic.ReadRows(top, count, target);

    /// <summary>The first file that holds a pixel, and where. Beyond all tiles, it is the pixel of the whole.</summary>
    public (string Path, int Column, int Row) SourceOf(int column, int row) =>
        _mosaic.Tiles.FirstOrDefault(tile => tile.Holds(column, row)) is { } holder
            ? (holder.File.Path, column - holder.Left, row - holder.Top)
            : (Path, column, row);

    /// <summary>Refuses a value that can only be a fill value that was not declared, or another unit.</summary>
    public void RefuseImpossible(int row, float least, float greatest)
    {
        if (least <= _quantity.Floor || greatest >= _quantity.Ceiling)
            throw Impossible(row, greatest >= _quantity.Ceiling ? greatest : least);
    }

    public BundleException Refuse(string problem) => new(Path, null, problem);

    /// <summary>A pattern such as <c>maps/*</c> also matches what a GIS leaves beside each tile.</summary>
    private static List<BundleFile> WithoutSidecars(IReadOnlyList<BundleFile> files)
    {
        var sidecars = files
            .SelectMany(file =>
                SidecarEndings
                    .Select(ending => file.Path + ending)
                    .Concat(
                        WorldFile
                            .NamesBeside(file.Path)
                            .Append(System.IO.Path.ChangeExtension(file.Path, ".prj"))
                            .Where(name => name != file.Path)
                    )
            )
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. files.Where(file => !sidecars.Contains(file.Path))];
    }

    private BundleException Impossible(int row, float value)
    {
        PlacedTile holder = _mosaic.Tiles.Where(tile => tile.Top <= row && row < tile.Bottom).First(HoldsValue);
        return holder.File.Impossible(row - holder.Top, value);

        bool HoldsValue(PlacedTile tile)
        {
            float[] pixels = new float[tile.File.Grid.Width];
            tile.File.ReadRows(row - tile.Top, 1, pixels);
            return pixels.Contains(value);
        }
    }

    private InputReading ReadingAmongOthers(PlacedTile tile, int index)
    {
        string note =
            $"Tile {index + 1} of the {Figures.Show(_mosaic.Tiles.Count)} that match {Path}. "
            + $"It starts at column {tile.Left + 1} and row {tile.Top + 1} of their {Grid.Width} × {Grid.Height} pixels.";
        return tile.File.Reading with { Notes = [.. tile.File.Reading.Notes, note] };
    }
}
