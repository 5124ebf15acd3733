using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>Puts the samples table together from its entries.</summary>
internal static class SampleReader
{
    /// <param name="bundle">Holds the files.</param>
    /// <param name="entries">Those of <c>files.samples</c>.</param>
    /// <param name="ids">The declared ids, which tell the rounds apart.</param>
    /// <param name="project">Gives the depth at which layers are cut.</param>
    /// <param name="further">Columns to read beside the usual ones.</param>
    public static SampleColumns Read(
        Bundle bundle,
        IReadOnlyList<FileEntry> entries,
        DeclaredIds ids,
        ProjectDeclaration? project,
        IReadOnlyList<Column>? further = null
    )
    {
        var reader = new EntryReader(bundle, entries, [.. SampleColumns.Known, .. further ?? []], Finish);
        MergedTable table = TrainingRows.Merge([.. entries.Zip(reader.ReadEach())], ids, reader.Log);
        return new SampleColumns(table, reader.Log);

        MergedTable Finish(FileEntry entry, MergedTable rows, MergeLog log)
        {
            rows.RequireOrder("top_cm", "bottom_cm", mayEqual: false);
            RejectLitterMixedWithSoil(rows);
            if (entry.On.Count == 0)
                BlankIds.Fill(rows);
            rows.RequireOrder("lower", "upper");
            rows.RequireOrder("coarse_mass_g", "total_mass_g");
            rows.RequireOrder("fine_mass_g", "total_mass_g");
            if (entry.IsTraining)
                rows = TrainingRows.AsCalibration(rows);
            if (entry.AveragesReplicates || entry.IsTraining)
                rows = Replicates.Average(rows, entry, ids, log);
            return entry.CutsLayers ? LayerCut.Apply(rows, entry, project) : rows;
        }
    }

    /// <summary>Litter holds ten times the carbon of soil, and a layer across the surface cannot be parted.</summary>
    private static void RejectLitterMixedWithSoil(MergedTable rows)
    {
        if (rows.Numbers("top_cm") is not { } tops)
            return;
        double[]? bottoms = rows.Numbers("bottom_cm");
        for (int row = 0; row < rows.Count; row++)
        {
            if (!(tops[row] < 0) || bottoms.At(row) <= 0)
                continue;
            rows.Reject(
                row,
                "top_cm",
                $"top_cm is {Figures.Show(tops[row])}, which is below 0 in a layer that is not all litter"
            );
            tops[row] = double.NaN;
        }
    }
}
