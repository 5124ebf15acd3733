using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>An OGC GeoPackage's feature tables. It is opened as immutable, so SQLite writes nothing beside it.</summary>
internal static class GeoPackage
{
    // Views are left out: one can run without end.
    private const string Layers = """
        select c.table_name, c.column_name, s.organization, s.organization_coordsys_id, s.definition, c.srs_id
        from gpkg_geometry_columns c left join gpkg_spatial_ref_sys s on s.srs_id = c.srs_id
        where exists (select 1 from sqlite_master where type = 'table' and name = c.table_name collate nocase) order by 1
        """;

    private static readonly int[] EnvelopeBytes = [0, 32, 48, 48, 64];

    public static List<Layer> Read(BundleFile file, FileEntry entry, IReadOnlyCollection<BundleFile> beside)
    {
        if (beside.Any(other => other.Path == $"{file.Path}-wal" && other.Length > 0))
            throw new BundleException(
                file.Path,
                null,
                "It has unsaved changes in a -wal file beside it. Close it in your GIS, and copy it again."
            );
        try
        {
            string uri =
                $"{new UriBuilder(Uri.UriSchemeFile, "") { Path = Path.GetFullPath(file.PhysicalPath).Replace("%", "%25", StringComparison.Ordinal) }.Uri.AbsoluteUri}?immutable=1";
            using var database = new SqliteConnection(
                new SqliteConnectionStringBuilder
                {
                    DataSource = file.Length == 0 ? ":memory:" : uri,
                    Mode = SqliteOpenMode.ReadOnly,
                    Pooling = false,
                }.ToString()
            );
            database.Open();
            if (
                Rows(
                        database,
                        "pragma trusted_schema = off; select 1 from sqlite_master where type = 'table' and name in ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')"
                    )
                    .Count() != 2
            )
                throw new FormatException();
            var layers = Rows(database, Layers)
                .Select(row => (Name: row.GetString(0), Column: row.GetString(1), Crs: CrsOf(row)))
                .ToList();
            if (layers.Count == 0)
                throw new BundleException(file.Path, null, "It has no layer of features. Export the layer again.");

            // Only a layer that can be meant is read; the others keep their names, for the message if none is.
            return layers.ConvertAll(layer => new Layer(
                new InputReading(file.Path, "GeoPackage") { Layer = layer.Name },
                entry.Layer?.Equals(layer.Name, StringComparison.OrdinalIgnoreCase) == false
                    ? []
                    : Features(database, file, layer.Name, layer.Column)
            )
            {
                Crs = layer.Crs,
            });
        }
        catch (Exception error)
            when (error is SqliteException or FormatException or InvalidOperationException or InvalidCastException)
        {
            throw new BundleException(
                file.Path,
                null,
                "It is not a GeoPackage, or it is damaged or cut off. Export the layer again."
            );
        }
    }

    /// <summary>The ids 0 and −1 mean that the system is not defined.</summary>
    private static string? CrsOf(SqliteDataReader row) =>
        row.IsDBNull(2) || row.GetInt64(5) is 0 or -1 ? null
        : row.GetString(2).Equals("EPSG", StringComparison.OrdinalIgnoreCase) ? $"EPSG:{row.GetInt64(3)}"
        : row.GetString(4) is var definition
        && definition.Contains('[', StringComparison.Ordinal)
        && !definition.Contains("Undefined", StringComparison.Ordinal)
            ? definition
        : null;

    private static IEnumerable<SqliteDataReader> Rows(SqliteConnection database, string query)
    {
        using var command = new SqliteCommand(query, database);
        using SqliteDataReader reader = command.ExecuteReader();
        while (reader.Read())
            yield return reader;
    }

    private static List<Feature> Features(
        SqliteConnection database,
        BundleFile file,
        string table,
        string geometryColumn
    )
    {
        var features = new List<Feature>();
        foreach (
            var row in Rows(
                database,
                $"select * from \"{table.Replace("\"", "\"\"", StringComparison.Ordinal)}\" limit {Limits.Features + 1}"
            )
        )
        {
            var attributes = Enumerable
                .Range(0, row.FieldCount)
                .Where(i => !row.GetName(i).Equals(geometryColumn, StringComparison.OrdinalIgnoreCase))
                .ToDictionary(row.GetName, i => row.GetValue(i) is DBNull or byte[] ? null : (object?)row.GetValue(i));
            var builder = new ShapeBuilder();
            try
            {
                features.Add(
                    new Feature(row[geometryColumn] is byte[] blob ? Shape(blob, builder) : null, attributes)
                    {
                        Fault = builder.Fault,
                    }
                );
            }
            catch (Exception error)
                when (error is FormatException or ArgumentException or IndexOutOfRangeException or OverflowException)
            {
                throw new BundleException(
                    file.Path,
                    $"layer '{table}', feature {features.Count + 1}",
                    $"Its geometry is damaged, or has curves. Give it straight edges: ogr2ogr -nlt CONVERT_TO_LINEAR converted.gpkg \"{file.Path}\""
                );
            }
        }

        return features;
    }

    private static Geometry Shape(byte[] blob, ShapeBuilder builder) =>
        blob is [(byte)'G', (byte)'P', ..]
            ? WellKnownBinary.Read(blob.AsMemory(8 + EnvelopeBytes[(blob[3] >> 1) & 7]), builder)
            : throw new FormatException();
}
