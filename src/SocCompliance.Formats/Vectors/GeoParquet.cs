using System.Text.Json;
using Parquet;
using Parquet.Schema;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Json;

namespace SocCompliance.Formats.Vectors;

/// <summary>GeoParquet with its shapes as WKB, in which fiboa publishes field boundaries. Nested columns are left out.</summary>
internal static class GeoParquet
{
    public static Layer Read(BundleFile file)
    {
        try
        {
            return ReadAsync(file).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not BundleException)
        {
            // The library throws many kinds of exception on a damaged file, and each means the same here.
            throw Refuse(
                file,
                "It cannot be read as Parquet: it is damaged, or has columns that soccheck cannot decode."
            );
        }
    }

    private static async Task<Layer> ReadAsync(BundleFile file)
    {
        using var bytes = new MemoryStream(file.ReadAll(Limits.TableBytes));
        ParquetReader reader = await ParquetReader.CreateAsync(bytes).ConfigureAwait(false);
        await using (reader.ConfigureAwait(false))
        {
            RefuseTooLarge(file, reader);
            var geo = new JsonSection(JsonElement.Parse(reader.CustomMetadata.GetValueOrDefault("geo", "{}")), "");
            string shapeColumn = geo.Text("primary_column") ?? "geometry";
            JsonSection shapes = geo["columns"][shapeColumn];
            if (shapes.Text("encoding") != "WKB")
                throw Refuse(file, "It is Parquet with no column of shapes as WKB.");
            var features = new List<Feature>();
            for (int index = 0; index < reader.RowGroupCount; index++)
            {
                using ParquetRowGroupReader group = reader.OpenRowGroupReader(index);
                var columns = new Dictionary<string, object?[]>();
                foreach (DataField field in reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray))
                {
                    if (await ParquetColumn.ReadAsync(group, field).ConfigureAwait(false) is { } cells)
                        columns[field.Name] = cells;
                }

                features.AddRange(columns[shapeColumn].Select((shape, row) => FeatureOf(shape, columns, row)));
            }

            return new Layer(new InputReading(file.Path, "GeoParquet"), features)
            {
                Crs = CrsOf(file, shapes["crs"]),
                // A system that is given as null is unknown, and one that is left out is longitude and latitude.
                AssumesWgs84 = !shapes.Element.TryGetProperty("crs", out _),
            };
        }
    }

    private static void RefuseTooLarge(BundleFile file, ParquetReader reader)
    {
        var groups = reader.Metadata!.RowGroups;
        double rows = groups.Sum(group => Math.Abs((double)group.NumRows));
        double? bytes = groups
            .SelectMany(group => group.Columns)
            .Sum(column => (double?)column.MetaData?.TotalUncompressedSize);
        if (rows > Limits.Features || bytes > Limits.TableBytes)
            throw Refuse(
                file,
                $"It has over {Limits.Features} features, or unpacks to over {Limits.TableBytes >> 30} GiB. Keep only the project's fields."
            );
    }

    /// <summary>PROJJSON is known only by its code.</summary>
    private static string? CrsOf(BundleFile file, JsonSection crs)
    {
        string? name = crs["id"] is { Exists: true } id
            ? $"{id.Text("authority")}:{id.Text("code") ?? id["code"].Element.GetRawText()}"
            : crs.AsText;
        return !crs.Exists || crs.AsText is not null || CrsReader.EpsgCode(name ?? "") is not null
            ? name
            : throw Refuse(
                file,
                $"Its coordinate system, {BundleException.Quote(crs.Text("name") ?? "")}, has no EPSG code."
            );
    }

    private static Feature FeatureOf(object? shape, Dictionary<string, object?[]> columns, int row)
    {
        var builder = new ShapeBuilder();
        var attributes = columns
            .Where(column => column.Value is not byte[]?[])
            .ToDictionary(column => column.Key, column => column.Value[row]);
        return new Feature(shape is byte[] wkb ? WellKnownBinary.Read(wkb, builder) : null, attributes)
        {
            Fault = builder.Fault,
        };
    }

    private static BundleException Refuse(BundleFile file, string problem) =>
        new(file.Path, null, $"{problem} Convert it: ogr2ogr converted.gpkg \"{file.Path}\"");
}
