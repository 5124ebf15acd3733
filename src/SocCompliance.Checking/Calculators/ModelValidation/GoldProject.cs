using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>The project's goal, paperwork and change of stock.</summary>
internal sealed class GoldProject(Study study, JsonSection section, string subject, ChangeUncertainty uncertainty)
    : ProjectFact(study)
{
    [Declared("the list of dismissed models, which may be empty (standards.gold-standard.dismissedModels)")]
    public int? DismissedModelCount => section["dismissedModels"].AsItems?.Count;

    [Declared("the modelling units (units)")]
    public IEnumerable<UnitRow> Units => Declaration.Units.Select(unit => new UnitRow(Study, unit));

    [Declared("the sampling rounds (rounds)")]
    public IEnumerable<RoundRow> Rounds => Study.Rounds.Select(round => new RoundRow(round));

    [Declared("a validation round and its data source (rounds[].purpose, dataSource)")]
    public string? LatestValidationSource =>
        Study.Rounds.LastOrDefault(round => round.Declared.IsValidation)?.Declared.DataSource;

    [Declared("each round's purpose (rounds[].purpose)")]
    public int? ValidationRounds => CountRounds("validation");

    [Declared("each round's purpose (rounds[].purpose)")]
    public int? VerificationRounds => CountRounds("verification");

    [Declared("the project's start, the calculation period, and each round's purpose and target date")]
    public IEnumerable<VerificationGap>? VerificationGaps => VerificationGap.Between(Study, uncertainty.PeriodEnd);

    [FromData("the dates of the first validation's samples (date), for the last of them")]
    public DateOnly? FirstValidatedOn =>
        Study.Rounds.FirstOrDefault(round => round.Declared.IsValidation)?.Validation.Max(sample => sample.DateOrMonth);

    [FromData("the number of tests for patterns in the residuals: two for each unit in each round")]
    public int ResidualTests { get; } =
        2
        * Math.Max(
            1,
            study.Rounds.Sum(round => round.Units.Values.Count(unit => unit.Statistics.TrendPValue is not null))
        );

    [FromData("the samples' laboratory method (method)")]
    public int SpectroscopySamples => Study.Samples.Count(sample => sample.Methods?.Contains("spectroscopy") == true);

    [FromData("the samples, for the number of validation sites that several rounds visit")]
    public int RevisitedSites =>
        Study
            .Samples.Where(sample => sample.IsValidation && Study.Sites.VisitsInOtherRounds(sample).Any())
            .Select(Study.Sites.Of)
            .Distinct()
            .Count();

    [FromData("the validation samples (files.samples)")]
    public IEnumerable<GoldSample>? AllValidationSamples =>
        Study.HasSamples
            ? Study.Rounds.SelectMany(round => round.Validation.Select(sample => new GoldSample(Study, round, sample)))
            : null;

    [Declared("the margin of error, the variance and whether rounds are paired (standards.gold-standard.sampleSize)")]
    public double? RequiredSampleSize => uncertainty.RequiredSampleSize;

    [Declared("how the change is computed (standards.gold-standard.change.method)")]
    public string ChangeMethod => section["change"].Text("method") ?? "own";

    [Declared(
        "the change in t C/ha: an estimate, or Annex A's inputs and two dated validation rounds (standards.gold-standard.change)",
        Unit = "t C/ha"
    )]
    public double? Change => uncertainty.Change;

    [Declared(
        "the half-width of the change's interval in t C/ha (standards.gold-standard.change.halfWidth)",
        Unit = "t C/ha"
    )]
    public double? HalfWidth => uncertainty.HalfWidth;

    [FromData(
        "Annex A's inputs: the calculation period, standards.gold-standard.change.meanPredicted, and dated samples with predictions in two validation rounds",
        Unit = "t C/ha"
    )]
    public double? ResidualChange => uncertainty.FromResiduals?.Estimate;

    [Declared("the rounds' maps (rounds[].maps.prediction)")]
    public int MappedRounds => Mapped.Count;

    [FromData("two maps with valid pixels in the parcels, for the change of their mean in t C/ha", Unit = "t C/ha")]
    public double? MapChange => Mapped is [var first, .., var last] ? last.MapStock?.Mean - first.MapStock?.Mean : null;

    [Declared("a validation round and its data source, for Table 4's discount (rounds[].dataSource)")]
    public double? TableDiscountPercent => uncertainty.TableDiscountPercent;

    [FromData("a change that is not 0 and its half-width, for UNC in %")]
    public double? UncertaintyPercent => uncertainty.UncertaintyPercent;

    [FromData("UNC and the safety discount, for TU in %")]
    public double? TotalUncertaintyPercent => uncertainty.UncertaintyPercent + uncertainty.DiscountPercent;

    [Declared("the figures in reported[\"standard:gold-standard\"]")]
    public IReadOnlyList<string> ReportedForStandard => Study.Reported(subject).Given;

    private List<RoundStudy> Mapped => [.. Study.Maps.Select(map => map.Round)];

    private int? CountRounds(string purpose) =>
        Study.Rounds.Count(round => round.Declared.Purpose == purpose) is var count
        && (count > 0 || Study.Rounds.All(round => round.Declared.Purpose is not null))
            ? count
            : null;
}
