namespace SocCompliance.Formats.Tables;

/// <summary>The rows that a cursor gave, kept so that a small table that is slow to open can be walked again.</summary>
internal sealed class KeptRows
{
    private readonly List<(int Number, (string Text, bool IsTyped, string? Merged)[] Cells)> _rows = [];

    public KeptRows(RowCursor cursor)
    {
        while (cursor.MoveNext())
        {
            var cells = new (string, bool, string?)[cursor.Width];
            for (int column = 0; column < cells.Length; column++)
                cells[column] = (
                    cursor.Text(column).ToString(),
                    cursor.IsTyped(column),
                    cursor.MergedFromAbove(column)
                );
            _rows.Add((cursor.RowNumber, cells));
        }
    }

    public RowCursor Open() => new Cursor(this);

    private sealed class Cursor(KeptRows kept) : RowCursor
    {
        private int _at = -1;

        public override int RowNumber => kept._rows[_at].Number;

        public override int Width => kept._rows[_at].Cells.Length;

        public override bool MoveNext() => ++_at < kept._rows.Count;

        public override ReadOnlySpan<char> Text(int column) => kept._rows[_at].Cells[column].Text;

        public override bool IsTyped(int column) => kept._rows[_at].Cells[column].IsTyped;

        public override string? MergedFromAbove(int column) => kept._rows[_at].Cells[column].Merged;
    }
}
