using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Values behind a claim that lie too far from the others, or too close to them.</summary>
internal sealed class OddValues
{
    private const string Stock = "t C/ha";

    // A site is looked at among the revisited ones, the other earlier ones, or the other later ones.
    private static readonly Func<SitePair, double?>[] Views =
    [
        site => site.Change,
        site => site.After is null ? Logarithm(site.Before!.Stock) : null,
        site => site.Before is null ? Logarithm(site.After!.Stock) : null,
    ];

    private readonly Claim _claim;
    private readonly double _leastScatter;
    private readonly List<SitePair> _outliers;
    private readonly List<SitePair> _revisited;

    public OddValues(Claim claim, double outlierChance, double leastScatter)
    {
        (_claim, _leastScatter) = (claim, leastScatter);
        IReadOnlyList<Tract> tracts = claim.Cores?.Tracts ?? [];
        var views = Array.FindAll(Views, view => claim.Cores?.Sites.Any(site => view(site) is not null) == true);
        _outliers = [.. views.SelectMany(view => Outlying(tracts, view, outlierChance / views.Length))];
        _revisited = [.. tracts.SelectMany(tract => tract.Sites).Where(site => site.IsRevisited)];
    }

    [FromData("cores in both rounds, for the sites that lie far from the rest")]
    public IEnumerable<OutlyingSite> OutlyingSites => _outliers.Select(site => new OutlyingSite(site));

    [FromData("cores in both rounds, for their change without those sites", Unit = Stock)]
    public double? ChangeWithoutOutliers =>
        field ??= _claim.Cores?.ChangeOf(WithoutOutliers)?.Value ?? _claim.Measured?.Value;

    [FromData("the number of sites that both rounds core")]
    public int RevisitedSites => _revisited.Count;

    [FromData(
        "two or more revisited sites, for the scatter of their later stocks about the earlier ones, in % of the stock"
    )]
    public double? ScatterPercent =>
        field ??=
            100
            * Descriptive.StandardDeviation(
                _revisited.Known(site => Logarithm(site.After!.Stock) - Logarithm(site.Before!.Stock))
            );

    [FromData("the chance of so little scatter, if each site was measured twice")]
    public double? ChanceOfScatter =>
        ScatterPercent / 100 / _leastScatter is { } ratio
            ? Distributions.ChiSquaredLowerTail((RevisitedSites - 1) * ratio * ratio, RevisitedSites - 1)
            : null;

    /// <summary>Stocks are skewed, and their logarithms much less so.</summary>
    private static double? Logarithm(double? stock) => stock is { } known ? Math.Log(1 + known) : null;

    private static IEnumerable<SitePair> Outlying(
        IReadOnlyList<Tract> tracts,
        Func<SitePair, double?> view,
        double below
    )
    {
        List<List<SitePair>> groups =
        [
            .. tracts.Select(tract => tract.Sites.Where(site => view(site) is not null).ToList()),
        ];
        List<double[]> chances = Outliers.Chances([.. groups.Select(sites => sites.Known(view))]);
        return groups.SelectMany((sites, group) => sites.Where((_, at) => chances[group][at] < below));
    }

    private StratumValues WithoutOutliers(Tract tract) =>
        (tract with { Sites = [.. tract.Sites.Except(_outliers)] }).Values(visit => visit.Stock);
}

/// <summary>A site that lies far from the rest, which a reader finds by its latest sample.</summary>
internal sealed class OutlyingSite(SitePair site) : SampleRow(site.Latest.First)
{
    [FromData("the site's stock in each round that cores it, in words")]
    public string Stocks =>
        site.IsRevisited ? $"goes from {Of(site.Before!)} to {Of(site.After!)}" : $"holds {Of(site.Latest)}";

    private static string Of(Visit visit) => Figures.Show(Math.Round(visit.Stock!.Value, 1));
}
