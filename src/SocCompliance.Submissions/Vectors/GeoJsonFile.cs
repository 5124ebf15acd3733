using System.Text.Json;
using NetTopologySuite.Geometries;
using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Json;

namespace SocCompliance.Submissions.Vectors;

/// <summary>GeoJSON (RFC 7946), with the <c>crs</c> member of its 2008 form. Heights are dropped.</summary>
internal static class GeoJsonFile
{
    public static Layer Read(BundleFile file, FileEntry entry)
    {
        using var json = new JsonFile(file, Limits.TableBytes, entry.Encoding, nanIsNull: true);
        var root = new JsonSection(json.Root, "");
        var features = new List<Feature>();
        try
        {
            IEnumerable<JsonElement> items = root.Text("type") switch
            {
                "FeatureCollection" => json.Root.GetProperty("features").EnumerateArray(),
                null or "Topology" => throw new BundleException(file.Path, null, "It is JSON, but not GeoJSON. Export it as a GeoJSON FeatureCollection."),
                _ => [json.Root],
            };
            foreach (JsonElement item in items)
                features.Add(ReadFeature(item));
            return new Layer(new InputReading(file.Path, "GeoJSON") { Encoding = json.Encoding }, features) { Crs = CrsOf(root["crs"]), AssumesWgs84 = true };
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException or FormatException or IndexOutOfRangeException)
        {
            throw new BundleException(file.Path, $"feature {features.Count + 1}",
                "It is not valid GeoJSON: it needs a known \"type\", and \"coordinates\" of numbers nested as that type asks. Export the layer again.");
        }
    }

    private static string? CrsOf(JsonSection crs) =>
        !crs.Exists ? null : crs.AsText ?? crs["properties"].Text("name") ?? (crs["properties"].Number("code") is { } code ? $"EPSG:{code}" : crs.Element.GetRawText());

    private static Feature ReadFeature(JsonElement item)
    {
        var attributes = new Dictionary<string, object?>();
        bool isFeature = item.GetProperty("type").ValueEquals("Feature");
        if (item.TryGetProperty("properties", out var properties) && properties.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in properties.EnumerateObject())
                attributes[property.Name] = Value(property.Value);
        }

        if (item.TryGetProperty("id", out var id) && !attributes.Keys.Any(key => key.Equals("id", StringComparison.OrdinalIgnoreCase)))
            attributes["id"] = Value(id);
        var builder = new ShapeBuilder();
        JsonElement geometry = !isFeature ? item : item.TryGetProperty("geometry", out var given) ? given : default;
        return new Feature(geometry.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined ? null : ReadGeometry(geometry, builder), attributes) { Fault = builder.Fault };
    }

    private static object? Value(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.Number => value.TryGetInt64(out long whole) ? whole : (object)value.GetDouble(),
        _ => value.ToString(),
    };

    private static Geometry ReadGeometry(JsonElement geometry, ShapeBuilder builder)
    {
        string? type = geometry.GetProperty("type").GetString();
        if (type == "GeometryCollection")
            return ShapeBuilder.Collect(geometry.GetProperty("geometries").EnumerateArray().Select(part => ReadGeometry(part, builder)));
        JsonElement coordinates = geometry.GetProperty("coordinates");
        return type switch
        {
            _ when coordinates.GetArrayLength() == 0 => ShapeBuilder.Collect([]),
            "Point" => ShapeBuilder.Factory.CreatePoint(Position(coordinates)),
            "MultiPoint" => ShapeBuilder.Factory.CreateMultiPointFromCoords(Positions(coordinates)),
            "LineString" => ShapeBuilder.Line(Positions(coordinates)),
            "MultiLineString" => ShapeBuilder.Collect(coordinates.EnumerateArray().Select(line => ShapeBuilder.Line(Positions(line)))),
            "Polygon" => builder.Polygon(coordinates.EnumerateArray().Select(Positions)),
            "MultiPolygon" => ShapeBuilder.Collect(coordinates.EnumerateArray().Select(polygon => builder.Polygon(polygon.EnumerateArray().Select(Positions)))),
            _ => throw new FormatException(),
        };
    }

    private static Coordinate[] Positions(JsonElement list) => [.. list.EnumerateArray().Select(Position)];

    private static Coordinate Position(JsonElement pair) => new(pair[0].GetDouble(), pair[1].GetDouble());
}
