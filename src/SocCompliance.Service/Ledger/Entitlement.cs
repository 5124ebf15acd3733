using System.Text.Json.Serialization;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Ledger;

/// <summary>What may be issued, on which land and for which period.</summary>
/// <param name="TCO2e">The lesser of the claimed and the recomputed tonnes. Null where the standard stops before them.</param>
/// <param name="From">The day of the period's first round.</param>
/// <param name="To">That of its last.</param>
/// <param name="AreaHa">Of the project's parcels.</param>
internal sealed record GateClaim(
    [property: JsonPropertyName("tCO2e")] double? TCO2e,
    DateOnly? From,
    DateOnly? To,
    double? AreaHa
)
{
    /// <summary>Where the standard stops before the tonnes: the claimed change before any deduction, which no issuance may pass.</summary>
    public double? AtMostTCO2e { get; init; }

    public string? Note { get; init; }
}

/// <summary>One standard's claim, set against the ledger.</summary>
internal sealed class Entitlement
{
    private const int SameRoundDays = Continuity.SameRoundDays;
    private const double LeastTCO2e = 1e-6;

    private readonly List<string> _obstacles = [];

    /// <param name="upload">The latest version.</param>
    /// <param name="summary">Its check.</param>
    /// <param name="standard">One that it was checked against.</param>
    /// <param name="issued">What is in force on its land.</param>
    /// <param name="period">The registry's own, for a standard that claims no change.</param>
    public Entitlement(
        Upload upload,
        CheckSummary summary,
        CheckedStandard standard,
        List<IssuedLand> issued,
        (DateOnly From, DateOnly To)? period
    )
    {
        ClaimSummary? claim = summary.Claims.FirstOrDefault(claim => claim.Standard == standard.Id);
        Claim = standard.ClaimsChange
            ? ClaimOf(claim, summary)
            : new GateClaim(null, period?.From, period?.To, summary.AreaHa)
            {
                Note =
                    "This standard validates a model, and gives neither tonnes nor a period. An issuance must state them.",
            };
        List<Issuance> own =
        [
            .. issued
                .Select(land => land.Issuance)
                .Where(issuance => issuance.SubmissionId == upload.SubmissionId && issuance.Standard == standard.Id),
        ];
        if (Claim is not { From: { } from, To: { } to })
            return;
        List<Issuance> within = own.FindAll(issuance => Overlaps(issuance, from, to));
        IssuedTCO2e = within.Sum(issuance => issuance.TCO2e);
        StartsOn = within
            .Where(issuance => Days(issuance.To, to) > SameRoundDays)
            .Select(issuance => issuance.To)
            .Append(from)
            .Max();
        if (
            within.Exists(issuance =>
                Days(issuance.From, from) > SameRoundDays || Days(to, issuance.To) > SameRoundDays
            )
        )
            _obstacles.Add(
                $"The period cuts through one that was issued. Start it where the last issuance ended, on {own.Max(issuance => issuance.To):yyyy-MM-dd}."
            );
        foreach (
            var (other, hectares) in issued.Where(land =>
                !own.Contains(land.Issuance) && Overlaps(land.Issuance, from, to)
            )
        )
            _obstacles.Add(
                $"{hectares:0.##} ha of this land were issued for {other.From.Year} to {other.To.Year}, which overlaps this period."
            );
        // A new submission of the same project must not shed what a new version would carry.
        var ofProject = issued
            .Where(land =>
                land.Issuance.Owner == upload.Organisation
                && 2 * land.SharedHa > Math.Max(land.Issuance.AreaHa, summary.AreaHa ?? 0)
            )
            .Select(land => land.Issuance);
        if (claim is not null)
        {
            var continuity = new Continuity(upload.SubmissionId, claim.Rounds, from, to);
            _obstacles.AddRange(continuity.Obstacles([.. ofProject]));
            (StartStock, EndStock) = (continuity.RoundAt(StartsOn.Value)?.Stock, continuity.RoundAt(to)?.Stock);
        }

        // With no claim to draw on, nothing would bound a second issuance.
        if (Most is null && within.Count > 0)
            _obstacles.Add("This period overlaps one that was issued.");
        if (IssuedTCO2e > 0 && LeftTCO2e < LeastTCO2e)
            _obstacles.Add(
                $"{IssuedTCO2e:0.##} t CO₂e have been issued for this period, which leaves nothing of the claim of {Most:0.##}."
            );
    }

    public GateClaim Claim { get; }

    /// <summary>On this submission and standard, within the claim's period.</summary>
    public double IssuedTCO2e { get; }

    /// <summary>Null where the standard sets no bound.</summary>
    public double? LeftTCO2e => Most - IssuedTCO2e;

    /// <summary>Where a claim runs from the project's start, a new issuance starts at the end of the last.</summary>
    public DateOnly? StartsOn { get; }

    public double? StartStock { get; }

    public double? EndStock { get; }

    /// <summary>Each shuts the gate. Of another's issuance they give only the hectares and the years.</summary>
    public IReadOnlyList<string> Obstacles => [.. _obstacles.Distinct()];

    private double? Most => Claim.TCO2e ?? Claim.AtMostTCO2e;

    private static int Days(DateOnly from, DateOnly to) => to.DayNumber - from.DayNumber;

    private static bool Overlaps(Issuance issuance, DateOnly from, DateOnly to)
    {
        int shared = Days(issuance.From > from ? issuance.From : from, issuance.To < to ? issuance.To : to);
        return shared > Math.Min(SameRoundDays, Math.Min(Days(from, to), Days(issuance.From, issuance.To)) / 10);
    }

    private GateClaim ClaimOf(ClaimSummary? claim, CheckSummary summary)
    {
        double? tonnes = claim is { EndsInTonnes: true, ClaimedTCO2e: { } asked, RecomputedTCO2e: { } ours }
            ? Math.Max(0, Math.Min(asked, ours))
            : null;
        bool stopsShort = claim is { EndsInTonnes: false };
        if (claim is not { From: { } from, To: { } to } || from >= to)
            _obstacles.Add("There is no change to credit yet. That takes two rounds, each with its dates.");
        else if (!summary.HasLand)
            _obstacles.Add(
                "The submission has no parcels, so the ledger cannot tell whether its land was issued before."
            );
        else if (!stopsShort && tonnes is null)
            _obstacles.Add(
                claim.ClaimedTCO2e is null
                    ? "No tonnes are claimed."
                    : "The claimed tonnes cannot be recomputed from what was supplied."
            );
        else if (!((tonnes ?? claim.GrossTCO2e) > 0))
            _obstacles.Add("There is no gain to credit in this period.");
        return new GateClaim(tonnes, claim?.From, claim?.To, summary.AreaHa)
        {
            AtMostTCO2e = stopsShort ? claim!.GrossTCO2e : null,
            Note = stopsShort
                ? "This standard stops before the tonnes. The methodology that it serves sets them, after its deductions."
                : null,
        };
    }
}
