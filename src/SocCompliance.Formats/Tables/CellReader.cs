namespace SocCompliance.Formats.Tables;

/// <summary>Gives a row's cell for one of our columns, in our words.</summary>
internal sealed class CellReader(FileEntry entry)
{
    private readonly CellWords _blanks = new(entry.Blank);

    /// <summary>How many cells held one of the entry's own marks for no value.</summary>
    public int Blanked { get; private set; }

    public ReadOnlySpan<char> Read(RowCursor row, MatchedColumn column, out bool isTyped)
    {
        ReadOnlySpan<char> cell = column.Parts is { } parts ? Compound(row, parts) : Own(row, column.Position);
        // A merged label holds for each of its rows. A merged stock or mass would be counted once for each.
        if (cell.IsEmpty && column.Parts is null && !IsAmount(column.Column))
            cell = Merged(row, column.Position);
        isTyped = !cell.IsEmpty && column.Parts is null && row.IsTyped(column.Position);
        if (entry.IdPrefix is { } prefix && column.Column.Name == "id" && !cell.IsEmpty)
            return string.Concat(prefix, column.Words?.MeaningOf(cell) ?? Cells.WithoutZeroDecimals(cell));
        if (column.Words?.MeaningOf(cell) is not { } ours)
            return cell;

        // The entry writes its numbers with a point, whatever the file's mark.
        isTyped = true;
        return ours;
    }

    private static bool IsAmount(Column column) => column is { Type: ColumnType.Number, Name: not ("x" or "y") };

    private static ReadOnlySpan<char> Merged(RowCursor row, int position) =>
        position < row.Width && Cells.Trim(row.MergedFromAbove(position)) is var cell && !Cells.IsBlank(cell)
            ? cell
            : [];

    private ReadOnlySpan<char> Own(RowCursor row, int position)
    {
        ReadOnlySpan<char> cell = row.Cell(position);
        if (cell.IsEmpty || !_blanks.Has(cell))
            return cell;
        Blanked++;
        return [];
    }

    /// <summary>Half a label could be another row's, so one empty part leaves no label.</summary>
    private string Compound(RowCursor row, IReadOnlyList<int> positions)
    {
        string[] parts =
        [
            .. positions.Select(position =>
                Cells
                    .WithoutZeroDecimals(Own(row, position) is { IsEmpty: false } own ? own : Merged(row, position))
                    .ToString()
            ),
        ];
        return parts.Contains("") ? "" : string.Join('/', parts);
    }
}
