using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Tables;

/// <summary>Parses a table's date columns in the one order that their values allow, and refuses the file where several fit.</summary>
internal sealed class DateColumnParser
{
    private readonly Table _table;
    private readonly FileEntry _entry;
    private readonly DateOrder _order;

    public DateColumnParser(Table table, FileEntry entry, IEnumerable<string?[]> columns)
    {
        (_table, _entry) = (table, entry);
        var texts = columns.SelectMany(FirstOfEach).ToList();
        if (
            entry.DateFormat is { } pattern
            && (!pattern.Contains('y', StringComparison.Ordinal) || !pattern.Contains('M', StringComparison.Ordinal))
        )
            throw new BundleException(
                Bundle.DeclarationFile,
                $"{entry.Key}.dateFormat",
                $"'{pattern}' needs y for the year and a capital M for the month, as in dd/MM/yyyy."
            );
        var open = texts
            .Where(cell => entry.DateFormat is null && !IsIso(cell.Text) && DateText.NeedsOrder(cell.Text))
            .ToList();
        _order = open.Count == 0 ? DateOrder.YearMonthDay : Settle(open);
        OrderUsed = texts.Count == 0 ? null : entry.DateFormat ?? (open.Count == 0 ? "unambiguous" : InWords(_order));
    }

    /// <summary>For the report; null where there is no date.</summary>
    public string? OrderUsed { get; }

    public TableDate?[] Parse(MatchedColumn matched, string?[] cells)
    {
        var known = new Dictionary<string, TableDate?>();
        var dates = new TableDate?[cells.Length];
        for (int row = 0; row < cells.Length; row++)
        {
            if (cells[row] is not { } text)
                continue;
            if (!known.TryGetValue(text, out dates[row]))
                dates[row] = known[text] = Parse(text);
            if (dates[row] is null && !Cells.IsBlankValue(text))
                _table.Reject(
                    row,
                    $"{matched.Header} is {BundleException.Quote(text)}, which is not a date{(_entry.DateFormat is { } pattern ? $" as {pattern}" : "")}{SerialHint(text)}"
                );
        }

        return dates;
    }

    private static IEnumerable<Cell> FirstOfEach(string?[] column)
    {
        var seen = new HashSet<string>();
        for (int row = 0; row < column.Length; row++)
        {
            if (column[row] is { } text && seen.Add(text))
                yield return new Cell(row, text);
        }
    }

    private static bool IsIso(string text) =>
        text is [_, _, _, _, '-', _, _] or [_, _, _, _, '-', _, _, '-', _, _]
        && !text.AsSpan(0, 4).ContainsAnyExceptInRange('0', '9');

    /// <summary>A day count is not converted, since it does not say whether it starts in 1900 or 1904.</summary>
    private static string SerialHint(string text) =>
        NumberText.Parse(text, '.', false) is > 20_000 and < 60_000
            ? " but a spreadsheet's day count; format the column as dates and save it again"
        : NumberText.Parse(text, '.', false) is > 1e9
            ? " but a count of seconds or milliseconds; write it as yyyy-mm-dd"
        : "";

    private static string InWords(DateOrder order) =>
        order switch
        {
            DateOrder.DayMonthYear => "day, month, year",
            DateOrder.MonthDayYear => "month, day, year",
            _ => "year, month, day",
        };

    private TableDate? Parse(string text)
    {
        try
        {
            return _entry.DateFormat is not { } pattern
                ? DateText.Parse(text, _order)
                : DateText.Parse(text, pattern) ?? (IsIso(text) ? DateText.Parse(text, _order) : null);
        }
        catch (FormatException)
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                $"{_entry.Key}.dateFormat",
                $"'{_entry.DateFormat}' is not a date pattern. Write one such as dd/MM/yyyy."
            );
        }
    }

    private DateOrder Settle(List<Cell> cells)
    {
        DateOrder[] all = [DateOrder.DayMonthYear, DateOrder.MonthDayYear, DateOrder.YearMonthDay];
        List<DateOrder> possible = [.. all];
        foreach (var (row, text) in cells.Where(cell => all.Any(order => DateText.Parse(cell.Text, order) is not null)))
        {
            if (possible.RemoveAll(order => DateText.Parse(text, order) is null) > 0 && possible.Count == 0)
                throw Refuse(
                    new Cell(row, text),
                    $"The date {BundleException.Quote(text)} has another order of day and month than those before it. Write them all alike, or state the order."
                );
        }

        foreach (
            var (row, text) in cells.Where(cell =>
                possible.Select(order => DateText.Parse(cell.Text, order)).Distinct().Count() > 1
            )
        )
            throw Refuse(
                new Cell(row, text),
                $"The date {BundleException.Quote(text)} could be {string.Join(" or ", possible.Select(order => $"'{InWords(order)}'"))}, and no value settles which."
            );
        return possible[0];
    }

    private BundleException Refuse(Cell cell, string problem) =>
        new(
            _table.File,
            _table.Place(cell.Row),
            $"{problem} {_entry.HowToSet("dateFormat", $"\"{DateText.PatternsFor(cell.Text).DayFirst}\"")}"
        );

    private sealed record Cell(int Row, string Text);
}
