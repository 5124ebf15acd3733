using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Coordinates;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Vectors;

namespace SocCompliance.Submissions.Tables;

/// <summary>Reads any file form that we know into a <see cref="Table"/>.</summary>
internal static class TableReader
{
    public static Table Read(Bundle bundle, FileEntry entry, IReadOnlyList<Column> columns, bool wantsPolygons = false)
    {
        BundleFile file = bundle.Require(entry.Path, entry.Key);
        var matcher = new HeaderMatcher(entry, columns);
        FoundHeader header = HeaderSearch.Find(file.Path, FileForms.Sources(bundle, file, entry), entry, matcher, wantsPolygons);
        TableSource source = header.Source;
        var matched = matcher.Match(header.Headers, source.HeaderLetters, file.Path, source.IsLayer ? "attributes" : $"line {header.RowNumber}");

        var rows = new RawRows(header, matched);
        var reading = source.Reading with
        {
            Key = entry.Key,
            HeaderRow = source.IsLayer ? null : header.RowNumber,
            Columns = [.. matched.Select(column => new ColumnReading(column.Column.Name, column.Header, column.Unit))],
            IgnoredColumns = [.. header.Headers.Where((name, position) => name != "" && !matched.Exists(column => column.Position == position))],
            RowsUsed = rows.Numbers.Count,
            RowsSkipped = rows.Skipped + rows.Summaries.Count + (rows.Units is null ? 0 : 1),
        };
        var table = new Table(reading, rows.Numbers) { Features = source.IsLayer ? rows.Features : null, Crs = ChooseCrs(entry, source, rows.Features) };
        if (rows.Skipped > 0)
            table.Note($"{Figures.Count(rows.Skipped, "row was", "rows were")} skipped as comments, or as empty in all our columns.");
        if (rows.Summaries.Count > 0)
            table.Note($"{Figures.Count(rows.Summaries.Count, "row was", "rows were")} skipped as a total or a mean, from row {rows.Summaries[0]}.");
        if (rows.Units is var (number, units))
        {
            units.ForEach(cell => matcher.RequireUnit(cell.Column, cell.Unit, file.Path, $"line {number}"));
            table.Note($"Row {number} was read as units.");
        }

        if (table.Crs is { } crs)
            matched.ForEach(column => matcher.RequireUnitOf(crs, column, file.Path));
        Parse(table, entry, [.. matched.Zip(rows.Columns)]);
        return table;
    }

    private static void Parse(Table table, FileEntry entry, List<(MatchedColumn Matched, RawColumn Raw)> columns)
    {
        var numbers = new NumberColumnParser(table, entry, columns.Where(column => column.Matched.Column.IsNumeric).Select(column => column.Raw));
        var badCells = columns.ConvertAll(_ => new List<BadCell>());
        var values = new Array[columns.Count];
        Metrics.Cores.For(values.Length, i => values[i] = columns[i] is var (matched, raw) && matched.Column.IsNumeric ? numbers.Parse(matched, raw, badCells[i]) : TextColumnParser.Parse(matched, raw, badCells[i]));
        var dates = new DateColumnParser(table, entry, values.Where((_, i) => columns[i].Matched.Column.Type == ColumnType.Date).Cast<string?[]>());
        for (int i = 0; i < values.Length; i++)
        {
            MatchedColumn matched = columns[i].Matched;
            badCells[i].ForEach(cell => table.Reject(cell.Row, cell.Problem));
            table.Add(matched.Column.Name, matched.Column.Type == ColumnType.Date ? dates.Parse(matched, (string?[])values[i]) : values[i]);
        }

        table.Reading = table.Reading with { DecimalMark = numbers.MarksUsed, DateOrder = dates.OrderUsed };
    }

    /// <summary>The entry may supply a CRS that the file lacks, and may not contradict one that it has.</summary>
    private static Crs? ChooseCrs(FileEntry entry, TableSource source, List<Feature> features)
    {
        string file = source.Reading.File;
        if (entry.Crs is null)
            return source.Crs is null ? (source.AssumesWgs84 ? Crs.Wgs84 : null) : CrsReader.Parse(source.Crs, file, "its coordinate system");
        Crs declared = CrsReader.Parse(entry.Crs, Bundle.DeclarationFile, $"{entry.Key}.crs");
        if (source.Crs is null || features.Select(feature => feature.Geometry?.Coordinate).FirstOrDefault(point => point is not null) is not { } probe)
            return declared;
        try
        {
            Crs own = CrsReader.Parse(source.Crs);
            return own.ToWgs84(probe.X, probe.Y) is not { } there || (declared.ToWgs84(probe.X, probe.Y) is { } here && Metrics.Geodesy.Geodesic.DistanceM(here, there) < 5)
                ? declared
                : throw new BundleException(file, null, $"The file says that it is in {own.Name}, and {entry.Key}.crs says {declared.Name}. Correct the one that is wrong.");
        }
        catch (FormatException)
        {
            // Naming the CRS in the entry is the way out where we cannot read the file's own.
            return declared;
        }
    }
}
