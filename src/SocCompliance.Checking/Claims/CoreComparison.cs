using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Checking.Claims;

/// <summary>How the soil changed between two rounds, by the cores alone. Changes are in t C/ha.</summary>
internal sealed class CoreComparison
{
    public CoreComparison(Study study, Visits visits, ClaimPeriod period, bool ofControlSites = false)
    {
        Tracts = new Tracts(study, visits, period, ofControlSites).Divide();
        Change = ChangeOf(tract => tract.Values(visit => visit.Stock));
        OnEqualMass = ChangeOf(tract => tract.OnEqualMass());
    }

    public IReadOnlyList<Tract> Tracts { get; }

    /// <summary>Null where no tract is cored in both rounds.</summary>
    public Estimate? Change { get; }

    public Estimate? OnEqualMass { get; }

    public IEnumerable<SitePair> Sites => Tracts.SelectMany(tract => tract.Sites);

    /// <summary>The land that <see cref="Change"/> speaks for.</summary>
    public double? SampledHa =>
        Tracts.Where(tract => tract.IsSampled || tract.IsNew).Aggregate((double?)0, (sum, tract) => sum + tract.AreaHa);

    /// <summary>Null unless every sampled tract has such sites: the change of a part says nothing of the whole.</summary>
    public Estimate? AtRevisitedSites =>
        ChangeOf(tract =>
            tract.Values(site =>
                site.IsRevisited ? new SiteValues(site.Before!.Stock, site.After!.Stock) : new SiteValues(null, null)
            )
        );

    /// <summary>Null where a tract that is cored in both rounds lacks the figure in one.</summary>
    public Estimate? ChangeOf(Func<Tract, StratumValues> figures)
    {
        List<StratumValues> sampled = [.. Tracts.Where(tract => tract.IsSampled).Select(figures)];
        return sampled.Exists(values => values.Change is null) ? null : StratifiedChange.Of(sampled, NewHa);
    }

    /// <summary>On those tracts that have the figure in both rounds.</summary>
    public Estimate? ChangeWhereKnown(Func<Tract, StratumValues> figures) =>
        StratifiedChange.Of(Tracts.Select(figures), NewHa);

    private double NewHa => Tracts.Where(tract => tract.IsNew).Sum(tract => tract.AreaHa ?? 0);
}
