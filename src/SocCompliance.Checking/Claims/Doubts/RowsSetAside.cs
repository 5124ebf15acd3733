using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Cores on the project's land whose labels take them out of a standard's sums.</summary>
internal sealed class RowsSetAside(Study study, Visits visits, Claim claim)
{
    private const string Stock = "t C/ha";

    [FromData("cores in both rounds, for those on the project's parcels that are labelled as the baseline's")]
    public IEnumerable<SampleRow> CalledBaseline =>
        study.RowsOf(Sites.Where(IsCalledBaseline).Select(site => site.Latest.First));

    [FromData("cores in both rounds, for their change without those that are labelled as the baseline's", Unit = Stock)]
    public double? ChangeAsLabelled =>
        field ??= claim
            .Cores?.ChangeWhereKnown(tract =>
                (tract with { Sites = [.. tract.Sites.Where(site => !IsCalledBaseline(site))] }).Values(visit =>
                    visit.Stock
                )
            )
            ?.Value;

    [FromData("dated cores in both rounds, for others that were taken with them and count for no test")]
    public IEnumerable<AsideRow> TakenAlongside =>
        field ??= claim.Period is { } period
            ? [.. Alongside(period.From, sign: -1), .. Alongside(period.To, sign: 1)]
            : [];

    private IEnumerable<SitePair> Sites => claim.Cores?.Sites ?? [];

    private bool IsCalledBaseline(SitePair site) =>
        site.Latest.First is { Parcel: not null } sample
        && (sample.IsBaseline || study.Declaration.Strata.Any(each => each.IsBaseline && each.Id == sample.Stratum));

    /// <summary>Setting aside low cores flatters the later round, and high ones the earlier.</summary>
    private IEnumerable<AsideRow> Alongside(RoundStudy round, int sign)
    {
        List<Sample> kept = [.. round.Validation.Where(sample => visits.UseOf(sample) == SampleUse.Project)];
        DateOnly? first = kept.Min(sample => sample.Date);
        DateOnly? last = kept.Max(sample => sample.Date);
        List<Sample> aside =
        [
            .. study.Samples.Where(sample =>
                !sample.IsValidation
                && sample.Parcel is { IsBaseline: false }
                && sample.Date >= first
                && sample.Date <= last
            ),
        ];

        // Where the rows that are set aside still carry predictions, their errors tell more than their stocks.
        bool byErrors = aside.Exists(sample => sample.Predicted is not null);
        var strata = kept.Concat(aside)
            .GroupBy(sample => sample.Stratum ?? sample.Unit ?? "")
            .ToDictionary(
                stratum => stratum.Key,
                stratum => Descriptive.Mean(stratum.Known(sample => sample.Observed))
            );
        if (
            Estimate.OfMean(kept.Known(Value)) is not { } tested
            || Estimate.OfMean(aside.Known(Value)) is not { } others
        )
            return [];

        Estimate gap = tested.Minus(others);
        double? chance = sign > 0 ? gap.ChanceOfSoHigh(0) : gap.ChanceOfSoLow(0);
        return aside
            .Where(sample => Value(sample) is not null)
            .Select(sample => new AsideRow(sample, round, -gap.Value, chance));

        double? Value(Sample sample) =>
            sample.Observed - (byErrors ? sample.Predicted : strata[sample.Stratum ?? sample.Unit ?? ""]);
    }
}

/// <summary>A training core that was taken on the same days as a round's tested ones.</summary>
internal sealed class AsideRow(Sample sample, RoundStudy round, double gap, double? chance) : SampleRow(sample)
{
    [FromData("the round with whose cores it was taken")]
    public string TakenWith => round.Id;

    [FromData("how far such cores lie above that round's tested ones, on average", Unit = "t C/ha")]
    public double AboveTested => gap;

    [FromData("the chance of so flattering a difference, if the cores were set aside at random")]
    public double? ChanceOfSplit => chance;
}
