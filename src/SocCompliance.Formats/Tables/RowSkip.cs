using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>A row that an entry's <c>skip</c> left out.</summary>
/// <param name="Number">As a spreadsheet counts.</param>
/// <param name="Id">Its id or, where the file has no ids, its number.</param>
/// <param name="Mark">The cell that made it be skipped, with its header.</param>
/// <param name="HoldsStock">Whether it has a stock, or the columns that give one.</param>
internal sealed record SkippedRow(int Number, string? Id, string Mark, bool HoldsStock);

/// <summary>Takes out the rows that an entry marks as no samples, and keeps what shows whether they were.</summary>
internal sealed class RowSkip(
    FileEntry entry, (int Position, CellWords Words)[] marks, List<MatchedColumn> matched, string[] headers)
{
    private static readonly string[] Stocks = ["observed", "stated_stock"];
    private static readonly string[] Masses = ["bulk_density", "fine_mass_g", "total_mass_g"];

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
        bool holdsStock = Stocks.Any(Holds)
            || (Holds("soc_percent") && Masses.Any(Holds))
            || (Holds("predicted") && Holds("area_ha"));
        return new SkippedRow(row.RowNumber, id == "" ? null : id, mark, holdsStock);

        bool Holds(string column) =>
            Cell(row, column)?.TrimStart('<', ' ', '+', '.', ',') is [>= '0' and <= '9', ..]
            || entry.Set.Keys.Any(name => Names.Same(name, column));
    }

    /// <summary>Null where the file has no such column.</summary>
    private string? Cell(RowCursor row, string name) =>
        matched.Find(column => column.Column.Name == name) is { } found ? _cells.Read(row, found, out _).ToString() : null;
}
