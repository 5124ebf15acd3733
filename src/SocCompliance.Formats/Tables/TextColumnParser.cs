using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>Parses the columns that hold words. Equal cells share one string, except among ids, which seldom repeat.</summary>
internal static class TextColumnParser
{
    public static string?[] Parse(MatchedColumn matched, RawColumn raw, List<BadCell> badCells)
    {
        Column column = matched.Column;
        bool isId = column.Name == "id" || Column.IsKey(column.Name);
        var seen = new Dictionary<string, string?>().GetAlternateLookup<ReadOnlySpan<char>>();
        string?[] values = new string?[raw.Count];
        for (int row = 0; row < values.Length; row++)
        {
            ReadOnlySpan<char> cell = column.Type is ColumnType.Label or ColumnType.Choice
                ? Cells.WithoutZeroDecimals(raw[row])
                : raw[row];
            if (cell.IsEmpty)
                continue;
            if (row > 0 && values[row - 1] is { } above && cell.SequenceEqual(above))
            {
                values[row] = above;
            }
            else if (isId)
            {
                values[row] = cell.ToString();
            }
            else if (!seen.TryGetValue(cell, out values[row]))
            {
                string text = cell.ToString();
                seen.Dictionary[text] = values[row] = column.Type == ColumnType.Choice ? Choose(column, text) : text;
            }

            if (values[row] is null && !Cells.IsBlankValue(cell))
                badCells.Add(
                    new BadCell(
                        row,
                        $"{matched.Header} is {BundleException.Quote(cell)}, which is not one of {string.Join(", ", column.Choices.Select(choice => choice[0]))}"
                    )
                );
        }

        return values;
    }

    public static string? Choose(Column column, string text) =>
        column
            .Choices.FirstOrDefault(spellings =>
                spellings.Any(spelling => Names.Same(spelling, text.Replace('₂', '2').Replace('₄', '4')))
            )
            ?[0];
}
