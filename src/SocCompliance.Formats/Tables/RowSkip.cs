using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>A row that an entry's <c>skip</c> left out.</summary>
/// <param name="Number">As a spreadsheet counts.</param>
/// <param name="Id">Its id or, where the file has no ids, its number.</param>
/// <param name="Mark">The cell that made it be skipped, with its header.</param>
/// <param name="ColumnsWithNumbers">Our numeric columns for which it has a number, in a cell or by <c>set</c>.</param>
internal sealed record SkippedRow(int Number, string? Id, string Mark, IReadOnlyList<string> ColumnsWithNumbers);

/// <summary>Takes out the rows that an entry marks as no data, and keeps what shows whether they were.</summary>
internal sealed class RowSkip(
    FileEntry entry,
    (int Position, CellWords Words)[] marks,
    IReadOnlyList<Column> columns,
    List<MatchedColumn> matched,
    string[] headers
)
{
    private readonly CellReader _cells = new(entry);

    public List<SkippedRow> Rows { get; } = [];

    public IEnumerable<int> Positions => marks.Select(mark => mark.Position);

    public bool Takes(RowCursor row)
    {
        foreach (var (position, words) in marks)
        {
            ReadOnlySpan<char> cell = position < row.Width ? Cells.Trim(row.Text(position)) : [];
            if (!words.Has(cell))
                continue;
            Rows.Add(Describe(row, $"{headers[position]} is {BundleException.Quote(cell)}"));
            return true;
        }

        return false;
    }

    private SkippedRow Describe(RowCursor row, string mark)
    {
        string? id = Cell(row, "id") ?? $"{row.RowNumber}";
        string[] withNumbers =
        [
            .. columns.Where(column => column.IsNumeric).Select(column => column.Name).Where(HasNumber),
        ];
        return new SkippedRow(row.RowNumber, id == "" ? null : id, mark, withNumbers);

        bool HasNumber(string column) =>
            Cell(row, column)?.TrimStart('<', ' ', '+', '.', ',') is [>= '0' and <= '9', ..]
            || entry.Set.Keys.Any(name => Names.Same(name, column));
    }

    /// <summary>Null where the file has no such column.</summary>
    private string? Cell(RowCursor row, string name) =>
        matched.Find(column => column.Column.Name == name) is { } found
            ? _cells.Read(row, found, out _).ToString()
            : null;
}
