using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims;

/// <summary>The workings behind a claim's measured change, and an account of every sample.</summary>
internal static class ClaimTables
{
    public static IEnumerable<ResultTable> Of(Study study, Visits visits, Claim claim)
    {
        if (claim.Cores is not { } cores || !study.HasSamples)
            yield break;

        yield return new ResultTable(
            claim.Subject,
            "The cores' change in each stratum",
            ["stratum", "area, ha", "sites before", "sites after", "revisited", "change, t C/ha", "± at 90%"],
            [.. cores.Tracts.Select(Row)]
        );

        var counted = cores
            .Sites.SelectMany(site => (site.Before?.Samples ?? []).Concat(site.After?.Samples ?? []))
            .ToHashSet();
        yield return new ResultTable(
            claim.Subject,
            "What each sample counts for in the cores' change",
            ["use", "samples", "first of them"],
            [
                .. study
                    .Samples.GroupBy(sample =>
                        counted.Contains(sample) ? "counted" : WhyNot(sample, visits, claim.Period!)
                    )
                    .Select(use => new object?[] { use.Key, (double)use.Count(), use.First().Id }),
            ]
        );
    }

    private static object?[] Row(Tract tract)
    {
        StratumValues stocks = tract.Values(visit => visit.Stock);
        return
        [
            tract.Name,
            tract.AreaHa,
            (double)stocks.Before.Count,
            (double)stocks.After.Count,
            (double)stocks.Pairs.Count,
            stocks.Change,
            StratifiedChange.Of([stocks])?.HalfWidth(Claim.Confidence),
        ];
    }

    private static string WhyNot(Sample sample, Visits visits, ClaimPeriod period) =>
        visits.UseOf(sample) switch
        {
            SampleUse.Control => "at a control site",
            SampleUse.NoRound => "left out: in no declared round",
            SampleUse.OffTheLand => "left out: outside the parcels",
            SampleUse.FromAnotherTime => "left out: trains the model, and was taken long before or after its round",
            SampleUse.ListedAgain => "left out: an earlier round has the same site and day",
            SampleUse.NoStock => "left out: has no stock",
            _ when sample.RoundId != period.From.Id && sample.RoundId != period.To.Id => "in another round",
            _ => "left out: has no place, and names no stratum of the parcels",
        };
}
