using System.Globalization;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>How well the model does on one combination's rows (5.2.4 and 5.2.5).</summary>
internal sealed class Performance
{
    public Performance(Combination combination, Domain domain, double coverage)
    {
        (Combination, Coverage) = (combination, coverage);
        var complete = combination.Rows.Where(row => row.Observed is not null && row.Predicted is not null).ToList();

        // Deriving only some intervals would let a developer blank the ones that miss.
        bool given = complete.Exists(row => (row.Lower ?? row.Upper) is not null);
        Comparisons = complete
            .Zip(ProcessModelStatistics.HalfWidthsFromOtherErrors(complete.ConvertAll(Error), coverage))
            .ToDictionary(
                entry => entry.First,
                entry =>
                    given
                        ? new Comparison(
                            entry.First.Observed!.Value,
                            entry.First.Predicted,
                            entry.First.Lower,
                            entry.First.Upper
                        )
                        : new Comparison(
                            entry.First.Observed!.Value,
                            entry.First.Predicted,
                            entry.First.Predicted - entry.Second,
                            entry.First.Predicted + entry.Second
                        )
            );
        Pmu = combination.PmuMethod switch
        {
            _ when combination.Rows.Count == 0 => null,
            "own" => Pooled(combination.Rows),
            "technique" => Pooled(
                domain.Observations.Where(row =>
                    row.IsValidation && row.Source == combination.Source && UsesTechniqueOf(row)
                )
            ),
            "default" => combination.Pmu.Number("value"),
            "depth" => ByDepth(),
            _ => null,
        };
    }

    public Combination Combination { get; }

    /// <summary>The share of observations that the intervals are to hold.</summary>
    public double Coverage { get; }

    /// <summary>The rows that have both values, each with its given or derived interval.</summary>
    public IReadOnlyDictionary<Observation, Comparison> Comparisons { get; }

    public double? Pmu { get; }

    /// <summary>Only the row that adds most to the pooled sum of squares is tried.</summary>
    public double? LeastPmuWithoutOneRow =>
        Combination.PmuMethod == "own"
        && Combination.Rows.MaxBy(row => (row.Replicates - 1) * (row.StandardError * row.StandardError - Pmu * Pmu))
            is { } heaviest
            ? Pooled(Combination.Rows.Where(row => row != heaviest))
            : null;

    public int? Studies => Combination.Rows.Count == 0 ? null : StudyBiases(Comparisons.Keys).Count;

    public double? MeanBias => MeanStudyBias(Comparisons.Keys);

    public double? ClaySpan =>
        Combination.Rows.Max(row => row.ClayPercent) - Combination.Rows.Min(row => row.ClayPercent);

    /// <summary>Equation 1 for each study, highest first.</summary>
    public static List<(string Study, double Bias)> StudyBiases(IEnumerable<Observation> complete) =>
        [
            .. complete
                .GroupBy(StudyOf)
                .Select(study => (Study: study.Key, Bias: Descriptive.Mean(study.Select(Error))!.Value))
                .OrderByDescending(study => study.Bias),
        ];

    public static double? MeanStudyBias(IEnumerable<Observation> complete) =>
        Descriptive.Mean(StudyBiases(complete).Select(study => study.Bias));

    public double? CoveragePercent(IEnumerable<Observation> complete) =>
        complete.Select(row => Comparisons[row].IsCovered).ToList() is { Count: > 0 } covered && !covered.Contains(null)
            ? 100.0 * covered.Count(inside => inside == true) / covered.Count
            : null;

    public IEnumerable<Figure> Figures()
    {
        if (Combination.Rows.Count == 0)
            return [];
        string subject = Combination.Subject;
        var rows = Comparisons.Keys;
        double? mse = Descriptive.Mean(rows.Select(row => Error(row) * Error(row)));
        return
        [
            Figure.Of(subject, "n", Comparisons.Count),
            Figure.Of(subject, "studies", Studies),
            Figure.Of(subject, "meanStudyBias", MeanBias, () =>
                [
                    new(-MeanBias, Slip.Sign),
                    new(
                        Descriptive.Mean(rows.Select(Error)),
                        "it is the mean over the rows, where each study weighs the same"
                    ),
                ]
            ),
            Figure.OfList(subject, "studyBiases", StudyBiases(rows).Select(study => (double?)study.Bias)),
            Figure.Of(subject, "pmu", Pmu),
            Figure.Of(subject, "coveragePercent", CoveragePercent(rows)),
            Figure.Of(subject, "mse", mse, () =>
                [new(Math.Sqrt(mse!.Value), "it is the root of the mean squared error")]
            ),
            Figure.Of(subject, "claySpan", ClaySpan),
        ];
    }

    private static string StudyOf(Observation row) => row.Study ?? $"row {row.RowNumber}";

    private static double Error(Observation row) => (row.Predicted - row.Observed)!.Value;

    private static double? Pooled(IEnumerable<Observation> rows) =>
        ProcessModelStatistics.PooledMeasurementUncertainty(
            rows.Where(row => row.StandardError is not null && row.Replicates is not null)
                .Select(row => (row.StandardError!.Value, row.Replicates!.Value))
        );

    private bool UsesTechniqueOf(Observation row) =>
        row.Technique is { } technique
        && Combination
            .Rows.Select(own => own.Technique)
            .Distinct()
            .Any(own => own is not null && Names.Same(own, technique));

    private double? ByDepth()
    {
        var table = Combination
            .Pmu["byDepthCm"]
            .Entries.Select(entry =>
                (double.Parse(entry.Name, CultureInfo.InvariantCulture), entry.Value.AsNumber!.Value)
            )
            .ToList();
        var values = Combination
            .Rows.GroupBy(StudyOf)
            .Select(study =>
                study.Max(row => row.DepthCm) is { } depth ? ProcessModelStatistics.Interpolate(table, depth) : null
            )
            .ToList();
        return values.Contains(null) ? null : Descriptive.Mean(values.OfType<double>());
    }
}
