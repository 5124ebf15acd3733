using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>Compares rows of two tables that stand for the same sample, in the columns that both fill.</summary>
internal sealed class RowComparison(
    MergedTable first,
    MergedTable second,
    MergeLog log,
    Func<string, bool>? isCompared = null
)
{
    private readonly (string Name, ColumnCells First, ColumnCells Second)[] _shared =
    [
        .. first
            .Columns.Keys.Intersect(second.Columns.Keys)
            .Where(name => !Column.IsKey(name) && isCompared?.Invoke(name) != false)
            .Select(name => (name, first.Columns[name].Cells, second.Columns[name].Cells)),
    ];

    /// <summary>Logs both rows. A cell that came from a join is logged with the row that it came from.</summary>
    public void Compare(int firstRow, int secondRow)
    {
        var filled = _shared.Where(column => !column.First.IsBlank(firstRow) && !column.Second.IsBlank(secondRow));
        var byOrigin = filled.GroupBy(column =>
            (First: first.Origin(firstRow, column.Name), Second: second.Origin(secondRow, column.Name))
        );
        foreach (var columns in byOrigin.Where(columns => columns.Key.First != columns.Key.Second))
        {
            var (here, there) = columns.Key;
            var differing = columns
                .Where(column =>
                    column.Name != MergedTable.PlaceColumn
                    && !column.First.Agree(
                        firstRow,
                        column.Second,
                        secondRow,
                        Math.Max(here.Table.LastPlaceOf(column.Name), there.Table.LastPlaceOf(column.Name))
                    )
                )
                .Select(column =>
                    (column.Name, First: column.First.Show(firstRow), Second: column.Second.Show(secondRow))
                )
                .ToList();
            double? apartM = columns.Any(column => column.Name == MergedTable.PlaceColumn)
                ? ApartM(firstRow, secondRow)
                : null;
            log.ComparedRows.Add(
                new ComparedRow(
                    here,
                    first.Id(firstRow),
                    there,
                    differing.ConvertAll(cell => $"{cell.Name} is {cell.First} here and {cell.Second} there"),
                    apartM
                )
            );
            log.ComparedRows.Add(
                new ComparedRow(
                    there,
                    first.Id(firstRow),
                    here,
                    differing.ConvertAll(cell => $"{cell.Name} is {cell.Second} here and {cell.First} there"),
                    apartM
                )
            );
        }
    }

    private double? ApartM(int firstRow, int secondRow) =>
        (first.Places![firstRow]?.Footprint, second.Places![secondRow]?.Footprint) is ({ } here, { } there)
            ? here.DisagreementM(there)
            : null;
}
