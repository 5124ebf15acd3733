using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>Averages the rows of one sample and layer, column by column.</summary>
internal static class Replicates
{
    // A repeat analysis may be by another laboratory or method. The other labels describe the sample.
    private static readonly string[] OfTheAnalysis = ["lab", "method"];

    public static MergedTable Average(MergedTable table, FileEntry entry, DeclaredIds ids, MergeLog log)
    {
        var columns = new SampleColumns(table, log);
        var keys = new SampleKeys(columns, ids);

        // A joined table may have no id of its own, and is then known by what it is joined on.
        string?[][] joinKeys =
        [
            .. entry.On.Values.Select(header => table.Texts(Column.Key(header).Name)).OfType<string?[]>(),
        ];
        bool isKnownByJoin = joinKeys.Length > 0 && table.Texts("id") is null;
        List<int[]> groups =
        [
            .. Enumerable
                .Range(0, table.Count)
                .GroupBy(row => (keys.Of(row) with { Id = IdOf(row) }, columns.TopCm?[row], columns.BottomCm?[row]))
                .Select(rows => rows.ToArray()),
        ];
        if (groups.Count == table.Count)
            return table;

        // Rows that differ in place or date may be two samples under one id. A training table repeats whole samples.
        var comparison = new RowComparison(table, table, log, name =>
            entry.IsTraining || (table.Columns[name].Cells.Array is not double[] && !OfTheAnalysis.Contains(name))
        );
        MergedTable averaged = table.Take(groups.Select(rows => rows[0]));
        foreach (var (at, rows) in groups.Index().Where(group => group.Item.Length > 1))
        {
            foreach (int repeat in rows.Skip(1))
                comparison.Compare(rows[0], repeat);
            foreach (var (name, column) in averaged.Columns)
                Combine(table.Columns[name].Cells, rows, column.Cells, at);
        }

        foreach (var file in groups.SelectMany(rows => rows.Skip(1)).CountBy(row => table.Origin(row).Table))
        {
            file.Key.NoteChange(
                "replicates",
                file.Value,
                $"{Figures.Count(file.Value, "row was", "rows were")} averaged with an earlier one of the same sample and layer."
            );
        }

        return averaged;

        string IdOf(int row) =>
            isKnownByJoin ? string.Join(KeyedTable.Gap, joinKeys.Select(part => part[row])) : table.Id(row);
    }

    private static void Combine(ColumnCells from, int[] rows, ColumnCells to, int at)
    {
        int[] filled = Array.FindAll(rows, row => !from.IsBlank(row));
        if (filled.Length == 0)
            return;
        to.Put(at, from, filled[0]);

        // The mean of equal values can differ from them in the last bit, which would part equal depths.
        if (from.Array is double[] numbers && !Array.TrueForAll(filled, row => numbers[row] == numbers[filled[0]]))
            ((double[])to.Array)[at] = Descriptive.Mean([.. filled.Select(row => numbers[row])])!.Value;
    }
}
