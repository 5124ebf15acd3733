using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Stocks;

/// <summary>A site's value in two rounds. One of them is null unless the site was revisited.</summary>
internal sealed record SiteValues(double? Before, double? After);

/// <summary>The sites of one stratum.</summary>
internal sealed class StratumValues(double areaHa, IEnumerable<SiteValues> sites)
{
    public double AreaHa => areaHa;

    public IReadOnlyList<SiteValues> Sites { get; } = [.. sites];

    public List<double> Before => field ??= Sites.Known(site => site.Before);

    public List<double> After => field ??= Sites.Known(site => site.After);

    public List<SiteValues> Pairs => field ??= [.. Sites.Where(site => site.Before + site.After is not null)];

    /// <summary>Null unless both rounds have a value.</summary>
    public double? Change => Descriptive.Mean(After) - Descriptive.Mean(Before);
}

/// <summary>
/// The change of a stratified mean, from samples that are paired wholly, in part or not at all. In a stratum it is the
/// mean of all later values less the mean of all earlier ones.
/// </summary>
internal static class StratifiedChange
{
    /// <summary>Strata that lack either round are left out. Null where that leaves none.</summary>
    /// <param name="strata">Weighed by their areas.</param>
    /// <param name="unchangedHa">Further land that counts with no change.</param>
    public static Estimate? Of(IEnumerable<StratumValues> strata, double unchangedHa = 0)
    {
        List<StratumValues> sampled = [.. strata.Where(stratum => stratum.AreaHa > 0 && stratum.Change is not null)];
        if (sampled.Count == 0)
            return null;

        double totalHa = sampled.Sum(stratum => stratum.AreaHa) + unchangedHa;
        var all = new StratumValues(totalHa, sampled.SelectMany(stratum => stratum.Sites));
        List<VariancePart?> parts = [.. sampled.SelectMany(stratum => PartsOf(stratum, all))];
        return new Estimate(
            Descriptive.Sum(sampled.Select(stratum => stratum.Change!.Value * stratum.AreaHa / totalHa)),
            parts.Contains(null) ? null : [.. parts.OfType<VariancePart>()]
        );
    }

    /// <summary>A stratum with too few values to show its spread takes that of all the land.</summary>
    private static IEnumerable<VariancePart?> PartsOf(StratumValues stratum, StratumValues all)
    {
        double weight = stratum.AreaHa / all.AreaHa;
        double ofEarlier = weight / stratum.Before.Count;
        double ofLater = weight / stratum.After.Count;

        // A lone pair shows no spread, and its two values then count as those of two sites.
        int pairs = all.Pairs.Count > 1 ? stratum.Pairs.Count : 0;
        if (pairs > 0)
            yield return Part(pairs, land => land.Pairs.Known(site => site.After * ofLater - site.Before * ofEarlier));
        if (stratum.Before.Count > pairs)
            yield return Part(stratum.Before.Count - pairs, land => land.Before.ConvertAll(value => value * ofEarlier));
        if (stratum.After.Count > pairs)
            yield return Part(stratum.After.Count - pairs, land => land.After.ConvertAll(value => value * ofLater));

        VariancePart? Part(int count, Func<StratumValues, List<double>> termsOf)
        {
            List<double> terms = termsOf(stratum) is { Count: > 1 } own ? own : termsOf(all);
            return Descriptive.StandardDeviation(terms) is { } deviation
                ? new VariancePart(count * deviation * deviation, terms.Count - 1)
                : null;
        }
    }
}
