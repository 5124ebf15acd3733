using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>One modelling unit in one round. Under k-fold cross-validation, the bias, RMSE and R² are means over the folds (Annex B).</summary>
internal sealed class UnitInRound(Study study, RoundStudy round, string unit, Levels levels, double outlierChance)
    : TestedFact(study, round, round.Units[unit], levels)
{
    public override double? Bias =>
        UsesFoldMeans ? OursOrReported(Tested.FoldMeans?.Bias, "foldMeanBias") ?? StandIn("bias") : base.Bias;

    public override double? Rmse =>
        UsesFoldMeans ? OursOrReported(Tested.FoldMeans?.Rmse, "foldMeanRmse") ?? StandIn("rmse") : base.Rmse;

    public override double? RSquared =>
        UsesFoldMeans
            ? OursOrReported(Tested.FoldMeans?.RSquared, "foldMeanRSquared") ?? StandIn("rSquared")
            : base.RSquared;

    [FromData("the validation samples whose stocks lie far from the unit's others")]
    public IEnumerable<SampleRow> OutlyingSamples => Study.RowsOf(Outlying);

    [FromData("observed and predicted stocks, for the bias without those samples", Unit = "t C/ha")]
    public double? BiasOfRest => Rest.Bias;

    [FromData("observed stocks, for the margin of error without those samples", Unit = "t C/ha")]
    public double? MarginOfRest => Rest.MarginOfError(Levels.Confidence);

    [FromData("observed and predicted stocks, for R² without those samples")]
    public double? RSquaredOfRest => Rest.RSquared;

    [Declared("whether the three tests use means over the folds")]
    public bool UsesFoldMeans => Round.Folds is { IsLeaveOneOut: false };

    [FromData("whether the unit has samples or reported figures in this round")]
    public bool IsInRound => IsTested(Study, Round.Units[unit]);

    [FromData("whether another validation round has the unit")]
    public bool IsValidatedElsewhere =>
        Study.Rounds.Any(other => other != Round && other.Declared.IsValidation && IsTested(Study, other.Units[unit]));

    [FromData("whether all the unit's parcels join the project after this round")]
    public bool IsEnrolledLater => JoinsAfter(Study, Round, unit);

    /// <summary>Stocks are skewed, and their logarithms much less so.</summary>
    private List<Sample> Outlying =>
        field ??= Outliers.Chances(Tested.Complete.Known(sample => Math.Log(1 + sample.Observed!.Value))) is var chances
            ? [.. Tested.Complete.Where((_, at) => chances[at] < outlierChance)]
            : [];

    private ValidationStatistics Rest => field ??= Tested.Without(Outlying);

    public static bool JoinsAfter(Study study, RoundStudy round, string unit) =>
        study.Parcels.Any(parcel => parcel.Unit == unit) && !round.Parcels.Any(parcel => parcel.Unit == unit);

    public static bool IsTested(Study study, TestedSamples unit) =>
        study.HasSamples ? unit.Samples.Count > 0 : study.Reported(unit.Subject).Names.Count > 0;
}
