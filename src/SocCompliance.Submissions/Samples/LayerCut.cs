using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>Cuts each layer that crosses the project's depth, and keeps the share of its thickness that lies within.</summary>
internal static class LayerCut
{
    // Concentrations and densities hold for any part of a layer, and a prediction is for the whole sample.
    private static readonly string[] Amounts =
    [
        "observed",
        "stated_stock",
        "total_mass_g",
        "coarse_mass_g",
        "fine_mass_g",
        "volume_cm3",
    ];

    public static MergedTable Apply(MergedTable table, FileEntry entry, ProjectDeclaration? project)
    {
        if ((project?.TopCm, project?.BottomCm) is not ({ } projectTop, { } projectBottom))
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                $"{entry.Key}.cutLayers",
                "There is no depth to cut the layers at. State project.depthCm, such as [0, 30]."
            );
        }

        // The copy leaves the file's own columns as they are for any other entry that reads them.
        MergedTable cut = table.Take(Enumerable.Range(0, table.Count));
        if ((cut.Numbers("top_cm"), cut.Numbers("bottom_cm")) is not ({ } tops, { } bottoms))
            return table;
        double[][] amounts = [.. Amounts.Select(cut.Numbers).OfType<double[]>()];
        var crossing = new List<int>();
        for (int row = 0; row < cut.Count; row++)
        {
            var (top, bottom) = (Math.Max(tops[row], projectTop), Math.Min(bottoms[row], projectBottom));
            double share = (bottom - top) / (bottoms[row] - tops[row]);
            if (share is not (> 0 and < 1))
                continue;
            (tops[row], bottoms[row]) = (top, bottom);
            foreach (double[] amount in amounts)
                amount[row] *= share;
            crossing.Add(row);
        }

        foreach (var (file, count) in crossing.CountBy(row => cut.Origin(row).Table))
        {
            file.NoteChange(
                "cutLayers",
                count,
                $"{Figures.Count(count, "layer was", "layers were")} cut to {Figures.Show(projectTop)}–{Figures.Show(projectBottom)} cm."
            );
        }

        return cut;
    }
}
