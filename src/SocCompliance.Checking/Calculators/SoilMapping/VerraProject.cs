using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>The project's eligibility, life cycle and removals.</summary>
internal sealed class VerraProject(Study study, JsonSection section, string subject, Removals removals)
    : ProjectFact(study)
{
    private readonly Lazy<double?> _commonestCores = new(() => Commonest(study.Samples, sample => sample.Cores));

    [Includes]
    public Expert Expert { get; } = new(study.Declaration.Expert);

    [Declared("whether the model was tuned (model.tuned)")]
    public bool? Tuned =>
        Study.Training.Samples.Any(sample => sample.Role == Submissions.Samples.Role.Tuning)
            ? true
            : Declaration.Model.Tuned;

    [FromData("two rounds with maps, SD maps, variograms and standardised errors, for our own correlation")]
    public double? OurCorrelation => removals.Correlation;

    [FromData("the samples' cores (cores)")]
    public double? CommonestCores => _commonestCores.Value;

    [FromData("the number of calibration samples outside the parcels")]
    public int ExternalSamples =>
        Study.Training.Samples.Count(sample => sample.CanBePlacedInParcels && sample.Holders.Count == 0);

    [Declared("the rounds and their purposes (rounds[].purpose)")]
    public int? ValidationRounds =>
        Study.Rounds.Count(round => round.Declared.IsValidation) is var count
        && (count > 0 || (Study.Rounds.Count > 0 && Study.Rounds.All(round => round.Declared.Purpose is not null)))
            ? count
            : null;

    [Declared("the rounds (rounds)")]
    public IEnumerable<CycleRound> Rounds => Study.Rounds.Select(round => new CycleRound(round));

    [FromData("the parcels, the samples and the project's start")]
    public IEnumerable<Instance>? Instances => Instance.All(Study);

    [FromData("the samples (files.samples)")]
    public IEnumerable<EnrolledSample>? EnrolledSamples => EnrolledSample.All(Study);

    [FromData("the parcels' enrolment years, to count")]
    public int EnrolmentYears => Study.Parcels.Select(Study.EnrolmentYear).Distinct().Count();

    [FromData("two maps with valid pixels in the parcels, for the removals in t CO₂e")]
    public double? RemovalsTCO2e => removals.TotalTCO2e;

    [FromData("the SD maps and variograms of both rounds and positive removals, for the deduction in %")]
    public double? DeductionPercent => removals.DeductionPercent;

    [FromData("control sites among the parcels, on the first map and the last, for their change", Unit = "t C/ha")]
    public double? ControlMapChange =>
        Study.Maps is [var first, .., var last]
            ? last.MeanStock(last.Baseline) - first.MeanStock(first.Baseline)
            : null;

    [Declared("the deduction in reported[\"standard:verra-dsm\"].deductionPercent")]
    public double? ReportedDeductionPercent => Study.Reported(subject)["deductionPercent"]?.Value;

    [Declared("the number of issuances at or after the last mapped round")]
    public int LatestIssuances => Issuances(position => position >= LastMapped).Count();

    [Declared("a map for the round of each issuance, and its round and amount (standards.verra-dsm.issuances)")]
    public double? IssuedTCO2e =>
        LastMapped < 0 || Issuances(position => position > LastMapped).Any()
            ? null
            : Total(Issuances(position => position == LastMapped));

    [Declared("the amounts of the earlier issuances (standards.verra-dsm.issuances)")]
    public double? EarlierTCO2e => Total(Issuances(position => position < LastMapped));

    [Declared("the amounts of the issuances at the first round (standards.verra-dsm.issuances)")]
    public double? FirstRoundTCO2e => Total(Issuances(position => position == 0));

    private int LastMapped => Study.Maps is [.., var last] ? last.Round.Position : -1;

    private static double? Total(IEnumerable<JsonSection> issuances) =>
        issuances.Aggregate((double?)0, (sum, issuance) => sum + issuance.Number("tCO2e"));

    /// <summary>One that names no known round counts as later than all.</summary>
    private IEnumerable<JsonSection> Issuances(Func<int, bool> atRound) =>
        section
            .Items("issuances")
            .Where(issuance => atRound(Study.Round(issuance.Text("round"))?.Position ?? int.MaxValue));
}
