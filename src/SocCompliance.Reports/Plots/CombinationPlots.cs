using SocCompliance.Checking.Calculators.ProcessModel;

namespace SocCompliance.Reports.Plots;

internal static class CombinationPlots
{
    public static IEnumerable<Plot> Of(string subject, Performance performance)
    {
        var biases = Performance.StudyBiases(performance.Comparisons.Keys);
        if (Performance.MeanStudyBias(performance.Comparisons.Keys) is not { } mean)
            return [];
        PlotPoint[] Level(double? value) => value is { } y ? [new(-0.5, y), new(biases.Count - 0.5, y)] : [];
        var studies = new Plot(
            subject,
            "Study biases against the PMU",
            "The mean of the studies' biases must lie between the dashed lines. A single study may lie beyond them.",
            "Study",
            "Bias (predicted − observed)",
            [
                new("Study", Mark.Bars, [.. biases.Select((study, i) => new PlotPoint(i, 0, study.Bias))]),
                new("± PMU", Mark.DashedLine, Level(performance.Pmu)),
                new("± PMU", Mark.DashedLine, Level(-performance.Pmu)),
                new("Mean bias", Mark.Line, Level(mean)),
            ]
        )
        {
            XNames = biases.ConvertAll(study => study.Study),
        };
        return SharedPlots
            .Validation(subject, [.. performance.Comparisons.Values], "effect", performance.Coverage)
            .Prepend(studies);
    }
}
