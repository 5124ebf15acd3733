using System.Globalization;
using System.Xml.Linq;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Rasters;

/// <summary>What GDAL records about a band: in its own TIFF tags, or in an <c>.aux.xml</c> file beside the map, which wins.</summary>
internal sealed class BandMetadata
{
    private const int MetadataTag = 42112,
        NoDataTag = 42113;

    private readonly string _path;

    /// <param name="file">The map.</param>
    /// <param name="tags">Those of its main image.</param>
    /// <param name="sidecar">The file beside it, if there is one.</param>
    /// <param name="index">The band, from 0.</param>
    public BandMetadata(BundleFile file, TiffDirectory tags, BundleFile? sidecar, int index)
    {
        _path = file.Path;
        XElement? own = tags.Text(MetadataTag) is { Length: > 0 } xml
            ? XmlFile.Parse(new StringReader(xml), file.Path)
            : null;
        XElement? beside = sidecar is null ? null : XmlFile.Read(sidecar, Limits.DeclarationBytes);

        // The tags count bands from 0, and the file beside the map from 1.
        XElement? band = beside?.Elements("PAMRasterBand").FirstOrDefault(one => IsFor(one, "band", index + 1));
        NoData = Number(band?.Element("NoDataValue")?.Value ?? tags.Text(NoDataTag));
        Scale = Number(band?.Element("Scale")?.Value ?? Item("scale")) ?? 1;
        Offset = Number(band?.Element("Offset")?.Value ?? Item("offset")) ?? 0;
        Unit = band?.Element("UnitType")?.Value ?? Item("unittype");
        Description = band?.Element("Description")?.Value ?? Item("description");
        Crs = beside?.Element("SRS")?.Value is { Length: > 0 } crs ? crs : null;
        GeoTransform = beside
            ?.Element("GeoTransform")
            ?.Value.Split(',')
            .Select(part => Number(part) ?? double.NaN)
            .ToArray();

        string? Item(string role) =>
            own
                ?.Elements("Item")
                .FirstOrDefault(item => (string?)item.Attribute("role") == role && IsFor(item, "sample", index))
                ?.Value;
    }

    public double? NoData { get; }

    public double Scale { get; }

    public double Offset { get; }

    public string? Unit { get; }

    public string? Description { get; }

    public string? Crs { get; }

    /// <summary>GDAL's six numbers, where the file beside the map has them.</summary>
    public double[]? GeoTransform { get; }

    /// <summary>An element that names no band is for all of them.</summary>
    private static bool IsFor(XElement element, string attribute, int number) =>
        element.Attribute(attribute) is not { } named || named.Value == number.ToString(CultureInfo.InvariantCulture);

    private double? Number(string? text) =>
        text?.Trim().ToLowerInvariant() switch
        {
            null or "" => null,
            "nan" or "-nan" or "inf" or "-inf" or "1.#qnan" or "-1.#ind" => double.NaN,
            var digits => double.TryParse(
                digits.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double number
            )
                ? number
                : throw new BundleException(
                    _path,
                    null,
                    $"Its no-data value, scale or offset, {BundleException.Quote(text)}, is not a number. Export the map again."
                ),
        };
}
