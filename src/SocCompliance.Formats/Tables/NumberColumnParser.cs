using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>
/// Parses a table's numeric columns. A column's own values settle its decimal mark, then the other columns'; where
/// neither does, the file is refused and nothing is guessed.
/// </summary>
internal sealed class NumberColumnParser
{
    // Far beyond any measurement, and small enough that no sum of squares overflows.
    private const double Largest = 1e12;

    private readonly Table _table;
    private readonly FileEntry _entry;
    private readonly Dictionary<RawColumn, Tally> _tallies;
    private bool _usedPoint,
        _usedComma;
    private int _belowDetection;

    public NumberColumnParser(Table table, FileEntry entry, IEnumerable<RawColumn> columns) =>
        (_table, _entry, _tallies) = (
            table,
            entry,
            columns.ToDictionary(column => column, column => new Tally(column))
        );

    /// <summary>For the report; null where no number was written as text with a mark.</summary>
    public string? MarksUsed =>
        _usedComma ? (_usedPoint ? "comma and point" : "comma")
        : _usedPoint ? "point"
        : null;

    /// <summary>How many cells such as "&lt;0.1" were given a value.</summary>
    public int BelowDetection => _belowDetection;

    /// <summary>NaN for a blank or bad cell. Several columns can be parsed at the same time.</summary>
    public double[] Parse(MatchedColumn matched, RawColumn raw, List<BadCell> badCells)
    {
        Column column = matched.Column;
        Tally tally = _tallies[raw];
        char mark = _entry.DecimalMark ?? Mark(column, raw, tally);
        bool grouped = _entry.DecimalMark is not null || tally.Signs.HasFlag(MarkSigns.Grouped);
        if (tally.Signs != MarkSigns.None)
            (mark == '.' ? ref _usedPoint : ref _usedComma) = true;

        double[] values = new double[raw.Count];
        for (int row = 0; row < values.Length; row++)
        {
            ReadOnlySpan<char> cell = raw[row];
            values[row] = double.NaN;
            if (cell.IsEmpty)
                continue;
            double? value =
                cell is ['<', _, ..] && column.Type == ColumnType.Number
                    ? BelowLimit(Value(matched, cell[1..].TrimStart(), mark, grouped))
                    : Value(matched, cell, raw.IsTyped(row) ? '.' : mark, grouped);

            // A header such as "Latitude (S)" gives the side to the cells that state none.
            if (matched.Factor < 0 && value > 0 && !cell.ContainsAny("NnEe+"))
                value = -value;
            if (value is null && Cells.IsBlankValue(cell))
                continue;
            if (
                (value is { } number ? Impossibility(column, number) : Unreadability(column, cell, mark)) is { } problem
            )
                badCells.Add(new BadCell(row, $"{matched.Header} is {BundleException.Quote(cell)}, which {problem}"));
            else
                values[row] = value!.Value;
        }

        BlankUnnatural(matched, raw, values, badCells);
        return values;
    }

    private static void BlankUnnatural(MatchedColumn matched, RawColumn raw, double[] values, List<BadCell> badCells)
    {
        if (matched.Column.Natural is not var (most, why) || !Array.Exists(values, value => value > most))
            return;
        if (values.Count(value => value > most) > values.Count(value => value <= most))
            return;
        for (int row = 0; row < values.Length; row++)
        {
            if (!(values[row] > most))
                continue;
            values[row] = double.NaN;
            badCells.Add(
                new BadCell(
                    row,
                    $"{matched.Header} is {BundleException.Quote(raw[row])}, which is above {Bound(matched.Column, most)}, {why}"
                )
            );
        }
    }

    private double? BelowLimit(double? limit)
    {
        if (_entry.BelowDetection is null || !(limit > 0))
            return null;
        Interlocked.Increment(ref _belowDetection);
        return _entry.BelowDetection switch
        {
            "zero" => 0,
            "half" => limit / 2,
            _ => limit,
        };
    }

    private static double? Value(MatchedColumn matched, ReadOnlySpan<char> cell, char mark, bool grouped)
    {
        if (cell[^1] == '%')
            return NumberText.Parse(cell[..^1].TrimEnd(), mark, grouped) * matched.Column.Quantity?.Factor("%");
        return matched.Column.Type switch
        {
            ColumnType.Longitude => NumberText.Parse(cell, '.', false) ?? NumberText.ParseAngle(cell, "EW"),
            ColumnType.Latitude => NumberText.Parse(cell, '.', false) ?? NumberText.ParseAngle(cell, "NS"),
            _ => NumberText.Parse(cell, mark, grouped) is not { } value
                ? WithOwnUnit(matched.Column.Quantity, cell, mark, grouped)
            : matched.Factor == 1 ? value
            : Math.Round(value * matched.Factor, 10),
        };
    }

    /// <summary>A cell such as "30 cm" says for itself what it is in.</summary>
    private static double? WithOwnUnit(Quantity? quantity, ReadOnlySpan<char> cell, char mark, bool grouped) =>
        quantity is not null
        && cell.IndexOfAnyInRange('A', 'z') is > 0 and var at
        && NumberText.Parse(cell[..at].TrimEnd(), mark, grouped) is { } value
        && quantity.Factor(cell[at..].ToString()) is { } factor
            ? Math.Round(value * factor, 10)
            : null;

    private static string Unreadability(Column column, ReadOnlySpan<char> cell, char mark) =>
        column.Type != ColumnType.Number ? $"is not a {column.Name} in degrees"
        : cell.StartsWith('<') ? "is not a number; \"belowDetection\" in the file's entry says how to count it"
        : NumberText.Parse(cell, mark == '.' ? ',' : '.', false) is null ? "is not a number"
        : $"does not have the column's decimal mark ('{mark}')";

    private static string? Impossibility(Column column, double value) =>
        value < column.Least ? $"is below {Bound(column, column.Least)}"
        : value == column.Least && column.AboveLeast ? $"is not above {Bound(column, column.Least)}"
        : value > column.Most ? $"is above {Bound(column, column.Most)}"
        : Math.Abs(value) > Largest ? "is too large to be a measurement"
        : column.IsWhole && value % 1 != 0 ? "is not a whole number"
        : null;

    private static string Bound(Column column, double bound) =>
        bound == 0 ? "0" : $"{Figures.Show(bound)} {column.Quantity?.Unit}".TrimEnd();

    private char Mark(Column column, RawColumn raw, Tally tally)
    {
        if (tally.Points + tally.Commas > 0)
            return tally.Points >= tally.Commas ? '.' : ',';
        if (tally.FirstAmbiguous < 0)
            return '.';

        // No angle reaches a thousand.
        bool isComma = !tally.Signs.HasFlag(MarkSigns.PointOrThousand);
        bool othersUseCommas = _tallies.Values.Any(other => other.Commas > other.Points),
            othersUsePoints = _tallies.Values.Any(other => other.Points > other.Commas);
        if (
            column.Type != ColumnType.Number
            || (
                isComma
                    ? othersUseCommas && !othersUsePoints
                    : !othersUseCommas && (othersUsePoints || _table.Reading.Separator != "semicolon")
            )
        )
            return isComma ? ',' : '.';
        throw new BundleException(
            _table.File,
            _table.Place(tally.FirstAmbiguous),
            $"{column.Name} is {BundleException.Quote(raw[tally.FirstAmbiguous])}, and nothing shows whether that mark is decimal or groups thousands. {_entry.HowToSet("decimalMark", "\".\"")}"
        );
    }

    private sealed class Tally
    {
        public Tally(RawColumn column)
        {
            // Where there is no comma, the first sure point settles the column.
            bool hasComma = column.Contains(',');
            for (int row = 0; row < column.Count && (hasComma || Points == 0); row++)
            {
                MarkSigns signs = column.IsTyped(row) ? MarkSigns.None : NumberText.Signs(column[row].TrimStart("< "));
                Signs |= signs;
                Points += (signs & MarkSigns.Point) == 0 ? 0 : 1;
                Commas += (signs & MarkSigns.Comma) == 0 ? 0 : 1;
                if (FirstAmbiguous < 0 && signs is MarkSigns.PointOrThousand or MarkSigns.CommaOrThousand)
                    FirstAmbiguous = row;
            }
        }

        public MarkSigns Signs { get; }

        public int Points { get; }

        public int Commas { get; }

        public int FirstAmbiguous { get; } = -1;
    }
}
