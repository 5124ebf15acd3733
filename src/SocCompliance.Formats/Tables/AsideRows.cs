using System.Collections.Frozen;

namespace SocCompliance.Formats.Tables;

/// <summary>Knows the rows that people add to a sheet and that are not data: units under the header, and totals.</summary>
internal static class AsideRows
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Comments = FrozenSet
        .Create(
            StringComparer.OrdinalIgnoreCase,
            "comment",
            "comments",
            "remark",
            "remarks",
            "note",
            "notes",
            "description"
        )
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Summaries = FrozenSet
        .Create(
            StringComparer.OrdinalIgnoreCase,
            "total",
            "totals",
            "subtotal",
            "grand total",
            "sum",
            "mean",
            "average",
            "median",
            "summe",
            "mittelwert",
            "moyenne",
            "promedio"
        )
        .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Its first cell labels it as a remark, as laboratories' and NASA's exports do.</summary>
    public static bool IsComment(ReadOnlySpan<char> firstCell) =>
        Comments.Contains(firstCell.TrimStart('#').TrimEnd(':'));

    /// <summary>The unit under each header, where the row has a known unit and no number in a numeric column.</summary>
    public static List<(MatchedColumn Column, string Unit)>? Units(RowCursor row, List<MatchedColumn> matched)
    {
        List<(MatchedColumn Column, string Unit)> cells =
        [
            .. matched
                .Where(column => column.Column.IsNumeric)
                .Select(column => (column, Unit: row.Cell(column.Position).Trim("()[]").ToString()))
                .Where(cell => cell.Unit != ""),
        ];
        return
            cells.Exists(cell => cell.Column.Column.Quantity?.Factor(cell.Unit) is not null)
            && !cells.Exists(cell => cell.Unit.TrimStart('-') is [>= '0' and <= '9', ..])
            ? cells
            : null;
    }

    /// <summary>A row that holds a measurement is a sample, whatever it calls itself.</summary>
    public static bool IsComment(RowCursor row, List<MatchedColumn> matched, int firstColumn) =>
        row.Cell(firstColumn) is [.., > '9'] word
        && IsComment(word)
        && !matched.Exists(column => column.Column.IsNumeric && IsNumber(row.Cell(column.Position)));

    /// <summary>It starts with a word such as Total, and has nothing else in our columns but numbers.</summary>
    public static bool IsSummary(RowCursor row, List<MatchedColumn> matched, int firstColumn)
    {
        if (row.Cell(firstColumn) is not [.., > '9'] word || !Summaries.Contains(word.TrimEnd(':')))
            return false;
        foreach (MatchedColumn column in matched)
        {
            if (
                column.Position != firstColumn
                && row.Cell(column.Position) is { IsEmpty: false } cell
                && !column.Column.IsNumeric
                && NumberText.Parse(cell, '.', true) is null
            )
                return false;
        }

        return true;
    }

    private static bool IsNumber(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && (NumberText.Parse(cell, '.', true) ?? NumberText.Parse(cell, ',', true)) is not null;
}
