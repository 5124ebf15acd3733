using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Filings;

/// <summary>Looks at the samples that a guess gives, for signs that predictions and measurements are not of the same thing.</summary>
internal static class StockDoubts
{
    // No model is off by such a steady factor, so a header has hidden another unit.
    private const double MostFactor = 3;

    // Models mostly predict this much of the soil, and cores often go deeper.
    private const double UsualDepthCm = 30;

    public static void Raise(SampleColumns samples, ProjectDeclaration project, GuessLog log)
    {
        if (Array.FindIndex(samples.Predicted ?? [], double.IsFinite) is not (>= 0 and var first))
            return;
        string file = samples.Table.Origin(first, "predicted").File;
        var cores = Enumerable
            .Range(0, samples.Table.Count)
            .GroupBy(row => (samples.Table.Id(row), samples.Round?[row]))
            .ToList();
        var ratios = cores.Select(rows =>
            rows.Max(row => samples.Predicted.At(row))
            / rows.Sum(row => new SoilLayer(samples, row).Stock ?? double.NaN)
        );
        if (Descriptive.Median(ratios.OfType<double>().Where(double.IsFinite)) is not { } ratio)
            log.Doubt(
                file,
                "No sample with a prediction has a stock. That takes observed, or else soc_percent, bulk_density and the depths."
            );
        else if (ratio is > MostFactor or < 1 / MostFactor)
            log.Doubt(
                file,
                $"The predictions are {Figures.Show(ratio)} times the measured stocks. If either is in another unit, state it under \"units\"."
            );

        double? deepest = cores
            .Where(rows => rows.Count() > 1)
            .SelectMany(rows => rows)
            .Max(row => samples.BottomCm.At(row));
        if (project.BottomCm is null && deepest > UsualDepthCm)
            log.Doubt(
                file,
                $"Each stock adds all its layers, down to {Figures.Show(deepest.Value)} cm. If the predictions are for less, give init --depth."
            );
    }
}
