using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Coordinates;
using SocCompliance.Submissions.Tables;
using SocCompliance.Submissions.Vectors;

namespace SocCompliance.Submissions.Rasters;

/// <summary>A GeoTIFF of stocks. Opening it reads only its tags; its pixels are read a band of rows at a time.</summary>
internal sealed class MapFile
{
    private const int SubfileTag = 254, ExtraSamplesTag = 338, MaskSubfile = 4;

    private readonly TiffImage _image;
    private readonly TiffImage? _mask;
    private readonly BandMetadata _band;

    public MapFile(Bundle bundle, string path, string key)
    {
        BundleFile file = bundle.Require(path, key);
        Path = file.Path;
        var images = TiffDirectory.ReadAll(file);
        _image = new TiffImage(file, images[0]);
        _band = new BandMetadata(file, images[0], bundle.Find($"{file.Path}.aux.xml", key));
        bool hasAlpha = _image.Bands == 2 && images[0].Whole(ExtraSamplesTag) is 1 or 2;
        if (_image.Bands > 1 && !hasAlpha)
            throw Refuse($"It has {_image.Bands} bands, and nothing says which holds the stock. Save that band alone (gdal_translate -b 1).");
        _mask = hasAlpha ? new TiffImage(file, images[0], band: 1)
            : images.Skip(1).FirstOrDefault(image => image.Whole(SubfileTag) == MaskSubfile) is { } inner ? new TiffImage(file, inner)
            : bundle.Find($"{file.Path}.msk", key) is { } outer ? new TiffImage(outer, TiffDirectory.ReadAll(outer)[0])
            : null;
        if (!_image.Samples.IsSupported || _mask is { Samples.IsSupported: false } || (_mask is not null && (_mask.Width, _mask.Height) != (_image.Width, _image.Height)))
            throw Refuse($"It holds {_image.Samples.Name}, or has a predictor or a mask, in a form that soccheck cannot decode. Save it as Float32 with a no-data value.");
        if (!double.IsFinite(_band.Scale + _band.Offset) || _band.Scale == 0)
            throw Refuse("Its scale or offset is 0 or not a number. Save it as Float32 with no scale.");
        if (_band.Unit is { } unit && Quantity.Stock.Factor(unit) is not (null or 1))
            throw Refuse($"It says that its values are in {unit}, and maps must be in t C/ha. Convert it.");

        Grid = ReadGrid(new GeoKeys(images[0]));
        string?[] marks = [_band.NoData is { } value && !double.IsNaN(value) ? $"the value {Figures.Show(value)}" : null, "NaN", _mask is null ? null : "its mask"];
        Reading = new InputReading(Path, "GeoTIFF")
        {
            Key = key,
            Crs = RowGeometry.Describe(Grid.Crs, Grid.Locate(0, 0)),
            Notes =
            [
                $"{Grid.Width} × {Grid.Height} pixels of {Grid.CentreSteps.Across.Length:0.#} × {Grid.CentreSteps.Down.Length:0.#} m, as {_image.Samples.Name}"
                    + (IsScaled ? $" times {Figures.Show(_band.Scale)} plus {Figures.Show(_band.Offset)}." : "."),
                $"No data is marked by {string.Join(" or ", marks.OfType<string>())}.",
            ],
        };
    }

    public string Path { get; }

    public Grid Grid { get; }

    public InputReading Reading { get; }

    public int RowsAtOnce => Math.Min(_image.RowsAtOnce, Grid.Height);

    private bool IsScaled => _band.Scale != 1 || _band.Offset != 0;

    /// <summary>Fills the target with whole rows in t C/ha, with NaN where there is no data.</summary>
    public void ReadRows(int top, int count, float[] target)
    {
        int length = count * Grid.Width;
        _image.ReadRows(top, count, target, _band.NoData ?? double.NaN);
        for (int i = 0; IsScaled && i < length; i++)
            target[i] = (float)(target[i] * _band.Scale + _band.Offset);
        if (_mask is null)
            return;
        float[] mask = System.Buffers.ArrayPool<float>.Shared.Rent(length);
        _mask.ReadRows(top, count, mask, double.NaN);
        for (int i = 0; i < length; i++)
            target[i] = mask[i] > 0 ? target[i] : float.NaN;
        System.Buffers.ArrayPool<float>.Shared.Return(mask);
    }

    /// <summary>Refuses a value that can only be a fill value that was not declared, or another unit.</summary>
    public void RefuseImpossible(int row, float least, float greatest)
    {
        if (least <= -Limits.MapValue / 10 || greatest >= Limits.MapValue)
        {
            throw new BundleException(Path, $"pixel row {row + 1}",
                $"It holds {Figures.Show(greatest >= Limits.MapValue ? greatest : least)}, which is no stock in t C/ha. If that marks no data, declare it (gdal_edit -a_nodata); otherwise convert the map.");
        }
    }

    public BundleException Refuse(string problem) => new(Path, null, problem);

    private Grid ReadGrid(GeoKeys keys)
    {
        Crs crs;
        try
        {
            crs = (_band.Crs is { } stated ? CrsReader.Parse(stated) : keys.Crs()) ?? throw Refuse("The map has no CRS. Assign its coordinate system (gdal_edit -a_srs EPSG:…).");
        }
        catch (FormatException error)
        {
            throw Refuse(error.Message);
        }

        AffineTransformation? toCrs = _band.GeoTransform is [var x, var a, var b, var y, var c, var d] ? new AffineTransformation(a, b, x, c, d, y) : keys.Transformation();
        if (toCrs is null || !toCrs.MatrixEntries.All(double.IsFinite) || !double.IsNormal(toCrs.Determinant))
            throw Refuse("The map does not say where its pixels lie, or has only control points. Export it as a georeferenced GeoTIFF (gdalwarp).");
        var grid = new Grid(_image.Width, _image.Height, crs, toCrs);
        return crs.ToWgs84(grid.Centre.X, grid.Centre.Y) is not null && grid.CentreSteps.AreaM2 is > 1e-6 and < 1e12
            ? grid
            : throw Refuse($"Its coordinates or its pixels' size cannot be in {crs.Name}. Assign its true coordinate system (gdal_edit -a_srs EPSG:…).");
    }
}
