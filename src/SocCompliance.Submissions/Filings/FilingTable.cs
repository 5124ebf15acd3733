using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Filings;

internal enum TableKind
{
    /// <summary>Measured carbon, with no predictions: the laboratory's results or a copy of them.</summary>
    Measurements,
    Predictions,
    Training,

    /// <summary>Only the ids of the samples that were withheld.</summary>
    TestList,

    /// <summary>Anything else about samples, such as their places, dates or roles.</summary>
    Details,
    FieldMeans,
    Parcels,
    Exclusions,
    Observations,
}

/// <summary>One or more headers that may tell a table's samples apart, with each row's value. A lower rank is likelier.</summary>
internal sealed record KeyCandidate(IReadOnlyList<string> Headers, int Rank, string?[] Values)
{
    /// <summary>The first row of each value.</summary>
    public IReadOnlyDictionary<string, int> Rows =>
        field ??= Values
            .Index()
            .Where(row => row.Item is not null)
            .DistinctBy(row => row.Item)
            .ToDictionary(row => row.Item!, row => row.Index);

    public string Name => string.Join('/', Headers);
}

/// <summary>A row's day, with the cell as the file writes it.</summary>
internal sealed record RowDay(int Row, string Cell, DateOnly Day);

/// <summary>A file, sheet or layer of a filing, as it reads under the guessed entry.</summary>
internal sealed class FilingTable(TableKind kind, FileEntry entry, Preview preview, Table table)
{
    public TableKind Kind => kind;

    public FileEntry Entry => entry;

    public Preview Preview => preview;

    public Table Table => table;

    public string Path => entry.Path;

    /// <summary>The sheet or the layer, where the file has several.</summary>
    public string? Sheet { get; init; }

    public string Name => Sheet is null ? Path : $"{Path} [{Sheet}]";

    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<KeyCandidate> Keys { get; init; } = [];

    /// <summary>Of tables that hold the same, the one with the lowest counts.</summary>
    public int Rank { get; init; }

    /// <summary>The header of the days of sampling or, where it has none, of those on which the laboratory received the samples.</summary>
    public string? DayHeader { get; init; }

    /// <summary>The rows that have such a day. A day of receipt only names a round, and its year is the same in either order.</summary>
    public IReadOnlyList<RowDay> Days =>
        field ??= [
            .. from cell in (DayHeader is null ? [] : table.Texts(Column.Key(DayHeader).Name)!).Index()
            where cell.Item is not null
            let date = Has("date")
                ? table.Dates("date")![cell.Index]
                : DateText.Parse(cell.Item, DateOrder.DayMonthYear) ?? DateText.Parse(cell.Item, DateOrder.MonthDayYear)
            where date is not null
            select new RowDay(cell.Index, cell.Item, date.Value.Date),
        ];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Our columns in which it has any value. A place counts as one.</summary>
    public IReadOnlyDictionary<string, ColumnCells> Filled => field ??= FilledIn(table);

    public bool IsMeasured => HoldsCarbon(Filled);

    public bool IsAboutSamples => kind <= TableKind.Details;

    /// <summary>Whether it has a row for each layer of a core.</summary>
    public bool IsLayered { get; } = table.Numbers("top_cm")?.Where(double.IsFinite).Distinct().Count() > 1;

    public IEnumerable<double> Tops => (table.Numbers("top_cm") ?? []).Where(double.IsFinite).Distinct();

    public IEnumerable<DateOnly> Sampled => (table.Dates("date") ?? []).OfType<TableDate>().Select(date => date.Date);

    public static Dictionary<string, ColumnCells> FilledIn(Table table)
    {
        var filled = table
            .Columns.Where(column => !Column.IsKey(column.Key))
            .Select(column => KeyValuePair.Create(column.Key, ColumnCells.Of(column.Value)))
            .Where(column => Enumerable.Range(0, table.Count).Any(row => !column.Value.IsBlank(row)))
            .ToDictionary();
        bool hasPlaces = table.Features?.Any(feature => feature.Geometry is not null) == true;
        foreach (Column part in Column.OfPlace)
            hasPlaces |= filled.Remove(part.Name);
        if (hasPlaces)
            filled[MergedTable.PlaceColumn] = ColumnCells.Of(new string?[table.Count]);
        return filled;
    }

    public static bool HoldsCarbon(IReadOnlyDictionary<string, ColumnCells> filled) =>
        filled.ContainsKey("observed") || filled.ContainsKey("soc_percent") || filled.ContainsKey("stated_stock");

    public bool Has(string column) => Filled.ContainsKey(column);

    /// <summary>Whether two rows both fill a column that both tables have, and differ in it by more than rounding.</summary>
    public bool Disagrees(string column, int row, FilingTable other, int otherRow)
    {
        var (cells, others) = (Filled[column], other.Filled[column]);
        double lastPlace = Math.Max(table.LastPlaceOf(column), other.Table.LastPlaceOf(column));
        return !cells.IsBlank(row) && !others.IsBlank(otherRow) && !cells.Agree(row, others, otherRow, lastPlace);
    }

    public string? HeaderOf(string column) => table.Reading.Columns.FirstOrDefault(read => read.Name == column)?.Header;
}
