using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Merging;

/// <summary>One column's cells, with what merging needs whatever their type.</summary>
internal abstract class ColumnCells
{
    public abstract Array Array { get; }

    public static ColumnCells Of(Array cells) =>
        cells switch
        {
            double[] numbers => new NumberCells(numbers),
            string?[] texts => new TextCells(texts),
            TableDate?[] dates => new DateCells(dates),
            _ => new PlaceCells((GivenPlace?[])cells),
        };

    /// <summary>A new column of the same type, with every cell blank.</summary>
    public abstract ColumnCells Blank(int count);

    public abstract bool IsBlank(int row);

    public abstract void Put(int row, ColumnCells from, int fromRow);

    public abstract bool AreEqual(int row, ColumnCells other, int otherRow);

    /// <summary>Whether two filled cells say the same, though one may say it less precisely.</summary>
    /// <param name="row">In this column.</param>
    /// <param name="other">The same column of another table.</param>
    /// <param name="otherRow">In that one.</param>
    /// <param name="lastPlace">For numbers: the decimal place to which the coarser of the two files prints them.</param>
    public virtual bool Agree(int row, ColumnCells other, int otherRow, double lastPlace) =>
        AreEqual(row, other, otherRow);

    public abstract string Show(int row);

    private abstract class Typed<T>(T[] cells, T blank) : ColumnCells
    {
        public override Array Array => cells;

        protected T[] All => cells;

        public override ColumnCells Blank(int count) => Of(Enumerable.Repeat(blank, count).ToArray());

        public override bool IsBlank(int row) => EqualityComparer<T>.Default.Equals(cells[row], blank);

        public override void Put(int row, ColumnCells from, int fromRow) => cells[row] = At(from, fromRow);

        public override bool AreEqual(int row, ColumnCells other, int otherRow) =>
            EqualityComparer<T>.Default.Equals(cells[row], At(other, otherRow));

        protected static T At(ColumnCells column, int row) => ((T[])column.Array)[row];
    }

    private sealed class NumberCells(double[] cells) : Typed<double>(cells, double.NaN)
    {
        public override bool Agree(int row, ColumnCells other, int otherRow, double lastPlace) =>
            DecimalPlaces.DifferByRounding(All[row], At(other, otherRow), lastPlace);

        public override string Show(int row) => Figures.Precise(All[row]);
    }

    private sealed class TextCells(string?[] cells) : Typed<string?>(cells, null)
    {
        public override bool Agree(int row, ColumnCells other, int otherRow, double lastPlace) =>
            string.Equals(All[row], At(other, otherRow), StringComparison.OrdinalIgnoreCase);

        public override string Show(int row) => BundleException.Quote(All[row]);
    }

    private sealed class DateCells(TableDate?[] cells) : Typed<TableDate?>(cells, null)
    {
        public override bool Agree(int row, ColumnCells other, int otherRow, double lastPlace)
        {
            var (first, second) = (All[row]!.Value, At(other, otherRow)!.Value);
            return first.IsMonthOnly || second.IsMonthOnly
                ? (first.Date.Year, first.Date.Month) == (second.Date.Year, second.Date.Month)
                : first == second;
        }

        public override string Show(int row) => Figures.Show(All[row]!.Value.Date);
    }

    private sealed class PlaceCells(GivenPlace?[] cells) : Typed<GivenPlace?>(cells, null)
    {
        public override string Show(int row) =>
            $"{Figures.Degrees(All[row]!.Value.X)}, {Figures.Degrees(All[row]!.Value.Y)}";
    }
}
