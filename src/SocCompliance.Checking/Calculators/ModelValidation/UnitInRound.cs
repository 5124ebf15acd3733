using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>One modelling unit in one round. Under k-fold cross-validation, the bias, RMSE and R² are means over the folds (Annex B).</summary>
internal sealed class UnitInRound(Study study, RoundStudy round, string unit, Levels levels)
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

    [Declared("whether the three tests use means over the folds")]
    public bool UsesFoldMeans => Round.Folds is { IsLeaveOneOut: false };

    [FromData("whether the unit has samples or reported figures in this round")]
    public bool IsInRound => IsTested(Study, Round.Units[unit]);

    [FromData("whether another validation round has the unit")]
    public bool IsValidatedElsewhere =>
        Study.Rounds.Any(other => other != Round && other.Declared.IsValidation && IsTested(Study, other.Units[unit]));

    [FromData("whether all the unit's parcels join the project after this round")]
    public bool IsEnrolledLater => JoinsAfter(Study, Round, unit);

    public static bool JoinsAfter(Study study, RoundStudy round, string unit) =>
        study.Parcels.Any(parcel => parcel.Unit == unit) && !round.Parcels.Any(parcel => parcel.Unit == unit);

    public static bool IsTested(Study study, TestedSamples unit) =>
        study.HasSamples ? unit.Samples.Count > 0 : study.Reported(unit.Subject).Names.Count > 0;
}
