using SocCompliance.Checking.Measuring;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Claims;

/// <summary>Divides the project's land, or its control sites, into the tracts by which cores are weighed.</summary>
internal sealed class Tracts(Study study, Visits visits, ClaimPeriod period, bool ofControlSites)
{
    private const string Whole = "all the land";

    /// <summary>By the parcels' own strata or units. Failing those, by the declared strata, and failing those as one.</summary>
    public List<Tract> Divide()
    {
        List<Parcel> parcels =
        [
            .. study.Parcels.Where(parcel => parcel.Shape is not null && parcel.IsBaseline == ofControlSites),
        ];
        List<SitePair> sites = SitePair.Join(VisitsOf(period.From), VisitsOf(period.To));
        if (parcels.Exists(parcel => StratumOf(parcel) is not null || LateYear(parcel) is not null))
            return ByParcels(parcels, sites);

        double? areaHa = parcels.Count == 0 ? null : study.Submission.Parcels!.AreaHa(parcels);
        return ByDeclaredStrata(sites, areaHa) ?? [new Tract(Whole, areaHa, parcels, sites)];
    }

    private static string? StratumOf(Parcel parcel) => parcel.Stratum ?? parcel.Unit;

    private IEnumerable<Visit> VisitsOf(RoundStudy round) =>
        ofControlSites ? visits.AtControlSites(round) : visits.OnProjectLand(round);

    /// <summary>The year in which a parcel joins, if that is after the first of the two rounds.</summary>
    private int? LateYear(Parcel parcel) => period.From.Has(parcel) ? null : parcel.EnrolmentYear;

    private Label LabelOf(Parcel parcel) => new(StratumOf(parcel), LateYear(parcel));

    private Label LabelOf(Visit visit) =>
        visit.Parcel is { } parcel ? LabelOf(parcel) : new Label(visit.First.Stratum ?? visit.First.Unit, null);

    private List<Tract> ByParcels(List<Parcel> parcels, List<SitePair> sites)
    {
        var sitesOf = sites.ToLookup(site => LabelOf(site.Latest));
        return
        [
            .. parcels
                .GroupBy(LabelOf)
                .Select(group =>
                    new Tract(
                        group.Key.Name,
                        study.Submission.Parcels!.AreaHa(group),
                        [.. group],
                        [.. sitesOf[group.Key]]
                    )
                        is var tract
                    && group.Key.LateYear is not null
                    && !tract.IsSampled
                        ? SinceItJoined(tract, group.Key)
                        : tract
                ),
        ];
    }

    /// <summary>Land that was not cored in the first round is followed from the first round that did core it.</summary>
    private Tract SinceItJoined(Tract tract, Label label)
    {
        var first = period
            .To.Earlier.Skip(period.From.Position)
            .Select(round => VisitsOf(round).Where(visit => LabelOf(visit) == label).ToList())
            .FirstOrDefault(cored => cored.Count > 0);
        bool hasChanged = period.To.Earlier.Any(round => tract.Parcels.Any(round.Has));
        return first is null
            ? tract with
            {
                IsNew = !hasChanged,
            }
            : tract with
            {
                Sites = SitePair.Join(first, tract.Sites.Select(site => site.After).OfType<Visit>()),
            };
    }

    /// <summary>A site is in the stratum that its latest sample names, as strata may be drawn anew for each round.</summary>
    private List<Tract>? ByDeclaredStrata(List<SitePair> sites, double? parcelsHa)
    {
        var sitesOf = sites.ToLookup(site => site.Latest.First.Stratum);
        var outdated = VisitsOf(period.From)
            .Select(visit => visit.First.Stratum)
            .Except(VisitsOf(period.To).Select(visit => visit.First.Stratum));
        bool isRedrawn = outdated.Any() && sites.TrueForAll(site => site.After is not null);
        var strata = study
            .Declaration.Strata.Where(stratum => stratum.IsBaseline == ofControlSites)
            .Where(stratum => !isRedrawn || !outdated.Contains(stratum.Id))
            .ToList();
        bool fitsAll = sitesOf.All(group => strata.Exists(stratum => stratum.Id == group.Key));
        if (strata.Count == 0 || !fitsAll || strata.Exists(stratum => !(stratum.AreaHa > 0)))
            return null;

        // The declared areas give only the shares, where the parcels give the whole.
        double scale = parcelsHa / strata.Sum(stratum => stratum.AreaHa) ?? 1;
        return strata.ConvertAll(stratum => new Tract(
            stratum.Id,
            stratum.AreaHa * scale,
            [],
            [.. sitesOf[stratum.Id]]
        ));
    }

    private sealed record Label(string? Stratum, int? LateYear)
    {
        public string Name =>
            LateYear is null ? Stratum ?? "land in no stratum" : $"{Stratum ?? "land"} enrolled in {LateYear}";
    }
}
