using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;

namespace SocCompliance.Checking.Claims;

/// <summary>The two rounds between which a change is claimed.</summary>
internal sealed record ClaimPeriod(RoundStudy From, RoundStudy To)
{
    /// <summary>Null where there are no two such rounds.</summary>
    public static ClaimPeriod? Of(Study study, Visits visits, MetricSheet sheet, string standard, ClaimTerms terms)
    {
        List<RoundStudy> mapped = [.. study.Rounds.Where(round => round.Map is not null || round.Fields is not null)];
        IReadOnlyList<RoundStudy> rounds =
            terms.IsMapped && mapped.Count > 1 ? mapped
            : visits.CoredRounds.Count > 1 ? visits.CoredRounds
            : study.Rounds;
        if (rounds is not [var from, .., var to])
            return null;

        if (terms.IsLatestPeriod)
            from = rounds[^2];
        if (terms.Period?.Declaration(study, standard).AsItems is [{ AsDate: { } first }, { AsDate: { } last }])
            (from, to) = (NearestTo(first, rounds) ?? from, NearestTo(last, rounds) ?? to);
        if (terms.FromRound is { } named)
            from = study.Round(named.Declaration(study, standard).AsText) ?? from;
        if (terms.FromHighest is { } figure)
            from = rounds.SkipLast(1).MaxBy(round => figure.Number(study, sheet, standard, round.Subject)) ?? from;
        return from.Position < to.Position ? new ClaimPeriod(from, to) : null;
    }

    /// <summary>Null where no round has a date.</summary>
    public static RoundStudy? NearestTo(DateOnly day, IEnumerable<RoundStudy> rounds) =>
        rounds
            .Where(round => round.Day is not null)
            .MinBy(round => Math.Abs(round.Day!.Value.DayNumber - day.DayNumber));
}
