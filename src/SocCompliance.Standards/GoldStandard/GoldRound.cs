using SocCompliance.Rules.Facts;
using SocCompliance.Standards.Common;
using SocCompliance.Standards.Common.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Standards.GoldStandard;

/// <summary>A validation or verification round.</summary>
internal sealed class GoldRound(Study study, RoundStudy round, GoldProject project) : RoundFact(study, round)
{
    private readonly Lazy<Revalidation?> _revalidation = new(() => Revalidation.Of(study, round));
    private readonly Lazy<ILookup<string, Sample>> _verified = new(() => round.Earlier
        .Where(earlier => round.Declared.IsValidation && earlier.Declared.IsVerification).SelectMany(earlier => earlier.Validation).ToLookup(sample => sample.Id));

    [Includes]
    public GoldProject Project => project;

    [Includes]
    public Revalidation? Revalidation => _revalidation.Value;

    [Declared("the round's data source (rounds[].dataSource)")]
    public string? DataSource => Round.Declared.DataSource;

    [Declared("when the round's predictions were submitted (rounds[].predictionsSubmitted)")]
    public DateOnly? PredictionsSubmitted => Round.Declared.PredictionsSubmitted;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<GoldSample> Samples => Round.Samples.Select(sample => new GoldSample(Study, Round, sample));

    [FromData("the round's validation samples (files.samples)")]
    public IEnumerable<ValidationSample>? ValidationSamples => Rows(Round.Validation, sample => new ValidationSample(Study, Round, sample, _verified.Value));

    [FromData("the coordinates of validation and calibration samples")]
    public double? MinSeparationM => Metric("minSeparationM");

    [FromData("the coordinates of samples in two or more folds")]
    public double? MinFoldSeparationM => Metric("minFoldSeparationM");

    [FromData("the validation samples with their folds (fold)")]
    public double? Folds => Metric("folds");

    [FromData("the validation samples with their folds (fold)")]
    public double? MinFoldSize => Metric("minFoldSize");

    [FromData("the round's validation samples (files.samples)")]
    public double? Points => Study.HasSamples ? Round.Validation.DistinctBy(sample => sample.Id).Count() : StandIn("n");
}
