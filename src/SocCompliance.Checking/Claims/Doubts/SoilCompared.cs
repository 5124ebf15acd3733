using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Whether a claim's two rounds measure the same soil in the same way.</summary>
internal sealed class SoilCompared(Claim claim)
{
    private const string Stock = "t C/ha";

    private readonly Estimate? _mass = claim.Cores?.ChangeOf(tract => tract.Values(visit => visit.SoilMass));
    private readonly Estimate? _deep = claim.Cores?.ChangeWhereKnown(tract => tract.Values(DeepStocks));

    [FromData("masses or densities in both rounds", Unit = Stock)]
    public double? EqualMassChange => claim.OnEqualMass?.Value;

    [FromData("masses or densities in both rounds, for the change of the fine soil that the cores hold", Unit = "t/ha")]
    public double? MassChange => _mass?.Value;

    [FromData("the chance of so great a rise in that mass, if the soil stayed the same")]
    public double? ChanceOfMass => _mass?.ChanceOfSoHigh(0);

    [FromData("layers below the project's depth in both rounds", Unit = Stock)]
    public double? DeepChange => _deep?.Value;

    [FromData("the chance of so great a fall in those layers, if they lost nothing")]
    public double? ChanceOfDeepLoss => _deep?.ChanceOfSoLow(0);

    [FromData("the laboratory method in both rounds (method), for the share of cores whose method changed")]
    public double? OtherMethodPercent => ShiftPercent(sample => sample.Method);

    [FromData("the laboratory methods of both rounds (method)")]
    public string MethodsUsed => Describe(sample => sample.Method);

    [FromData("the laboratory in both rounds (lab), for the share of cores whose laboratory changed")]
    public double? OtherLabPercent => ShiftPercent(sample => sample.Lab);

    [FromData("the laboratories of both rounds (lab)")]
    public string LabsUsed => Describe(sample => sample.Lab);

    [FromData("cores in layers, for the depths at which most of the earlier round's are cut")]
    public string? EarlierCuts => Cuts(site => site.Before);

    [FromData("cores in layers, for the depths at which most of the later round's are cut")]
    public string? LaterCuts => Cuts(site => site.After);

    [FromData("cores in the first round, for their mean stock", Unit = Stock)]
    public double? FirstStock => Descriptive.Mean(Visits(site => site.Before).Known(visit => visit.Stock));

    /// <summary>A revisit that goes to another depth compares nothing.</summary>
    private static SiteValues DeepStocks(SitePair site) =>
        site.IsRevisited && site.Before!.DeepBottomCm != site.After!.DeepBottomCm
            ? new SiteValues(null, null)
            : new SiteValues(site.Before?.DeepStock, site.After?.DeepStock);

    private IEnumerable<Visit> Visits(Func<SitePair, Visit?> side) =>
        (claim.Cores?.Sites ?? []).Select(side).OfType<Visit>();

    private string? Cuts(Func<SitePair, Visit?> side) =>
        ProjectFact.Commonest(Visits(side).Select(visit => visit.First), sample =>
            string.Join(", ", sample.Layers.Skip(1).Known(layer => layer.TopCm).Select(Figures.Show))
        )
            is { Length: > 0 } cuts
            ? cuts
            : null;

    private List<string> NamesOn(Func<SitePair, Visit?> side, Func<Sample, string?> name) =>
        [.. Visits(side).SelectMany(visit => visit.Samples).Select(name).OfType<string>()];

    /// <summary>The least share of one round's cores that would have to be renamed for the rounds to be alike.</summary>
    private double? ShiftPercent(Func<Sample, string?> name)
    {
        var before = SharesOf(NamesOn(site => site.Before, name));
        var after = SharesOf(NamesOn(site => site.After, name));
        return before.Count == 0 || after.Count == 0
            ? null
            : 100 * before.Sum(entry => Math.Max(0, entry.Value - after.GetValueOrDefault(entry.Key)));

        static Dictionary<string, double> SharesOf(List<string> names) =>
            names
                .CountBy(each => each)
                .GroupBy(entry => Names.Key(entry.Key), entry => entry.Value)
                .ToDictionary(same => same.Key, same => (double)same.Sum() / names.Count);
    }

    private string Describe(Func<Sample, string?> name)
    {
        return $"{Listed(site => site.Before)} in round {claim.Period?.From.Id}, "
            + $"and {Listed(site => site.After)} in round {claim.Period?.To.Id}";

        string Listed(Func<SitePair, Visit?> side) =>
            string.Join(
                " and ",
                NamesOn(side, name)
                    .CountBy(each => each)
                    .OrderByDescending(entry => entry.Value)
                    .Take(3)
                    .Select(entry => $"{entry.Key} for {Figures.Count(entry.Value, "sample")}")
            );
    }
}
