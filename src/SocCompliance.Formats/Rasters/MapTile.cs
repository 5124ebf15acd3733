using System.Buffers;
using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Rasters;

/// <summary>One band of one GeoTIFF: a whole map, or a tile of one. Its pixels are read some rows at a time.</summary>
internal sealed class MapTile
{
    private const int SubfileTag = 254,
        MaskSubfile = 4;

    // The usual huge marks for no data, the least and the greatest float, are often declared to a few digits.
    private const double RoundedMarksFrom = 1e30,
        RoundedMarkShare = 1e-3;

    private readonly MapEntry _entry;
    private readonly TiffImage _image;
    private readonly TiffImage? _mask;
    private readonly BandMetadata _band;
    private readonly double _unitFactor;

    public MapTile(Bundle bundle, BundleFile file, MapEntry entry)
    {
        (Path, _entry, _unitFactor) = (file.Path, entry, entry.Factor);
        var images = TiffDirectory.ReadAll(file);
        var bands = BandChoice.Of(Path, images[0], entry);
        _image = new TiffImage(file, images[0], bands.Values);
        _band = new BandMetadata(file, images[0], bundle.Find($"{Path}.aux.xml", entry.Key), bands.Values);
        _mask = FindMask(bundle, file, images, bands);
        RequireDecodable();
        foreach (string unit in _band.Units)
            RequireUnitAgrees(unit);
        Grid = ReadGrid(new GeoKeys(images[0]), bundle);
        Reading = new InputReading(Path, "GeoTIFF")
        {
            Key = entry.Key,
            Crs = RowGeometry.Describe(Grid.Crs, Grid.Locate(0, 0)),
            Notes = [.. Notes(bands)],
        };
    }

    public string Path { get; }

    public Grid Grid { get; }

    public InputReading Reading { get; }

    public int RowsAtOnce => Math.Min(_image.RowsAtOnce, Grid.Height);

    private MapQuantity Quantity => _entry.Quantity;

    private string Warp => $"gdalwarp -t_srs EPSG:4326 \"{Path}\" converted.tif";

    private bool IsScaled => _band.Scale != 1 || _band.Offset != 0;

    /// <summary>Fills the target with whole rows in the quantity's unit, with NaN where there is no data.</summary>
    public void ReadRows(int top, int count, float[] target)
    {
        int length = count * Grid.Width;
        _image.ReadRows(top, count, target, _band.NoData ?? double.NaN);
        if (_band.NoData is { } mark && Math.Abs(mark) > RoundedMarksFrom)
            BlankNear(mark, target.AsSpan(0, length));
        for (int i = 0; IsScaled && i < length; i++)
            target[i] = (float)(target[i] * _band.Scale + _band.Offset);
        if (_mask is not null)
        {
            float[] mask = ArrayPool<float>.Shared.Rent(length);
            _mask.ReadRows(top, count, mask, double.NaN);
            for (int i = 0; i < length; i++)
                target[i] = mask[i] > 0 ? target[i] : float.NaN;
            ArrayPool<float>.Shared.Return(mask);
        }

        if (_unitFactor != 1)
            ConvertUnit(top, target.AsSpan(0, length));
    }

    /// <summary>The refusal of a converted value that the quantity cannot have.</summary>
    public BundleException Impossible(int row, double value) =>
        new(
            Path,
            $"pixel row {row + 1}",
            $"It holds {Figures.Show(value / _unitFactor)}, which is no {Quantity.Name} in {_entry.Unit ?? Quantity.Unit}. "
                + "If that marks no data, declare it (gdal_edit -a_nodata); "
                + $"otherwise give the map's true unit as {_entry.Key}.unit."
        );

    private static void BlankNear(double mark, Span<float> pixels)
    {
        double stored = Math.Clamp(mark, float.MinValue, float.MaxValue);
        double tolerance = Math.Abs(stored) * RoundedMarkShare;
        for (int i = 0; i < pixels.Length; i++)
        {
            if (Math.Abs(pixels[i] - stored) <= tolerance)
                pixels[i] = float.NaN;
        }
    }

    private void ConvertUnit(int top, Span<float> pixels)
    {
        for (int i = 0; i < pixels.Length; i++)
        {
            // Once converted from a small unit, an undeclared fill value of -9999 would pass for a true one.
            if (pixels[i] <= Quantity.Floor)
                throw Impossible(top + i / Grid.Width, pixels[i] * _unitFactor);

            // An overflow to infinity would count as no data.
            pixels[i] = (float)Math.Min(pixels[i] * _unitFactor, float.MaxValue);
        }
    }

    private TiffImage? FindMask(Bundle bundle, BundleFile file, List<TiffDirectory> images, BandChoice bands)
    {
        if (bands.Alpha is { } alpha)
            return new TiffImage(file, images[0], alpha);
        if (images.Skip(1).FirstOrDefault(image => image.Whole(SubfileTag) == MaskSubfile) is { } inner)
            return Mask(file, inner);
        BundleFile? outer = bundle.Find($"{Path}.msk", _entry.Key);
        return outer is not null ? Mask(outer, TiffDirectory.ReadAll(outer)[0]) : null;

        // A mask serves all bands, or has a band for each.
        TiffImage Mask(BundleFile holder, TiffDirectory tags) =>
            new(holder, tags, TiffImage.BandsIn(tags) == bands.Count ? bands.Values : 0);
    }

    private void RequireDecodable()
    {
        bool maskFits =
            _mask is null
            || (_mask.Samples.IsSupported && (_mask.Width, _mask.Height) == (_image.Width, _image.Height));
        if (!_image.Samples.IsSupported || !maskFits)
        {
            throw Refuse(
                $"It holds {_image.Samples.Name}, or has a predictor or a mask, in a form that soccheck "
                    + $"cannot decode. Convert it: gdal_translate -ot Float32 \"{Path}\" converted.tif"
            );
        }

        if (!double.IsFinite(_band.Scale + _band.Offset) || _band.Scale == 0)
            throw Refuse("Its scale or offset is 0 or not a number. Save it as Float32 with no scale.");
    }

    private void RequireUnitAgrees(string own)
    {
        if (Quantity.Mistaken?.Invoke(own) is { } other)
            throw Refuse(
                $"It says that its values are in {own}, which is {other}, and no {Quantity.Name}. Give a map in {Quantity.Unit}."
            );
        if (Quantity.Units.Factor(own) is not { } factor || factor == _unitFactor)
            return;
        string conflict = _entry.Unit is null
            ? $"a map with no declared unit must be in {Quantity.Unit}. {_entry.HowToSet("unit", $"\"{own}\"")}"
            : $"{_entry.Key}.unit says {_entry.Unit}. Correct the one that is wrong.";
        throw Refuse($"It says that its values are in {own}, and {conflict}");
    }

    private IEnumerable<string> Notes(BandChoice bands)
    {
        string scaling = IsScaled ? $" times {Figures.Show(_band.Scale)} plus {Figures.Show(_band.Offset)}" : "";
        string pixel = $"{Grid.CentreSteps.Across.Length:0.#} × {Grid.CentreSteps.Down.Length:0.#} m";
        yield return $"{Grid.Width} × {Grid.Height} pixels of {pixel}, as {_image.Samples.Name}{scaling}.";

        string? fill = _band.NoData is { } value && !double.IsNaN(value) ? $"the value {Figures.Show(value)}" : null;
        string?[] marks = [fill, "NaN", _mask is null ? null : "its mask"];
        yield return $"No data is marked by {string.Join(" or ", marks.OfType<string>())}.";

        string name = _band.Description is { Length: > 0 } text ? $", {BundleException.Quote(text)}," : "";
        string unit =
            _unitFactor == 1
                ? Quantity.Unit
                : $"{Quantity.Units.Spelling(_entry.Unit!)}, "
                    + $"and multiplied by {Figures.Precise(_unitFactor)} for {Quantity.Unit}";
        yield return $"Band {bands.Values + 1} of {bands.Count}{name} is read as {unit}.";
    }

    private BundleException Refuse(string problem) => new(Path, null, problem);

    private Crs? CrsBeside(Bundle bundle) =>
        bundle.Find(System.IO.Path.ChangeExtension(Path, ".prj"), _entry.Key) is { } file
            ? CrsReader.Parse(new TextFile(file, Limits.DeclarationBytes).ReadToEnd())
            : null;

    private Grid ReadGrid(GeoKeys keys, Bundle bundle)
    {
        Crs crs;
        try
        {
            crs = (_band.Crs is { } stated ? CrsReader.Parse(stated) : keys.Crs() ?? CrsBeside(bundle))
                ?? throw Refuse("The map has no CRS. Assign its coordinate system (gdal_edit -a_srs EPSG:…).");
        }
        catch (UnconvertibleCrsException error)
        {
            throw Refuse($"{error.Message} Convert the map: {Warp}");
        }
        catch (FormatException error)
        {
            throw Refuse(error.Message);
        }

        AffineTransformation? toCrs = _band.GeoTransform is [var x, var a, var b, var y, var c, var d]
            ? new AffineTransformation(a, b, x, c, d, y)
            : keys.Transformation() ?? WorldFile.Beside(bundle, Path, _entry.Key);
        if (toCrs is null || !toCrs.MatrixEntries.All(double.IsFinite) || !double.IsNormal(toCrs.Determinant))
        {
            throw Refuse(
                "The map does not say where its pixels lie, or has only control points. "
                    + $"Add its world file (.tfw), or convert it: {Warp}"
            );
        }

        var grid = new Grid(_image.Width, _image.Height, crs, toCrs);
        return crs.ToWgs84(grid.Centre.X, grid.Centre.Y) is not null && grid.CentreSteps.AreaM2 is > 1e-6 and < 1e12
            ? grid
            : throw Refuse(
                $"Its coordinates or its pixels' size cannot be in {crs.Name}. "
                    + "Assign its true coordinate system (gdal_edit -a_srs EPSG:…)."
            );
    }
}
