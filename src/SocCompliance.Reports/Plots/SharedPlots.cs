using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Reports.Plots;

/// <summary>The plots that any submission with predictions or rounds gets.</summary>
internal static class SharedPlots
{
    public static IEnumerable<Plot> Of(Study study, double coverage) =>
        Timeline(study)
            .Concat(
                from round in study.Rounds
                from tested in new[] { round.Whole, round.Baseline }
                    .Concat(round.Units.Count > 1 ? round.Units.Values : [])
                    .OfType<TestedSamples>()
                where round.HasPredictions
                from plot in Validation(tested.Subject, tested.Comparisons, MetricDefinition.Stock, coverage)
                select plot
            );

    /// <summary>Observed against predicted, the residuals, and the intervals. Every row has a prediction.</summary>
    public static IEnumerable<Plot> Validation(
        string subject,
        IReadOnlyCollection<Comparison> rows,
        string unit,
        double coverage
    )
    {
        if (rows.Count == 0)
            yield break;
        double least = rows.Min(row => Math.Min(row.Observed, row.Predicted!.Value)),
            most = rows.Max(row => Math.Max(row.Observed, row.Predicted!.Value));
        List<PlotPoint> pairs = [.. rows.Select(row => new PlotPoint(row.Predicted!.Value, row.Observed))],
            errors = pairs.ConvertAll(pair => new PlotPoint(pair.X, pair.X - pair.Y));
        yield return new Plot(
            subject,
            "Observed against predicted",
            "The points should scatter evenly about the 1:1 line. A fitted line beside it shows a bias, and one across it a wrong slope.",
            $"Predicted ({unit})",
            $"Observed ({unit})",
            [
                new("Sample", Mark.Dots, pairs),
                new("1:1", Mark.DashedLine, [new(least, least), new(most, most)]),
                Trend(pairs),
            ]
        );
        yield return new Plot(
            subject,
            "Residuals",
            "Look for a slope, a curve or a funnel. Sound errors form a level band about zero.",
            $"Predicted ({unit})",
            $"Predicted − observed ({unit})",
            [
                new("Sample", Mark.Dots, errors),
                new("Zero", Mark.DashedLine, [new(pairs.Min(p => p.X), 0), new(pairs.Max(p => p.X), 0)]),
                Trend(errors),
            ]
        );

        var ranked = rows.Where(row => row.IsCovered is not null)
            .OrderBy(row => row.Predicted)
            .ThenBy(row => row.Observed)
            .Select((row, i) => (Row: row, X: i + 1.0))
            .ToList();
        if (ranked.Count == 0)
            yield break;
        yield return new Plot(
            subject,
            $"{Figures.Show(100 * coverage)}% intervals",
            $"About one observation in {Figures.Show(Math.Round(1 / (1 - coverage)))} should miss its interval. Here {ranked.Count(entry => entry.Row.IsCovered == false)} of {ranked.Count} do.",
            "Samples in order of prediction",
            $"Observed ({unit})",
            [
                new(
                    "Interval",
                    Mark.Ranges,
                    ranked.ConvertAll(entry => new PlotPoint(entry.X, entry.Row.Lower!.Value, entry.Row.Upper!.Value))
                ),
                new(
                    "Inside",
                    Mark.Dots,
                    [
                        .. ranked
                            .Where(entry => entry.Row.IsCovered == true)
                            .Select(entry => new PlotPoint(entry.X, entry.Row.Observed)),
                    ]
                ),
                new(
                    "Miss",
                    Mark.Crosses,
                    [
                        .. ranked
                            .Where(entry => entry.Row.IsCovered == false)
                            .Select(entry => new PlotPoint(entry.X, entry.Row.Observed)),
                    ]
                ),
            ]
        );
    }

    private static Series Trend(List<PlotPoint> points) =>
        new(
            "Fitted line",
            Mark.Line,
            LinearFit.Of([.. points.Select(p => p.X)], [.. points.Select(p => p.Y)]) is { } line
                ?
                [
                    .. new[] { points.Min(p => p.X), points.Max(p => p.X) }.Select(x => new PlotPoint(
                        x,
                        line.Intercept + line.Slope * x
                    )),
                ]
                : []
        );

    private static IEnumerable<Plot> Timeline(Study study)
    {
        var dated = study
            .Rounds.Where(round => round.Declared.TargetDate is not null || round.Days.Count > 0)
            .Reverse()
            .ToList();
        if (dated.Count == 0)
            yield break;
        List<PlotPoint> start = study.Declaration.Project.StartDate is { } day
            ? [new(day.DayNumber, -0.5), new(day.DayNumber, dated.Count - 0.5)]
            : [];
        yield return new Plot(
            SubjectNames.Project,
            "Timeline of rounds",
            "Each round's samples should lie close to its target date. Look for long gaps, and for rounds before the project's start.",
            "Date",
            "Round",
            [
                new("Project's start", Mark.DashedLine, start),
                new(
                    "Target date",
                    Mark.Ranges,
                    [
                        .. dated.SelectMany(
                            (round, i) =>
                                round.Declared.TargetDate is { } target
                                    ? new[] { new PlotPoint(target.DayNumber, i - 0.3, i + 0.3) }
                                    : []
                        ),
                    ]
                ),
                new(
                    "Sampling day",
                    Mark.Dots,
                    [
                        .. dated.SelectMany(
                            (round, i) => round.Days.Distinct().Select(sampled => new PlotPoint(sampled.DayNumber, i))
                        ),
                    ]
                ),
            ]
        )
        {
            XIsDate = true,
            YNames = dated.ConvertAll(round => round.Id),
        };
    }
}
