using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>The project's eligibility, strata, baseline and result.</summary>
internal sealed class GccProject(Study study, string subject, Plots plots, Stratification strata, PlotChanges changes)
    : ProjectFact(study)
{
    private readonly Lazy<double?> _commonestAuger = new(() =>
        Commonest(study.Samples, sample => sample.AugerDiameterMm)
    );

    [FromData("the samples (files.samples)")]
    public int? BaselineRounds =>
        HasSamples ? Study.Rounds.Count(round => plots[round].Values.Any(plot => plot.IsBaseline)) : null;

    [Declared("the strata (strata)")]
    public IEnumerable<StratumRow> Strata =>
        Declaration.Strata.Select(stratum => new StratumRow(stratum, HasSamples ? plots.All : null));

    [FromData("the strata (strata) and the samples")]
    public int? SampledProjectStrata =>
        HasSamples && Declaration.Strata.Count > 0
            ? Strata.Count(stratum => !stratum.IsBaseline && stratum.Plots > 0)
            : null;

    [Declared("the area of each stratum (strata[].areaHa)")]
    public double? ProjectStrataHa =>
        Study.Rounds.Select(strata.Of).DefaultIfEmpty(Declaration.Strata).Max(Stratification.ProjectHa);

    [FromData("the samples (files.samples)")]
    public IEnumerable<CoreRow>? Cores =>
        Study.Samples.ToLookup(LabelOf) is var byLabel
            ? Rows(sample => new CoreRow(sample, byLabel[LabelOf(sample)].Count()))
            : null;

    [FromData("the auger's diameter (auger_diameter_mm)")]
    public double? CommonestAugerMm => _commonestAuger.Value;

    [FromData("each project stratum's area, and the stocks of its plots in both rounds, for the change in t CO₂e")]
    public double? ChangeTCO2e => changes.ProjectTCO2e;

    [FromData("parcels that each name their stratum, for the change in t CO₂e on their areas")]
    public double? ChangeOnParcelsTCO2e => changes.OnParcelsTCO2e;

    [Declared("the figures in reported[\"standard:gcc-ta002\"]")]
    public IReadOnlyList<string> ReportedForStandard => Study.Reported(subject).Given;

    /// <summary>Where each campaign numbers its samples afresh, the round is part of the label.</summary>
    private (string Id, string? Round) LabelOf(Sample sample) => (sample.Id, Study.IdsRestart ? sample.RoundId : null);
}
