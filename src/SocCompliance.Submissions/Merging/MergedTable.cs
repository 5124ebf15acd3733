using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Merging;

/// <summary>A column of a merged table. Its origins are null where every cell came with its row.</summary>
internal sealed record MergedColumn(ColumnCells Cells, RowOrigin[]? Origins = null);

/// <summary>Rows from any number of files, in our columns and units. Every value knows its file and row.</summary>
internal sealed class MergedTable(RowOrigin[] rows, Dictionary<string, MergedColumn> columns)
{
    /// <summary>The one column that stands for a row's coordinates or geometry, however they were given.</summary>
    public const string PlaceColumn = "place";

    private readonly string?[]? _ids = (string?[]?)columns.GetValueOrDefault("id")?.Cells.Array;
    private readonly bool _isOneFile = Array.TrueForAll(rows, row => row.Table == rows[0].Table);

    public int Count => rows.Length;

    public IReadOnlyDictionary<string, MergedColumn> Columns => columns;

    public static MergedTable Of(Table table, GivenPlace?[]? places)
    {
        var columns = table
            .Columns.Where(column => !Array.Exists(Column.OfPlace, part => part.Name == column.Key))
            .ToDictionary(column => column.Key, column => new MergedColumn(ColumnCells.Of(column.Value)));
        if (places is not null)
            columns[PlaceColumn] = new MergedColumn(ColumnCells.Of(places));
        var rows = new RowOrigin[table.Count];
        for (int row = 0; row < rows.Length; row++)
            rows[row] = new RowOrigin(table, row);
        return new MergedTable(rows, columns);
    }

    /// <summary>The rows of each table in turn. A column that one lacks is blank there.</summary>
    public static MergedTable Append(IReadOnlyList<MergedTable> tables) =>
        tables is [var only]
            ? only
            : Gather(
                tables,
                [.. tables.SelectMany(table => Enumerable.Range(0, table.Count).Select(row => (table, row)))]
            );

    /// <summary>A copy that holds only these rows.</summary>
    public MergedTable Take(IEnumerable<int> kept) => Gather([this], [.. kept.Select(row => (this, row))]);

    public MergedTable With(IEnumerable<(string Name, MergedColumn Column)> changed)
    {
        var all = new Dictionary<string, MergedColumn>(columns);
        foreach (var (name, column) in changed)
            all[name] = column;
        return new MergedTable(rows, all);
    }

    public RowOrigin Origin(int row) => rows[row];

    /// <summary>Where one cell came from, which may be a joined file.</summary>
    public RowOrigin Origin(int row, string column) => columns.GetValueOrDefault(column)?.Origins?[row] ?? rows[row];

    public int RowNumber(int row) => rows[row].Number;

    /// <summary>A row with no id is known by its number, and by its file too where there are several.</summary>
    public string Id(int row) => _ids?[row] ?? (_isOneFile ? $"{RowNumber(row)}" : rows[row].ToString());

    public double[]? Numbers(string column) => (double[]?)Cells(column);

    public string?[]? Texts(string column) => (string?[]?)Cells(column);

    public TableDate?[]? Dates(string column) => (TableDate?[]?)Cells(column);

    public GivenPlace?[]? Places => (GivenPlace?[]?)Cells(PlaceColumn);

    public void Reject(int row, string column, string problem)
    {
        RowOrigin origin = Origin(row, column);
        origin.Table.Reject(origin.Row, problem);
    }

    /// <summary>Blanks both cells wherever the first column's exceeds the second's, since either could be wrong.</summary>
    public void RequireOrder(string lesser, string greater, bool mayEqual = true)
    {
        if (Numbers(lesser) is not { } low || Numbers(greater) is not { } high)
            return;
        for (int row = 0; row < Count; row++)
        {
            if (low[row] > high[row] || (!mayEqual && low[row] == high[row]))
            {
                Reject(
                    row,
                    lesser,
                    $"{lesser} ({Figures.Show(low[row])}) is not less than {greater} ({Figures.Show(high[row])})"
                );
                low[row] = high[row] = double.NaN;
            }
        }
    }

    private static MergedTable Gather(IReadOnlyList<MergedTable> tables, (MergedTable Table, int Row)[] picked)
    {
        var gathered = new Dictionary<string, MergedColumn>();
        foreach (
            var parts in tables.SelectMany(table => table.Columns).GroupBy(column => column.Key, column => column.Value)
        )
        {
            ColumnCells cells = parts.First().Cells.Blank(picked.Length);
            for (int row = 0; row < picked.Length; row++)
            {
                if (picked[row].Table.Columns.TryGetValue(parts.Key, out var from))
                    cells.Put(row, from.Cells, picked[row].Row);
            }

            bool isJoined = parts.Any(part => part.Origins is not null);
            RowOrigin[]? origins = isJoined
                ? Array.ConvertAll(picked, pick => pick.Table.Origin(pick.Row, parts.Key))
                : null;
            gathered[parts.Key] = new MergedColumn(cells, origins);
        }

        return new MergedTable(Array.ConvertAll(picked, pick => pick.Table.Origin(pick.Row)), gathered);
    }

    private Array? Cells(string column) => columns.GetValueOrDefault(column)?.Cells.Array;
}
