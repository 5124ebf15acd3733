using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Vectors;

/// <summary>Google Earth's KML. Its polygons and its points are offered as two layers, since one file often has both.</summary>
internal static partial class KmlFile
{
    /// <param name="files">One file, or all those of a KMZ.</param>
    /// <param name="entry">Its layer, if it names one, is a folder.</param>
    public static IEnumerable<Layer> Read(IReadOnlyList<BundleFile> files, FileEntry entry)
    {
        string path = files[0].Path;
        var roots = files.Select(file => XmlFile.Read(file, Limits.TableBytes, entry.Encoding)).ToList();
        if (
            roots
                .SelectMany(root => root.Descendants("NetworkLink"))
                .Select(link => link.Descendants("href").FirstOrDefault()?.Value.Trim() ?? "")
                .FirstOrDefault(link => !files.Any(file => file.Path.EndsWith($"/{link}", StringComparison.Ordinal))) is
            { } outside
        )
        {
            throw new BundleException(
                path,
                null,
                $"It links to {BundleException.Quote(outside)}, and soccheck follows no links. Save the features themselves in the file."
            );
        }

        var placemarks = roots.SelectMany(root => root.DescendantsAndSelf("Placemark")).ToList();
        if (entry.Layer is { } folder)
        {
            string[] folders = [.. placemarks.SelectMany(FoldersOf).Distinct()];
            if (
                placemarks.RemoveAll(placemark =>
                    !FoldersOf(placemark).Contains(folder, StringComparer.OrdinalIgnoreCase)
                ) > 0
                && placemarks.Count == 0
            )
                throw new BundleException(
                    path,
                    null,
                    $"It has no folder '{folder}', which {entry.Key}.layer names.{Names.Suggest(folder, folders)}"
                );
        }

        var features = placemarks.Select((placemark, index) => ReadFeature(placemark, path, index + 1)).ToList();
        return features
            .GroupBy(feature => feature.Geometry?.Dimension == Dimension.Surface)
            .Select(kind => new Layer(
                new InputReading(path, "KML")
                {
                    Layer = entry.Layer,
                    Notes =
                        kind.Count() == features.Count
                            ? []
                            :
                            [
                                $"{Figures.Count(features.Count - kind.Count(), "placemark")} {(kind.Key ? "with no polygon" : "with a polygon")} left out; rows count only the others.",
                            ],
                },
                [.. kind]
            )
            {
                Crs = "EPSG:4326",
            });
    }

    private static IEnumerable<string> FoldersOf(XElement placemark) =>
        placemark.Ancestors().Select(folder => folder.Element("name")?.Value.Trim()).OfType<string>();

    private static Feature ReadFeature(XElement placemark, string path, int number)
    {
        var attributes = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (
            XElement data in placemark
                .Elements("ExtendedData")
                .Descendants()
                .Where(data => data.Name.LocalName is "Data" or "SimpleData" && data.Attribute("name") is not null)
        )
            attributes[data.Attribute("name")!.Value] = data.Name == "Data" ? data.Element("value")?.Value : data.Value;

        // ArcGIS writes the attributes only as a table in the description.
        foreach (
            Match row in attributes.Count == 0
                ? DescriptionRow().Matches(placemark.Element("description")?.Value ?? "").ToList()
                : []
        )
            attributes[WebUtility.HtmlDecode(row.Groups[1].Value).Trim()] = WebUtility.HtmlDecode(row.Groups[2].Value);

        var builder = new ShapeBuilder();
        try
        {
            var polygons = placemark
                .Descendants("Polygon")
                .Select(polygon =>
                    (Geometry)
                        builder.Polygon(
                            polygon
                                .Elements("outerBoundaryIs")
                                .Concat(polygon.Elements("innerBoundaryIs"))
                                .Descendants("coordinates")
                                .Select(Positions)
                        )
                )
                .ToList();
            Geometry shape = ShapeBuilder.Collect(
                polygons.Count > 0
                    ? polygons
                    : placemark.Descendants("coordinates").Select(Positions).Select(ShapeBuilder.Line)
            );
            if (placemark.Element("name")?.Value is { } name)
            {
                attributes.TryAdd("name", name);
                if (polygons.Count == 0)
                    attributes.TryAdd("id", name);
            }

            return new Feature(shape, attributes) { Fault = builder.Fault };
        }
        catch (FormatException)
        {
            throw new BundleException(
                path,
                $"placemark {number}",
                "Its coordinates are not pairs of numbers as longitude,latitude. Export the file again."
            );
        }
    }

    private static Coordinate[] Positions(XElement coordinates) =>
        [
            .. SpacedComma()
                .Replace(coordinates.Value, ",")
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(tuple =>
                    tuple.Split(',') is [var x, var y, ..] and { Length: <= 3 }
                    && new Coordinate(Number(x), Number(y)) is { IsValid: true } point
                        ? point
                        : throw new FormatException()
                ),
        ];

    private static double Number(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<!\s)\s*,\s*")]
    private static partial Regex SpacedComma();

    [GeneratedRegex(
        @"<tr[^<>]*>\s*<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DescriptionRow();
}
