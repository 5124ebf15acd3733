using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>The geometry of a table's rows, from its features or from a column of WKT or GeoJSON, and the CRS that it is in.</summary>
internal static class RowGeometry
{
    /// <summary>Null where the table has neither.</summary>
    public static IReadOnlyList<Feature>? Of(Table table) =>
        table.Features ?? table.Texts("geometry")?.Select((text, row) => FromWkt(table, row, text)).ToList();

    public static Crs CrsOf(Table table, FileEntry entry, IReadOnlyList<Feature> features)
    {
        // WKT in a table seldom states a CRS, but GeoJSON and WKT in metres that pass as degrees are both caught here.
        Crs? crs = table.Features is null ? StatedInWkt(table, entry, features) ?? table.Crs ?? Crs.Wgs84 : table.Crs;
        var drawn = features.Where(feature => feature.Geometry is { IsEmpty: false }).ToList();
        if (
            drawn.Count > 0
            && (
                crs is null
                || (
                    crs == Crs.Wgs84
                    && entry.Crs is null
                    && drawn.TrueForAll(feature => IsBeyondDegrees(feature.Geometry!.Coordinate))
                )
            )
        )
        {
            throw new BundleException(
                table.File,
                table.Place(features.TakeWhile(feature => feature.Geometry is not { IsEmpty: false }).Count()),
                $"{(crs is null ? "The file states" : "Its coordinates are not degrees, and the file states")} no coordinate system. {entry.HowToSet("crs", "\"EPSG:32631\"")}"
            );
        }

        return crs ?? Crs.Wgs84;
    }

    /// <summary>The CRS for the report, with the accuracy of its datum shift where there is one.</summary>
    public static string Describe(Crs crs, Metrics.Geodesy.GeoPoint? near) =>
        near is { } place && crs.Datum.ShiftAt(place) is var shift && !shift.Helmert.IsNone
            ? $"{crs.Name}, shifted to WGS 84{(shift.Region.DegreesOutside(place) > 0 ? " by a shift that was published for another region" : shift.AccuracyM is { } metres ? $" within about {Metrics.Text.Figures.Show(metres)} m" : "")}"
            : crs.Name;

    /// <summary>PostGIS writes "SRID=32631;" before its WKT.</summary>
    private static Crs? StatedInWkt(Table table, FileEntry entry, IReadOnlyList<Feature> features)
    {
        var stated = features
            .Index()
            .Where(feature => feature.Item.Geometry?.SRID > 0)
            .Select(feature => (Row: feature.Index, Code: feature.Item.Geometry!.SRID))
            .DistinctBy(feature => feature.Code)
            .Take(2)
            .ToList();
        if (stated.Count == 0)
            return null;
        var (row, code) = stated[^1];
        return
            stated.Count > 1
            || (entry.Crs is not null && CrsReader.EpsgCode(entry.Crs) is { } declared && declared != code)
            ? throw new BundleException(
                table.File,
                table.Place(row),
                $"Its SRID, {code}, differs from an earlier row's or from {entry.Key}.crs. Give all rows in one system."
            )
            : table.Crs ?? CrsReader.Parse($"EPSG:{code}", table.File, table.Place(row));
    }

    private static bool IsBeyondDegrees(Coordinate point) => Math.Abs(point.X) > 360 || Math.Abs(point.Y) > 360;

    private static Feature FromWkt(Table table, int row, string? text)
    {
        var feature = new Feature(null, System.Collections.ObjectModel.ReadOnlyDictionary<string, object?>.Empty);
        try
        {
            if (text is ['{', ..])
                return GeoJsonFile.ReadCell(text);
            // The parser recurses once for each collection that is nested.
            return text is null ? feature
                : text.AsSpan().Count('(') - text.AsSpan().Count(')') != 0
                || text.ToUpperInvariant().AsSpan().Count("COLLECTION") > Limits.Nesting
                    ? throw new ParseException("")
                : feature with { Geometry = new WKTReader { FixStructure = true }.Read(text) };
        }
        catch (Exception error)
            when (error
                    is ParseException
                        or ArgumentException
                        or FormatException
                        or OverflowException
                        or InvalidOperationException
                        or IndexOutOfRangeException
            )
        {
            table.Reject(row, $"geometry is {BundleException.Quote(text)}, which is not WKT or GeoJSON");
            return feature;
        }
    }
}
