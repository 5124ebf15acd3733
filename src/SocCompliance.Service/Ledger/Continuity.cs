using SocCompliance.Metrics.Stocks;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Ledger;

/// <summary>
/// Holds a claim's stocks to those at which the project's other issuances began and ended. Of another submission's issuance it gives only the year.
/// </summary>
internal sealed class Continuity(string submissionId, IReadOnlyList<RoundStock> rounds, DateOnly from, DateOnly to)
{
    /// <summary>Two readings of one round's date differ by less, so periods that meet are not taken to overlap.</summary>
    public const int SameRoundDays = 31;

    // A corrected reader may move a stock by this share.
    private const double SameStockShare = 0.002;

    public RoundStock? RoundAt(DateOnly day) =>
        rounds.Where(round => Apart(round.Day, day) <= SameRoundDays).MinBy(round => Apart(round.Day, day));

    public IEnumerable<string> Obstacles(List<Issuance> ofProject)
    {
        if (
            ofProject.Where(issuance => issuance.To.AddDays(SameRoundDays) < to).MaxBy(issuance => issuance.To)
                is { } last
            && After(last) is { } obstacle
        )
            yield return obstacle;
        Issuance? next = ofProject
            .Where(issuance => issuance.From.AddDays(SameRoundDays) >= to)
            .MinBy(issuance => issuance.From);
        if (next?.StartStock < RoundAt(to)?.Stock * (1 - SameStockShare))
            yield return $"This land was issued from {next!.From.Year} on, from a lower stock than this period ends at. The difference would be credited twice.";
    }

    private static int Apart(DateOnly first, DateOnly second) => Math.Abs(first.DayNumber - second.DayNumber);

    private string? After(Issuance last)
    {
        bool isOwn = last.SubmissionId == submissionId;
        if (RoundAt(last.To) is not { } ended || (ended.Stock is null && last.EndStock is not null))
            return $"The last issuance ended {(isOwn ? $"on {last.To:O}" : $"in {last.To.Year}")}, and this version has no round from then with a stock. A loss since then would not show.";
        double? floor = last.EndStock * (1 - SameStockShare);
        if (ended.Stock < floor)
            return $"The last issuance ended at {(isOwn ? $"{last.EndStock:0.##} t C/ha" : "a higher stock")}, and this version gives that round {ended.Stock:0.##} t C/ha. The difference would be credited twice.";
        RoundStock? low = rounds
            .Where(round => round.Day > ended.Day && (round.Day == from || round.Day == to) && round.Stock < floor)
            .MinBy(round => round.Stock);
        if (low is null)
            return null;
        double? tonnes = (last.EndStock - low.Stock) * last.AreaHa * MeanChange.CarbonDioxidePerCarbon;
        return isOwn
            ? $"The stock has fallen from {last.EndStock:0.##} t C/ha at the last issuance to {low.Stock:0.##} on {low.Day:O}, a loss of {tonnes:0} t CO₂e."
            : $"The stock on {low.Day:O} is below that at which this land's last issuance ended, in {last.To.Year}.";
    }
}
