using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>One modelling unit in one round. Under k-fold cross-validation, the bias, RMSE and R² are means over the folds (Annex B).</summary>
internal sealed class UnitInRound(Study study, RoundStudy round, string unit, GoldProject project) : TestedFact(study, round, round.Units[unit])
{
    private static readonly (string Pooled, string FoldMean)[] Averaged = [("bias", "foldMeanBias"), ("rmse", "foldMeanRmse"), ("rSquared", "foldMeanRSquared")];

    [Includes]
    public GoldProject Project => project;

    public override double? Bias => PooledOrFoldMean(Averaged[0]);

    public override double? Rmse => PooledOrFoldMean(Averaged[1]);

    public override double? RSquared => PooledOrFoldMean(Averaged[2]);

    [Declared("whether the three tests use means over the folds")]
    public bool UsesFoldMeans => Round.Folds is { IsLeaveOneOut: false };

    [FromData("whether the unit has samples or reported figures in this round")]
    public bool IsInRound => IsTested(Study, Round.Units[unit]);

    [FromData("whether another validation round has the unit")]
    public bool IsValidatedElsewhere => Study.Rounds.Any(other => other != Round && other.Declared.IsValidation && IsTested(Study, other.Units[unit]));

    [FromData("whether all the unit's parcels join the project after this round")]
    public bool IsEnrolledLater => JoinsAfter(Study, Round, unit);

    public static bool JoinsAfter(Study study, RoundStudy round, string unit) =>
        study.Parcels.Any(parcel => parcel.Unit == unit) && !round.Parcels.Any(parcel => parcel.Unit == unit);

    public static bool IsTested(Study study, TestedSamples unit) => study.HasSamples ? unit.Samples.Count > 0 : study.Reported(unit.Subject).Names.Count > 0;

    /// <summary>Annex B calls the fold means by the plain names, so a report may too.</summary>
    public void AcceptFoldMeansAsReported()
    {
        foreach (var (pooled, foldMean) in Averaged)
            Study.Metrics.AlsoAccept(Subject, pooled, Study.Metrics[Subject, foldMean]);
    }

    private double? PooledOrFoldMean((string Pooled, string FoldMean) names) => UsesFoldMeans ? Metric(names.FoldMean) ?? StandIn(names.Pooled) : Metric(names.Pooled);
}
