using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>A subject on which the model is tested: a round, or one unit or scenario of it. Stocks are in t C/ha.</summary>
internal abstract class TestedFact(Study study, RoundStudy round, TestedSamples tested) : SubjectFact(study, tested.Subject)
{
    [Declared("the round's id")]
    public string RoundId => round.Id;

    [Declared("the round's target date (rounds[].targetDate)")]
    public DateOnly? TargetDate => round.Declared.TargetDate;

    [Declared("the round's purpose (rounds[].purpose)")]
    public string? Purpose => round.Declared.Purpose;

    [Declared("how the round tests the model (rounds[].method)")]
    public string? TestMethod => round.Declared.Method;

    [Declared("whether it is the first round")]
    public bool IsFirstRound => round.Position == 0;

    [FromData("the samples (files.samples)")]
    public int? TestedRows => Study.HasSamples ? tested.Samples.Count : null;

    [FromData("this subject's validation samples (files.samples)")]
    public IEnumerable<SampleRow>? TestedSamples => Study.HasSamples ? Study.RowsOf(tested.Complete) : null;

    [FromData("validation samples with observed stocks, to count")]
    public double? N => Metric("n") ?? (Study.HasSamples ? 0 : null);

    [FromData("two or more observed stocks, for their standard deviation", Unit = "t C/ha")]
    public double? StandardDeviation => Metric("standardDeviation");

    [FromData("two or more observed stocks, for the margin of error", Unit = "t C/ha")]
    public double? MarginOfError => Metric("marginOfError");

    [FromData("observed and predicted stocks, for the bias", Unit = "t C/ha")]
    public virtual double? Bias => Metric("bias");

    [FromData("observed and predicted stocks, for the RMSE", Unit = "t C/ha")]
    public virtual double? Rmse => Metric("rmse");

    [FromData("predictions of observed stocks that are not all equal, for R²")]
    public virtual double? RSquared => Metric("rSquared");

    [FromData("two or more errors, for the bias's t-test")]
    public double? BiasPValue => Metric("biasPValue");

    [FromData("observed stocks with their 90% intervals (lower, upper), for the coverage")]
    public double? CoveragePercent => Metric("coveragePercent");

    [FromData("observed stocks with their 90% intervals (lower, upper), for the coverage test")]
    public double? CoveragePValue => Metric("coveragePValue");

    [FromData("three or more different predictions, to test whether the errors' spread depends on them")]
    public double? HeteroscedasticityPValue => Metric("heteroscedasticityPValue");

    [FromData("three or more different predictions, to test whether the errors depend on them")]
    public double? TrendPValue => Metric("trendPValue");

    protected RoundStudy Round => round;

    protected TestedSamples Tested => tested;
}
