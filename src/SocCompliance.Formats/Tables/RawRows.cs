using SocCompliance.Formats.Vectors;

namespace SocCompliance.Formats.Tables;

/// <summary>The rows under a header, collected as text for the columns that we know.</summary>
internal sealed class RawRows
{
    /// <param name="header">Where the rows start.</param>
    /// <param name="matched">The columns to collect.</param>
    /// <param name="cells">Reads each cell.</param>
    /// <param name="skip">The entry's marks of rows that are no data.</param>
    public RawRows(FoundHeader header, List<MatchedColumn> matched, CellReader cells, RowSkip skip)
    {
        string file = header.Source.Reading.File;
        bool isDelimited = header.Source.Reading.Separator is not null;
        int width = Array.FindLastIndex(header.Headers, name => name != "") + 1,
            first = Math.Max(0, Array.FindIndex(header.Headers, name => name != ""));
        int[] positions = [.. matched.SelectMany(column => column.Parts ?? [column.Position])];
        Columns = [.. matched.Select(_ => new RawColumn(header.Source.ExpectedRows))];
        using RowCursor cursor = header.Source.Open();
        while (cursor.MoveNext())
        {
            if (cursor.RowNumber <= header.RowNumber || skip.Takes(cursor))
                continue;
            if (
                cursor.Feature is null
                && (IsEmptyOrComment(cursor, positions) || AsideRows.IsComment(cursor, matched, first))
            )
            {
                Skipped++;
                continue;
            }

            if (
                Numbers.Count == 0
                && Units is null
                && cursor.Feature is null
                && AsideRows.Units(cursor, matched) is { } units
            )
            {
                Units = (cursor.RowNumber, units);
                continue;
            }

            if (cursor.Feature is null && AsideRows.IsSummary(cursor, matched, first))
            {
                Summaries.Add(cursor.RowNumber);
                continue;
            }

            if (Numbers.Count == Limits.Rows)
                throw new BundleException(
                    file,
                    null,
                    $"It has over {Limits.Rows} rows, which is the limit. Split the submission."
                );
            if (isDelimited)
                RefuseShiftedCells(cursor, header.Headers.Length, width, file);
            Numbers.Add(cursor.RowNumber);
            if (cursor.Feature is { } feature)
                Features.Add(feature);
            for (int i = 0; i < matched.Count; i++)
                Columns[i].Add(cells.Read(cursor, matched[i], out bool isTyped), isTyped);
        }
    }

    public List<int> Numbers { get; } = [];

    public List<Feature> Features { get; } = [];

    public RawColumn[] Columns { get; }

    public int Skipped { get; }

    /// <summary>The row of units under the header, if there is one.</summary>
    public (int Number, List<(MatchedColumn Column, string Unit)> Cells)? Units { get; }

    /// <summary>The numbers of the rows of totals and means.</summary>
    public List<int> Summaries { get; } = [];

    private static bool IsEmptyOrComment(RowCursor cursor, int[] positions)
    {
        foreach (int position in positions)
        {
            if (cursor.Cell(position) is { IsEmpty: false } cell && !(position == 0 && cell is ['#', ' ', ..]))
                return false;
        }

        return true;
    }

    /// <summary>A separator inside an unquoted cell moves every later value into the wrong column.</summary>
    private static void RefuseShiftedCells(RowCursor cursor, int headerCells, int namedCells, string file)
    {
        for (int i = headerCells; i < cursor.Width; i++)
        {
            if (!Cells.Trim(cursor.Text(i)).IsEmpty)
            {
                throw new BundleException(
                    file,
                    $"line {cursor.RowNumber}",
                    $"It has {cursor.Width} cells and the header has {namedCells}, so its values would land in the wrong columns. Put quotes around any cell that holds the separator, or add the header that the row names lack (in R: row.names = FALSE)."
                );
            }
        }
    }
}
