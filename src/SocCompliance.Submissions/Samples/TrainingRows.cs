using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>The table that a model was trained on. It has a row for each pixel, and may repeat other tables' samples.</summary>
internal static class TrainingRows
{
    /// <summary>For a row that a training table holds too: where it stands there.</summary>
    public const string Column = "trained";

    /// <summary>Rows that are alike in all that we read count once.</summary>
    public static MergedTable WithoutRepeats(MergedTable table)
    {
        ColumnCells[] columns = [.. table.Columns.Values.Select(column => column.Cells)];
        var firstOfId = new Dictionary<string, int>();
        var (kept, dropped) = (new List<int>(), new List<int>());
        for (int row = 0; row < table.Count; row++)
        {
            bool isRepeat =
                !firstOfId.TryAdd(table.Id(row), row)
                && Array.TrueForAll(columns, cells => cells.AreEqual(row, cells, firstOfId[table.Id(row)]));
            (isRepeat ? dropped : kept).Add(row);
        }

        foreach (var (file, count) in dropped.CountBy(row => table.Origin(row).Table))
            file.NoteChange(
                "training",
                count,
                $"{Figures.Count(count, "row repeats", "rows repeat")} an earlier row's sample."
            );
        return table.Take(kept);
    }

    /// <summary>Whatever their role or fold says, the model has seen them.</summary>
    public static MergedTable AsCalibration(MergedTable table) =>
        table.With([
            ("role", new MergedColumn(ColumnCells.Of(Enumerable.Repeat("calibration", table.Count).ToArray()))),
            ("fold", new MergedColumn(ColumnCells.Of(new string?[table.Count]))),
        ]);

    /// <summary>
    /// Appends the entries' rows. A training sample that another entry holds in the same round counts once, there, and is
    /// marked as trained on.
    /// </summary>
    public static MergedTable Merge(
        IReadOnlyList<(FileEntry Entry, MergedTable Rows)> entries,
        DeclaredIds ids,
        MergeLog log
    )
    {
        MergedTable all = MergedTable.Append([.. entries.Select(entry => entry.Rows)]);
        if (!entries.Any(entry => entry.Entry.IsTraining))
            return all;

        bool[] isTraining =
        [
            .. entries.SelectMany(entry => Enumerable.Repeat(entry.Entry.IsTraining, entry.Rows.Count)),
        ];
        var columns = new SampleColumns(all, log);
        var keys = new SampleKeys(columns, ids);
        var byId = Enumerable.Range(0, all.Count).Where(row => !isTraining[row]).ToLookup(all.Id);

        // Two tables may know a sample by different ids, and still join one row of the laboratory's, or give one place and stock.
        var byAnalysis = Enumerable.Range(0, all.Count).Where(row => !isTraining[row]).ToLookup(Analysis);
        var byCore = Enumerable
            .Range(0, all.Count)
            .Where(row => !isTraining[row] && Core(row) is not null)
            .ToLookup(Core);
        var comparison = new RowComparison(all, all, log, name =>
            name is not ("id" or "role" or "predicted" or "lower" or "upper" or "sd")
        );
        var (marks, origins) = (new string?[all.Count], Enumerable.Range(0, all.Count).Select(all.Origin).ToArray());
        var kept = new List<int>();
        for (int row = 0; row < all.Count; row++)
        {
            // A training table that names no round served them all.
            string? round = isTraining[row] ? keys.Of(row).RoundId : null;
            IEnumerable<int> alike = isTraining[row]
                ? byId[all.Id(row)].Union(byAnalysis[Analysis(row)]).Union(byCore[Core(row)])
                : [];
            int[] same = [.. alike.Where(other => round is null || keys.Of(other).RoundId == round)];
            foreach (int other in same)
                (marks[other], origins[other]) = ("true", all.Origin(row));
            if (same is [var only])
                comparison.Compare(only, row);
            if (same.Length == 0)
                kept.Add(row);
        }

        return all.With([(Column, new MergedColumn(ColumnCells.Of(marks), origins))]).Take(kept);

        (GeoPoint, double)? Core(int row) =>
            (columns.Places[row]?.Place, new SoilLayer(columns, row).Stock) is ({ } place, { } stock)
                ? (place, Math.Round(stock, 1))
                : null;

        RowOrigin Analysis(int row) => all.Origin(row, columns.SocPercent.At(row) is null ? "observed" : "soc_percent");
    }
}
