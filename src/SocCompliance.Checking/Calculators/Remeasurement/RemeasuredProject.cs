using NetTopologySuite.Operation.OverlayNG;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>The project's strata, its control sites and its units.</summary>
internal sealed class RemeasuredProject(Assignment assignment, RemeasuredStrata strata, UnitAccount account)
    : ProjectFact(assignment.Study)
{
    // About ten metres, which is no more than a track or a ditch.
    private const double TouchingDegrees = 1e-4;

    private const string Change =
        "the change of every stratum and its control sites, from cores on equal soil mass or from the mapping tool, checked with this standard";

    [FromData("a check of Approach 1's model under VMD0053, which soccheck cannot make. It recomputes Approach 2 only")]
    public bool? IsModelChecked { get; }

    [Declared("whether the mapping tool (standards.verra-dsm) gives the change")]
    public bool UsesMaps => account.UsesMaps;

    [Declared("the rounds that have a map")]
    public int MappedRounds => Study.Maps.Count;

    [FromData("the samples' laboratory (lab)")]
    public string? CommonestLab => field ??= Commonest(Study.Samples, sample => sample.Lab);

    [FromData("whether any sample was measured by spectroscopy (method)")]
    public bool HasSpectroscopy => Study.Samples.Any(sample => sample.Methods?.Contains("spectroscopy") == true);

    [FromData("the strata, by the parcels (stratum) or as declared (strata)")]
    public IEnumerable<RemeasuredStratumRow>? Strata =>
        strata.All.Count == 0
            ? null
            : strata.All.Select(stratum => new RemeasuredStratumRow(
                stratum,
                Study.HasSamples,
                Controls[stratum.Id].Count()
            ));

    [FromData("the parcels (files.parcels)")]
    public IEnumerable<LinkedParcel>? ProjectParcels =>
        Study
            .Submission.Parcels?.Drawn.Where(parcel => !parcel.IsBaseline)
            .Select(parcel => new LinkedParcel(
                parcel,
                Land[StratumOf(parcel)],
                Controls[StratumOf(parcel)],
                Project.StartDate
            ));

    [FromData("the control sites as parcels (files.parcels, scenario)")]
    public IEnumerable<ControlSiteRow>? ControlSites => field ??= RowsOfControlSites();

    [FromData("the control sites as parcels (files.parcels, scenario)")]
    public int? ControlSiteCount => ControlSites?.Count(site => !site.IsNew);

    [FromData("the control sites as parcels, counting those that touch as one")]
    public int? SeparateControlSites =>
        Study.Submission.Parcels is null
            ? null
            : OverlayNGRobust
                .Union(Controls.SelectMany(sites => sites).Select(site => site.Shape!.Buffer(TouchingDegrees / 2)))
                ?.NumGeometries
                ?? 0;

    [FromData(Change)]
    public double? NetChangeTCO2e => account.Soil?.Net;

    [FromData(Change + ", with two or more sites of each in each round")]
    public double? DeductionPercent => account.Soil?.Net == 0 ? 0 : account.DeductionPercent;

    [FromData(Change + "; and riskRatingPercent, leakageTCO2e and otherReductionsTCO2e")]
    public double? Vcus => account.Units;

    [Declared("the units that are asked for (vcus, under reported)")]
    public double? ClaimedVcus => Study.Reported(assignment.Subject)["vcus"]?.Value;

    private ILookup<string, Parcel> Controls =>
        field ??= Study.Parcels.Where(parcel => parcel is { IsBaseline: true, Shape: not null }).ToLookup(StratumOf);

    private Dictionary<string, StratumLand> Land =>
        field ??= Study
            .Parcels.Where(parcel => parcel is { IsBaseline: false, Shape: not null })
            .GroupBy(StratumOf)
            .ToDictionary(stratum => stratum.Key, stratum => new StratumLand(Study.Submission.Parcels!, [.. stratum]));

    private static string StratumOf(Parcel parcel) => parcel.Stratum ?? RemeasuredStrata.Unnamed;

    private List<ControlSiteRow>? RowsOfControlSites()
    {
        if (Study.Submission.Parcels is not { } parcels)
            return null;
        var cores = new ControlCores(Study);
        // Where the project's parcels name no strata, each control site is compared with all of them.
        StratumLand unnamed = Land.GetValueOrDefault(RemeasuredStrata.Unnamed) ?? new StratumLand(parcels, []);
        return
        [
            .. Controls.SelectMany(sites =>
                sites.Select(site => new ControlSiteRow(
                    site,
                    Land.GetValueOrDefault(sites.Key, unnamed),
                    cores,
                    Project.StartDate
                ))
            ),
        ];
    }
}

/// <summary>A stratum in the last two rounds that have cores.</summary>
internal sealed class RemeasuredStratumRow(RemeasuredStratum stratum, bool hasSamples, int controlSites) : Row
{
    public override Location Location => new(Bundle.DeclarationFile, null, stratum.Id);

    [Declared("the stratum's id")]
    public string Id => stratum.Id;

    [FromData("whether the land names its stratum (stratum)")]
    public bool IsNamed => stratum.Id != RemeasuredStrata.Unnamed;

    [FromData("the parcels that are control sites of the stratum")]
    public int OwnControlSites => controlSites;

    [FromData("the samples (files.samples), for the fewest project sites in a round")]
    public int? ProjectSites => hasSamples ? stratum.Project.FewestSites : null;

    [FromData("the samples (files.samples), for the fewest sites in a round at the stratum's control sites")]
    public int? BaselineSites => hasSamples ? stratum.Baseline.FewestSites : null;
}
