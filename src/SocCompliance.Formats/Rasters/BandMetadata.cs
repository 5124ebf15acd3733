using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Rasters;

/// <summary>What GDAL records about a band: in its own TIFF tags, or in an <c>.aux.xml</c> file beside the map, which wins.</summary>
internal sealed partial class BandMetadata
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
        string? unit = band?.Element("UnitType")?.Value ?? Item("unittype");
        Description = band?.Element("Description")?.Value ?? Item("description");
        var items = (own?.Elements("Item") ?? [])
            .Where(item => IsFor(item, "sample", index))
            .Select(item => (Name: (string?)item.Attribute("name"), item.Value))
            .Concat(
                (beside?.Elements("Metadata") ?? [])
                    .Concat(band?.Elements("Metadata") ?? [])
                    .Elements("MDI")
                    .Select(item => (Name: (string?)item.Attribute("key"), item.Value))
            );
        string?[] units =
        [
            unit,
            .. items
                .Where(item => item.Name?.Contains("unit", StringComparison.OrdinalIgnoreCase) == true)
                .Select(item => item.Value),
            .. InBrackets().Matches(Description ?? "").Select(match => match.Groups[1].Value),
        ];
        Units = [.. units.OfType<string>().Select(each => Aside().Replace(each, "").Trim())];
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

    /// <summary>Whatever it says of its unit: as one, in other metadata, or in brackets in its description.</summary>
    public IReadOnlyList<string> Units { get; }

    public string? Description { get; }

    public string? Crs { get; }

    /// <summary>GDAL's six numbers, where the file beside the map has them.</summary>
    public double[]? GeoTransform { get; }

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex InBrackets();

    /// <summary>Words that say what a unit is of, as in "g/kg dry soil" and "wt%".</summary>
    [GeneratedRegex(@"\b(of|dry|fine|earth|soil|wt|weight|mass|by|w/w|dw)\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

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
