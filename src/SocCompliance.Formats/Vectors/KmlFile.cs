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
    private const double LargestGapShare = 0.1;
    private const double LongestStepDegrees = 0.5;
    private static readonly int[] TupleWidths = [2, 3];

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
            .GroupBy(HasPolygon)
            .Select(kind => new Layer(
                new InputReading(path, "KML")
                {
                    Layer = entry.Layer,
                    Notes =
                        kind.Count() == features.Count
                            ? []
                            :
                            [
                                $"{Figures.Count(features.Count - kind.Count(), "placemark")} {(kind.Key ? "with no polygon" : "with a polygon")} left out{NamesOf(features.Where(feature => HasPolygon(feature) != kind.Key))}; rows count only the others.",
                            ],
                },
                [.. kind]
            )
            {
                Crs = "EPSG:4326",
            });
    }

    private static bool HasPolygon(Feature feature) => feature.Geometry?.Dimension == Dimension.Surface;

    /// <summary>A line among fields may be a field that was not closed.</summary>
    private static string NamesOf(IEnumerable<Feature> leftOut)
    {
        string[] lines =
        [
            .. leftOut
                .Where(feature => feature.Geometry?.Dimension == Dimension.Curve)
                .Select(feature => feature.Attributes.GetValueOrDefault("name"))
                .OfType<string>()
                .Take(10)
                .Select(name => BundleException.Quote(name)),
        ];
        return lines.Length == 0 ? "" : $", among them the open paths {string.Join(", ", lines)}";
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
            // Google Earth's path tool is often used to draw a field.
            var paths = placemark
                .Descendants("coordinates")
                .Where(path => !path.Ancestors("Polygon").Any())
                .Select(Positions)
                .Where(IsLoop)
                .ToList();
            polygons.AddRange(paths.Select(loop => builder.Polygon([loop])));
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

            string? asPath =
                paths.Count == 0 ? null : $"is drawn as a path{NamedAs(placemark)}, which was closed into a polygon";
            return new Feature(shape, attributes) { Fault = asPath ?? builder.Fault };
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

    private static string NamedAs(XElement placemark) =>
        placemark.Element("name")?.Value.Trim() is { Length: > 0 } name ? $" named {BundleException.Quote(name)}" : "";

    /// <summary>A path that was drawn by hand ends near its start, and seldom on it.</summary>
    private static bool IsLoop(Coordinate[] path) =>
        path.Length >= 4 && path[0].Distance(path[^1]) <= LargestGapShare * ShapeBuilder.Line(path).Length;

    private static Coordinate[] Positions(XElement coordinates) =>
        [
            .. SpacedComma()
                .Replace(coordinates.Value, ",")
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(Tuples)
                .Select(tuple =>
                    tuple is [var x, var y, ..] && new Coordinate(x, y) is { IsValid: true } point
                        ? point
                        : throw new FormatException()
                ),
        ];

    /// <summary>Some writers put commas between points too. Whether each has a height shows in the steps between them.</summary>
    private static IEnumerable<double[]> Tuples(string run)
    {
        double[] numbers = Array.ConvertAll(run.TrimEnd(',').Split(','), Number);
        if (numbers.Length <= 3)
            return [numbers];
        int[] widths = [.. TupleWidths.Where(width => numbers.Length % width == 0 && HasShortSteps(numbers, width))];
        return widths is [var only] ? numbers.Chunk(only) : throw new FormatException();
    }

    private static bool HasShortSteps(double[] numbers, int width) =>
        Enumerable
            .Range(width, numbers.Length - width)
            .All(at => at % width == 2 || Math.Abs(numbers[at] - numbers[at - width]) < LongestStepDegrees);

    private static double Number(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<!\s)\s*,\s*")]
    private static partial Regex SpacedComma();

    [GeneratedRegex(
        @"<tr[^<>]*>\s*<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DescriptionRow();
}
