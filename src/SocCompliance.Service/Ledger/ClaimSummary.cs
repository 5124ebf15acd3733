using System.Text.Json.Serialization;
using SocCompliance.Checking;
using SocCompliance.Checking.Claims;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Reports.Formats.Overview;

namespace SocCompliance.Service.Ledger;

/// <summary>A round's mean stock in t C/ha: its map's where the claim rests on maps, and else its cores'.</summary>
internal sealed record RoundStock(DateOnly Day, double? Stock);

/// <summary>What the gate and the lists need of one standard's claim. It is stored, so its keys may be added to and never changed.</summary>
internal sealed record ClaimSummary(string Standard, string Headline)
{
    private const double MostDoubt = 1000;

    /// <summary>Whether the standard's own equations end in tonnes.</summary>
    public bool EndsInTonnes { get; init; }

    public double? ClaimedTCO2e { get; init; }

    public double? RecomputedTCO2e { get; init; }

    /// <summary>The claimed change on all the land, before deductions.</summary>
    public double? GrossTCO2e { get; init; }

    public double? ClaimedChange { get; init; }

    public double? MeasuredChange { get; init; }

    public double? MeasuredHalfWidth { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    public IReadOnlyList<RoundStock> Rounds { get; init; } = [];

    /// <summary>How far the claim lies above the cores, in half-widths. A gain that no cores test ranks as one.</summary>
    [JsonIgnore]
    public double Doubt =>
        (ClaimedChange - MeasuredChange) / MeasuredHalfWidth is { } gap && !double.IsNaN(gap)
            ? Math.Clamp(gap, 0, MostDoubt)
        : ClaimedChange > 0 ? 1
        : 0;

    public static ClaimSummary Of(Claim claim, Assessment assessment) =>
        new(claim.Standard, new ClaimWords(claim).Headline)
        {
            EndsInTonnes = claim.Terms.RecomputedTCO2e.Count > 0,
            ClaimedTCO2e = claim.ClaimedTCO2e,
            RecomputedTCO2e = Figure.Finite(claim.RecomputedTCO2e),
            GrossTCO2e = Figure.Finite(claim.ClaimedGrossTCO2e),
            ClaimedChange = claim.ClaimedChange,
            MeasuredChange = Figure.Finite(claim.Measured?.Value),
            MeasuredHalfWidth = Figure.Finite(claim.MeasuredHalfWidth),
            From = claim.Period?.From.Day,
            To = claim.Period?.To.Day,
            Rounds =
            [
                .. assessment
                    .Study.Rounds.Where(round => round.Day is not null)
                    .Select(round => new RoundStock(round.Day!.Value, StockOf(round, claim, assessment))),
            ],
        };

    private static double? StockOf(RoundStudy round, Claim claim, Assessment assessment) =>
        (claim.Terms.IsMapped ? assessment.Metrics[round.Subject, "meanStock"] : null) ?? claim.CoredStockOf(round);
}
