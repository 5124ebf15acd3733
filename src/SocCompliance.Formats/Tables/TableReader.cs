using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>Reads any file form that we know into a <see cref="Table"/>.</summary>
internal static class TableReader
{
    public static Table Read(Bundle bundle, FileEntry entry, IReadOnlyList<Column> columns, bool wantsPolygons = false)
    {
        BundleFile file = bundle.Require(entry.Path, entry.Key);
        return Read(file.Path, FileForms.Sources(bundle, file, entry), entry, columns, [], wantsPolygons);
    }

    /// <summary>Each of the key headers that the file has becomes a further column, <see cref="Column.Key"/>.</summary>
    public static Table Read(
        string file,
        IEnumerable<TableSource> sources,
        FileEntry entry,
        IReadOnlyList<Column> columns,
        IReadOnlyCollection<string> keyHeaders,
        bool wantsPolygons = false
    )
    {
        var matcher = new HeaderMatcher(entry, columns, keyHeaders);
        FoundHeader header = HeaderSearch.Find(file, sources, entry, matcher, wantsPolygons);
        TableSource source = header.Source;
        string place = source.IsLayer ? "attributes" : $"line {header.RowNumber}";
        var matched = matcher.Match(header.Headers, source.HeaderLetters, file, place);
        List<MatchedColumn> withKeys = [.. matched];
        foreach (string key in keyHeaders)
        {
            if (matcher.Find(key, header.Headers, file, place) is { } position)
                withKeys.Add(new MatchedColumn(Column.Key(key), position, key, null, 1));
        }

        var marks = entry.Skip.Select(mark =>
            (matcher.Require(mark.Key, "skip", header.Headers, file, place), new CellWords(mark.Value))
        );
        var skip = new RowSkip(entry, [.. marks], columns, matched, header.Headers);
        var cells = new CellReader(entry);
        var rows = new RawRows(header, withKeys, cells, skip);
        var read = withKeys.SelectMany(column => column.Parts ?? [column.Position]).Concat(skip.Positions).ToHashSet();
        var reading = source.Reading with
        {
            Key = entry.Key,
            HeaderRow = source.IsLayer ? null : header.RowNumber,
            Columns = [.. matched.Select(column => new ColumnReading(column.Column.Name, column.Header, column.Unit))],
            IgnoredColumns = [.. header.Headers.Where((name, position) => name != "" && !read.Contains(position))],
            RowsUsed = rows.Numbers.Count,
            RowsSkipped = rows.Skipped + rows.Summaries.Count + (rows.Units is null ? 0 : 1) + skip.Rows.Count,
        };
        var table = new Table(reading, rows.Numbers)
        {
            Features = source.IsLayer ? rows.Features : null,
            Crs = CrsChoice.Of(entry, source, rows.Features),
            SkippedRows = skip.Rows,
        };
        table.NoteChange(
            "skip",
            skip.Rows.Count,
            $"{Figures.Count(skip.Rows.Count, "row was", "rows were")} skipped by \"skip\"."
        );
        table.NoteChange(
            "blank",
            cells.Blanked,
            $"{Figures.Count(cells.Blanked, "cell holds", "cells hold")} a mark for no value."
        );
        if (rows.Skipped > 0)
            table.Note(
                $"{Figures.Count(rows.Skipped, "row was", "rows were")} skipped as comments, or as empty in all our columns."
            );
        if (rows.Summaries.Count > 0)
            table.Note(
                $"{Figures.Count(rows.Summaries.Count, "row was", "rows were")} skipped as a total or a mean, from row {rows.Summaries[0]}."
            );
        if (rows.Units is var (number, units))
        {
            units.ForEach(cell => matcher.RequireUnit(cell.Column, cell.Unit, file, $"line {number}"));
            table.Note($"Row {number} was read as units.");
        }

        if (table.Crs is { } crs)
            matched.ForEach(column => matcher.RequireUnitOf(crs, column, file));
        Parse(table, entry, [.. withKeys.Zip(rows.Columns)]);
        return table;
    }

    private static void Parse(Table table, FileEntry entry, List<(MatchedColumn Matched, RawColumn Raw)> columns)
    {
        var numbers = new NumberColumnParser(
            table,
            entry,
            columns.Where(column => column.Matched.Column.IsNumeric).Select(column => column.Raw)
        );
        var badCells = columns.ConvertAll(_ => new List<BadCell>());
        var values = new Array[columns.Count];
        Metrics.Cores.For(values.Length, i =>
            values[i] =
                columns[i] is var (matched, raw) && matched.Column.IsNumeric
                    ? numbers.Parse(matched, raw, badCells[i])
                    : TextColumnParser.Parse(matched, raw, badCells[i])
        );
        var dates = new DateColumnParser(
            table,
            entry,
            values.Where((_, i) => columns[i].Matched.Column.Type == ColumnType.Date).Cast<string?[]>()
        );
        for (int i = 0; i < values.Length; i++)
        {
            MatchedColumn matched = columns[i].Matched;
            badCells[i].ForEach(cell => table.Reject(cell.Row, cell.Problem));
            table.Add(
                matched.Column.Name,
                matched.Column.Type == ColumnType.Date ? dates.Parse(matched, (string?[])values[i]) : values[i]
            );
        }

        table.Reading = table.Reading with { DecimalMark = numbers.MarksUsed, DateOrder = dates.OrderUsed };
        string counted = entry.BelowDetection switch
        {
            "zero" => "0",
            "half" => "half of it",
            _ => "the limit",
        };
        table.NoteChange(
            "belowDetection",
            numbers.BelowDetection,
            $"{Figures.Count(numbers.BelowDetection, "value")} below the limit of detection counted as {counted}."
        );
    }
}
