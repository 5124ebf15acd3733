using System.Globalization;
using System.Xml.Linq;
using SocCompliance.Submissions.Bundles;

namespace SocCompliance.Submissions.Rasters;

/// <summary>What GDAL records about a band: in its own TIFF tags, or in an <c>.aux.xml</c> file beside the map, which wins.</summary>
internal sealed class BandMetadata
{
    private const int MetadataTag = 42112, NoDataTag = 42113;

    private readonly string _path;

    public BandMetadata(BundleFile file, TiffDirectory tags, BundleFile? sidecar)
    {
        _path = file.Path;
        XElement? own = tags.Text(MetadataTag) is { Length: > 0 } xml ? XmlFile.Parse(new StringReader(xml), file.Path) : null;
        XElement? beside = sidecar is null ? null : XmlFile.Read(sidecar, Limits.DeclarationBytes), band = beside?.Element("PAMRasterBand");
        NoData = Number(band?.Element("NoDataValue")?.Value ?? tags.Text(NoDataTag));
        Scale = Number(band?.Element("Scale")?.Value ?? Item("scale")) ?? 1;
        Offset = Number(band?.Element("Offset")?.Value ?? Item("offset")) ?? 0;
        Unit = band?.Element("UnitType")?.Value ?? Item("unittype");
        Crs = beside?.Element("SRS")?.Value is { Length: > 0 } crs ? crs : null;
        GeoTransform = beside?.Element("GeoTransform")?.Value.Split(',').Select(part => Number(part) ?? double.NaN).ToArray();

        string? Item(string role) => own?.Elements("Item").FirstOrDefault(item => (string?)item.Attribute("role") == role && (string?)item.Attribute("sample") is null or "0")?.Value;
    }

    public double? NoData { get; }

    public double Scale { get; }

    public double Offset { get; }

    public string? Unit { get; }

    public string? Crs { get; }

    /// <summary>GDAL's six numbers, where the file beside the map has them.</summary>
    public double[]? GeoTransform { get; }

    private double? Number(string? text) => text?.Trim().ToLowerInvariant() switch
    {
        null or "" => null,
        "nan" or "-nan" or "inf" or "-inf" or "1.#qnan" or "-1.#ind" => double.NaN,
        var digits => double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new BundleException(_path, null, $"Its no-data value, scale or offset, {BundleException.Quote(text)}, is not a number. Export the map again."),
    };
}
