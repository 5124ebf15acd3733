using System.Globalization;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>How well the model does on one combination's rows (5.2.4 and 5.2.5).</summary>
internal sealed class Performance
{
    private readonly Combination _combination;

    public Performance(Combination combination, Domain domain)
    {
        _combination = combination;
        var complete = combination.Rows.Where(row => row.Observed is not null && row.Predicted is not null).ToList();

        // Deriving only some intervals would let a developer blank the ones that miss.
        bool given = complete.Exists(row => (row.Lower ?? row.Upper) is not null);
        Comparisons = complete.Zip(ProcessModelStatistics.HalfWidthsFromOtherErrors(complete.ConvertAll(Error))).ToDictionary(
            entry => entry.First,
            entry => given
                ? new Comparison(entry.First.Observed!.Value, entry.First.Predicted, entry.First.Lower, entry.First.Upper)
                : new Comparison(entry.First.Observed!.Value, entry.First.Predicted, entry.First.Predicted - entry.Second, entry.First.Predicted + entry.Second));
        Pmu = combination.PmuMethod switch
        {
            "own" => Pooled(combination.Rows),
            "technique" => Pooled(domain.Observations.Where(row => row.IsValidation && row.Source == combination.Source && UsesTechniqueOf(row))),
            "default" => combination.Pmu.Number("value"),
            "depth" => ByDepth(),
            _ => null,
        };
    }

    /// <summary>The rows that have both values, each with its given or derived interval.</summary>
    public IReadOnlyDictionary<Observation, Comparison> Comparisons { get; }

    public double? Pmu { get; }

    /// <summary>Equation 1 for each study, highest first.</summary>
    public static List<(string Study, double Bias)> StudyBiases(IEnumerable<Observation> complete) =>
        [.. complete.GroupBy(StudyOf).Select(study => (Study: study.Key, Bias: Descriptive.Mean(study.Select(Error))!.Value)).OrderByDescending(study => study.Bias)];

    public static double? MeanStudyBias(IEnumerable<Observation> complete) => Descriptive.Mean(StudyBiases(complete).Select(study => study.Bias));

    public double? CoveragePercent(IEnumerable<Observation> complete) =>
        complete.Select(row => Comparisons[row].IsCovered).ToList() is { Count: > 0 } covered && !covered.Contains(null) ? 100.0 * covered.Count(inside => inside == true) / covered.Count : null;

    public void Record(MetricSheet metrics)
    {
        if (_combination.Rows.Count == 0)
            return;
        string subject = _combination.Subject;
        var (rows, biases, mean) = (Comparisons.Keys, StudyBiases(Comparisons.Keys), MeanStudyBias(Comparisons.Keys));
        metrics.Set(subject, "n", Comparisons.Count);
        metrics.Set(subject, "studies", biases.Count);
        metrics.Set(subject, "meanStudyBias", mean, () => [new(-mean, Slip.Sign), new(Descriptive.Mean(rows.Select(Error)), "it is the mean over the rows, where each study weighs the same")]);
        metrics.SetList(subject, "studyBiases", biases.Select(study => (double?)study.Bias));
        metrics.Set(subject, "pmu", Pmu);
        metrics.Set(subject, "coveragePercent", CoveragePercent(rows));
        double? mse = Descriptive.Mean(rows.Select(row => Error(row) * Error(row)));
        metrics.Set(subject, "mse", mse, () => [new(Math.Sqrt(mse!.Value), "it is the root of the mean squared error")]);
        metrics.Set(subject, "claySpan", _combination.Rows.Max(row => row.ClayPercent) - _combination.Rows.Min(row => row.ClayPercent));
    }

    private static string StudyOf(Observation row) => row.Study ?? $"row {row.RowNumber}";

    private static double Error(Observation row) => (row.Predicted - row.Observed)!.Value;

    private static double? Pooled(IEnumerable<Observation> rows) => ProcessModelStatistics.PooledMeasurementUncertainty(
        rows.Where(row => row.StandardError is not null && row.Replicates is not null).Select(row => (row.StandardError!.Value, row.Replicates!.Value)));

    private bool UsesTechniqueOf(Observation row) => row.Technique is { } technique && _combination.Rows.Select(own => own.Technique).Distinct().Any(own => own is not null && Names.Same(own, technique));

    private double? ByDepth()
    {
        var table = _combination.Pmu["byDepthCm"].Entries.Select(entry => (double.Parse(entry.Name, CultureInfo.InvariantCulture), entry.Value.AsNumber!.Value)).ToList();
        var values = _combination.Rows.GroupBy(StudyOf).Select(study => study.Max(row => row.DepthCm) is { } depth ? ProcessModelStatistics.Interpolate(table, depth) : null).ToList();
        return values.Contains(null) ? null : Descriptive.Mean(values.OfType<double>());
    }
}
