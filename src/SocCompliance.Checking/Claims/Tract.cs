using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Claims;

/// <summary>A site's visits in the two rounds that are compared. One is null unless the site was revisited.</summary>
internal sealed record SitePair(Visit? Before, Visit? After)
{
    public Visit Latest => After ?? Before!;

    public bool IsRevisited => Before is not null && After is not null;

    /// <summary>Of the stock, at a revisited site.</summary>
    public double? Change => After?.Stock - Before?.Stock;

    public static List<SitePair> Join(IEnumerable<Visit> before, IEnumerable<Visit> after)
    {
        var earlier = new OrderedDictionary<string, Visit>(
            before.Select(visit => KeyValuePair.Create(visit.Site, visit))
        );
        List<SitePair> later = [.. after.Select(visit => new SitePair(earlier.GetValueOrDefault(visit.Site), visit))];
        var revisited = later.Select(site => site.Latest.Site).ToHashSet();
        return
        [
            .. later,
            .. earlier
                .Values.Where(visit => !revisited.Contains(visit.Site))
                .Select(visit => new SitePair(visit, null)),
        ];
    }
}

/// <summary>Land whose cores are averaged together: a stratum, or the part of one that joined the project later.</summary>
/// <param name="Name">As a reader knows it.</param>
/// <param name="AreaHa">Null where the bundle gives no area at all.</param>
/// <param name="Parcels">Empty where its area is only declared.</param>
/// <param name="Sites">Its cores.</param>
internal sealed record Tract(string Name, double? AreaHa, IReadOnlyList<Parcel> Parcels, IReadOnlyList<SitePair> Sites)
{
    /// <summary>Whether it joined too late to have been cored twice, and so counts with no change.</summary>
    public bool IsNew { get; init; }

    public bool IsSampled => Sites.Any(site => site.Before is not null) && Sites.Any(site => site.After is not null);

    public StratumValues Values(Func<Visit, double?> figure) =>
        Values(site => new SiteValues(Of(site.Before, figure), Of(site.After, figure)));

    public StratumValues Values(Func<SitePair, SiteValues> figures) => new(AreaHa ?? 1, Sites.Select(figures));

    /// <summary>A revisited site is held to its own first mass of soil, and any other to the tract's mean first mass.</summary>
    public StratumValues OnEqualMass()
    {
        double? usual = Descriptive.Mean(Sites.Known(site => site.Before?.SoilMass));
        return Values(site =>
        {
            double? mass = (site.IsRevisited ? site.Before!.SoilMass : null) ?? usual;
            return new SiteValues(site.Before?.StockOn(mass), site.After?.StockOn(mass));
        });
    }

    private static double? Of(Visit? visit, Func<Visit, double?> figure) => visit is null ? null : figure(visit);
}
