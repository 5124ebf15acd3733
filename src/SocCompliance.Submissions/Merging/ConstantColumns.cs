using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>An entry's <c>set</c>. Its values are read as a table of one row, and so held to what any cell is.</summary>
internal static class ConstantColumns
{
    public static Table Read(FileEntry entry, IReadOnlyList<Column> columns)
    {
        string key = $"{entry.Key}.set";
        var values = new HeaderMatcher(entry, columns).ByOurName(entry.Set, "set");
        var source = new TableSource(new InputReading(Bundle.DeclarationFile, "JSON"), () => new Cursor(values));
        var plain = new FileEntry(entry.Key, entry.Path)
        {
            Units = entry.Units,
            Crs = entry.Crs,
            DateFormat = entry.DateFormat,
        };
        Table table = TableReader.Read(Bundle.DeclarationFile, [source], plain, columns, []);
        return table.Count == 1
            ? table
            : throw new BundleException(Bundle.DeclarationFile, key, "It gives no value. Take it out.");
    }

    /// <summary>Fills the blank cells from the one row of constants.</summary>
    public static MergedTable Fill(MergedTable table, MergedTable constants) =>
        table.With(
            constants.Columns.Select(constant =>
            {
                MergedColumn? own = table.Columns.GetValueOrDefault(constant.Key);
                ColumnCells cells = constant.Value.Cells.Blank(table.Count);
                for (int row = 0; row < table.Count; row++)
                {
                    if (own?.Cells.IsBlank(row) == false)
                        cells.Put(row, own.Cells, row);
                    else
                        cells.Put(row, constant.Value.Cells, 0);
                }

                return (constant.Key, new MergedColumn(cells, own?.Origins));
            })
        );

    private sealed class Cursor(Dictionary<string, string> values) : RowCursor
    {
        private readonly KeyValuePair<string, string>[] _cells = [.. values];
        private int _row;

        public override int RowNumber => _row;

        public override int Width => _cells.Length;

        public override bool MoveNext() => ++_row <= 2;

        public override bool IsTyped(int column) => true;

        public override ReadOnlySpan<char> Text(int column) => _row == 1 ? _cells[column].Key : _cells[column].Value;
    }
}
