using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Whether the cores reach all the land that a claim is for.</summary>
internal sealed class LandCovered(Study study, Claim claim)
{
    // Each stands for half a percent of a stratum, which is finer than any gap that matters.
    private const int Probes = 200;

    [FromData("the area of the project's land")]
    public double? ClaimAreaHa => claim.AreaHa;

    [FromData("cores in both rounds, for the strata")]
    public IEnumerable<TractRow>? Strata =>
        claim.Measured is null ? null : claim.Cores!.Tracts.Select(tract => new TractRow(tract));

    [FromData("cores in both rounds, for the area of the strata that one of the rounds does not reach")]
    public double? UnsampledHa =>
        claim.Measured is null
            ? null
            : claim.Cores!.Tracts.Where(tract => !tract.IsSampled && !tract.IsNew).Sum(tract => tract.AreaHa);

    [FromData(
        "strata whose areas no parcels bear out, for the cores' change with every site weighed alike",
        Unit = "t C/ha"
    )]
    public double? UnweightedChange =>
        claim.Cores is { Tracts: { Count: > 1 } tracts } cores && tracts.All(tract => tract.Parcels.Count == 0)
            ? new Tract("", null, [], [.. cores.Sites]).Values(visit => visit.Stock).Change
            : null;

    [FromData("the parcels (files.parcels), for those of the project")]
    public IEnumerable<ParcelRow> ClaimedParcels =>
        study.Parcels.Where(parcel => !parcel.IsBaseline).Select(parcel => new ParcelRow(parcel));

    [FromData("the parcels, and cores with coordinates in both rounds")]
    public IEnumerable<GapRow> Gaps => field ??= FindGaps();

    private List<GapRow> FindGaps()
    {
        List<Tract> tracts = [.. (claim.Cores?.Tracts ?? []).Where(tract => tract.IsSampled)];

        // Strata that are only declared have no shape, so the land is then looked at as one.
        if (tracts.Count > 0 && tracts.TrueForAll(tract => tract.Parcels.Count == 0))
        {
            var parcels = study.Parcels.Where(parcel => parcel.Shape is not null && !parcel.IsBaseline);
            tracts = [new Tract("all the land", study.AreaHa, [.. parcels], [.. claim.Cores!.Sites])];
        }

        return [.. tracts.SelectMany(tract => GapsOf(tract, looks: 2 * tracts.Count))];
    }

    private IEnumerable<GapRow> GapsOf(Tract tract, int looks)
    {
        if (study.Submission.Parcels is not { } parcels)
            yield break;

        List<GeoPoint> probes = LandProbes.Over(
            [.. tract.Parcels.Select(each => (each.Shape!, parcels.AreaHa(each)))],
            Probes
        );
        probes.RemoveAll(probe => study.Submission.Exclusions?.Holding(probe).Length > 0);
        IEnumerable<Visit?>[] rounds =
        [
            tract.Sites.Select(site => site.Before),
            tract.Sites.Select(site => site.After),
        ];
        foreach (List<Visit> visits in rounds.Select(round => round.OfType<Visit>().ToList()))
        {
            if (EmptyCircle.Largest(probes, [.. visits.Select(visit => visit.Place).OfType<GeoPoint>()]) is { } circle)
                yield return new GapRow(tract, visits, circle, parcels.Holding(circle.Centre).FirstOrDefault(), looks);
        }
    }
}

/// <summary>A stratum, which a reader finds by its first parcel.</summary>
internal class TractRow(Tract tract) : Row
{
    public override Location Location =>
        tract.Parcels is [var first, ..]
            ? new(first.File, first.RowNumber, first.Id)
            : new(Bundle.DeclarationFile, null, tract.Name);

    [FromData("the stratum's name")]
    public string Stratum => tract.Name;

    [FromData("the stratum's area")]
    public double? StratumHa => tract.AreaHa;

    [FromData("whether both rounds core the stratum, or it joined too late for that")]
    public bool IsCored => tract.IsSampled || tract.IsNew;

    [FromData("the number of the stratum's sites in the earlier round")]
    public int SitesBefore => tract.Sites.Count(site => site.Before is not null);

    [FromData("the number of the stratum's sites in the later round")]
    public int SitesAfter => tract.Sites.Count(site => site.After is not null);
}

/// <summary>The largest part of a stratum that one round's cores leave empty.</summary>
internal sealed class GapRow(Tract tract, List<Visit> visits, EmptyCircle circle, Parcel? parcel, int looks)
    : TractRow(tract)
{
    public override Location Location => parcel is null ? base.Location : new(parcel.File, parcel.RowNumber, parcel.Id);

    [FromData("the round whose cores leave the gap")]
    public string GapRound => visits[0].Round.Id;

    [FromData("the number of that round's sites in the stratum")]
    public int Sites => visits.Count;

    [FromData("the share of the stratum that lies in the gap")]
    public double GapPercent => 100 * circle.Share;

    [FromData("the area of the gap")]
    public double? GapHa => circle.Share * StratumHa;

    [FromData("the longitude and latitude of the gap's centre")]
    public string GapCentre =>
        $"{Figures.Degrees(GeoPoint.Wrap(circle.Centre.Longitude))}, {Figures.Degrees(circle.Centre.Latitude)}";

    [FromData("the distance from there to the nearest core")]
    public double NearestCoreM => circle.NearestSampleM;

    [FromData("the chance that random cores leave such a gap in any stratum and round")]
    public double ChanceOfGap => Math.Min(1, looks * circle.Chance);
}
