using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>How a model's predictions compare with the observations of one subject. Stocks are in t C/ha.</summary>
internal class StatisticsFact(Study study, string subject, ValidationStatistics statistics, Levels levels)
    : SubjectFact(study, subject)
{
    [FromData("validation samples with observed stocks, to count")]
    public double? N => OursOrReported(statistics.N == 0 ? null : statistics.N, "n") ?? (HasTable ? 0 : null);

    [FromData("two or more observed stocks, for their standard deviation", Unit = "t C/ha")]
    public double? StandardDeviation => OursOrReported(statistics.StandardDeviation, "standardDeviation");

    [FromData("two or more observed stocks, for the margin of error", Unit = "t C/ha")]
    public double? MarginOfError => OursOrReported(statistics.MarginOfError(levels.Confidence), "marginOfError");

    [FromData("observed and predicted stocks, for the bias", Unit = "t C/ha")]
    public virtual double? Bias => OursOrReported(statistics.Bias, "bias");

    [FromData("observed and predicted stocks, for the RMSE", Unit = "t C/ha")]
    public virtual double? Rmse => OursOrReported(statistics.Rmse, "rmse");

    [FromData("predictions of observed stocks that are not all equal, for R²")]
    public virtual double? RSquared => OursOrReported(statistics.RSquared, "rSquared");

    [FromData("two or more errors, for the bias's t-test")]
    public double? BiasPValue => OursOrReported(statistics.BiasPValue, "biasPValue");

    [FromData("observed stocks with their prediction intervals (lower, upper), for the coverage")]
    public double? CoveragePercent => OursOrReported(statistics.CoveragePercent, "coveragePercent");

    [FromData("observed stocks with their prediction intervals (lower, upper), for the coverage test")]
    public double? CoveragePValue => OursOrReported(statistics.CoveragePValue(levels.Coverage), "coveragePValue");

    [FromData("three or more different predictions, to test whether the errors' spread depends on them")]
    public double? HeteroscedasticityPValue =>
        OursOrReported(statistics.HeteroscedasticityPValue, "heteroscedasticityPValue");

    [FromData("three or more different predictions, to test whether the errors depend on them")]
    public double? TrendPValue => OursOrReported(statistics.TrendPValue, "trendPValue");

    [FromData("observed stocks, for their mean", Unit = "t C/ha")]
    public double? MeanObserved => OursOrReported(statistics.MeanObserved, "meanObserved");

    [FromData("predicted stocks, for their mean", Unit = "t C/ha")]
    public double? MeanPredicted => OursOrReported(statistics.MeanPredicted, "meanPredicted");

    [FromData("observed stocks above 0 and their predictions, for the MAPE")]
    public double? MapePercent => OursOrReported(statistics.MapePercent, "mapePercent");

    protected Levels Levels => levels;

    /// <summary>With a table, a subject that has no rows has an n of 0.</summary>
    protected virtual bool HasTable => Study.HasSamples;
}
