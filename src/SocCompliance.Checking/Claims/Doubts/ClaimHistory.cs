using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>Where a claim's two rounds stand in the life of the project.</summary>
internal sealed class ClaimHistory
{
    private const string Stock = "t C/ha";

    private readonly Claim _claim;
    private readonly ClaimPeriod? _life;
    private readonly Estimate? _overLife;

    public ClaimHistory(Study study, Visits visits, Claim claim)
    {
        _claim = claim;
        FirstRoundDay = study.Rounds.Min(round => round.Day);
        if (claim.Period is not { } period || visits.CoredRounds is not [var first, .., var last])
            return;

        if (study.Declaration.Project.StartDate is { } start)
            first = ClaimPeriod.NearestTo(start, visits.CoredRounds) ?? first;
        var life = new ClaimPeriod(first, last);
        if (life != period && first.Position < last.Position && last.Position >= period.To.Position)
            (_life, _overLife) = (life, new CoreComparison(study, visits, life).Change);
    }

    [Declared("two rounds, for the one at which the claim starts")]
    public string? FromRound => _claim.Period?.From.Id;

    [Declared("two rounds, for the one at which the claim ends")]
    public string? ToRound => _claim.Period?.To.Id;

    [FromData("the dates of the round at which the claim starts")]
    public DateOnly? FromDay => _claim.Period?.From.Day;

    [FromData("the dates of the round at which the claim ends")]
    public DateOnly? ToDay => _claim.Period?.To.Day;

    [FromData("the dates of the first of all rounds")]
    public DateOnly? FirstRoundDay { get; }

    [Declared("the last amendment before the claim's later round (rounds[].lastOrganicAmendment)")]
    public DateOnly? AmendedOn => _claim.Period?.To.Declared.Json.Date("lastOrganicAmendment");

    [Declared("whether the carbon of that amendment is deducted (rounds[].amendmentDeductionTC)")]
    public bool IsAmendmentDeducted => _claim.Period?.To.Declared.AmendmentDeductionTC > 0;

    [FromData("the dates of both rounds, for the years between them")]
    public double? Years => (_claim.Period?.To.Day?.DayNumber - FromDay?.DayNumber) / ResidualTrend.DaysPerYear;

    [FromData("a cored round beside the claim's two, for the one nearest to the project's start")]
    public string? StartRound => _life?.From.Id;

    [FromData("a cored round beside the claim's two, for the latest")]
    public string? LatestRound => _life?.To.Id;

    [FromData("a cored round beside the claim's two, for the change since the project's start", Unit = Stock)]
    public double? LifeChange => _overLife?.Value;

    [FromData("the chance of so little gain since the project's start, if the claimed change were true and had lasted")]
    public double? ChanceOverLife => _claim.ClaimedChange is { } claimed ? _overLife?.ChanceOfSoLow(claimed) : null;
}
