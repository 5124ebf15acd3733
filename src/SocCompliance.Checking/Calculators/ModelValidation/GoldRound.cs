using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>A validation or verification round.</summary>
internal sealed class GoldRound(Study study, RoundStudy round, Levels levels) : RoundFact(study, round, levels)
{
    private readonly Lazy<GoldSample[]> _samples = new(() =>
        [.. round.Samples.Select(sample => new GoldSample(study, round, sample))]
    );
    private readonly Lazy<ValidationSample[]> _validation = new(() => ValidationSample.All(study, round));
    private readonly Lazy<Revalidation?> _revalidation = new(() => Revalidation.Of(study, round));

    [Includes]
    public Revalidation? Revalidation => _revalidation.Value;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<GoldSample> Samples => _samples.Value;

    [FromData("the round's validation samples (files.samples)")]
    public IEnumerable<ValidationSample>? ValidationSamples => Study.HasSamples ? _validation.Value : null;

    [FromData("whether the round is a cross-validation, as declared or by its rows' folds")]
    public bool IsCrossValidation => Round.Folds is not null;

    [FromData("the coordinates of samples in two or more folds")]
    public double? MinFoldSeparationM => OursOrReported(Round.Folds?.LeastSeparationM, "minFoldSeparationM");

    [FromData("the validation samples with their folds (fold)")]
    public double? Folds => OursOrReported(Round.Folds?.Count, "folds");

    [FromData("the validation samples with their folds (fold)")]
    public double? MinFoldSize => OursOrReported(Round.Folds?.LeastSize, "minFoldSize");

    [FromData("the round's validation samples (files.samples)")]
    public double? Points => Study.HasSamples ? Round.Validation.DistinctBy(sample => sample.Id).Count() : StandIn("n");
}
