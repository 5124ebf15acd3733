using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>When a round's own cores were taken, beside those of the round before it.</summary>
internal sealed class RoundDates(RoundStudy round)
{
    private readonly double[] _own = DaysOf(round);
    private readonly RoundStudy? _previous = round.Earlier.LastOrDefault(earlier => DaysOf(earlier).Length > 0);

    [FromData("dated cores from the project's own land, for their middle day")]
    public DateOnly? CoredOn => _own.Length == 0 ? null : round.Day;

    [FromData("dated cores from the project's own land, for their last day")]
    public DateOnly? CoredUntil => _own.Length == 0 ? null : DateOnly.FromDayNumber((int)_own.Max());

    [FromData("an earlier round with dated cores")]
    public string? PreviousCoredRound => _previous?.Id;

    [FromData("an earlier round with dated cores, for their first day")]
    public DateOnly? PreviousCoredFrom =>
        _previous is null ? null : DateOnly.FromDayNumber((int)DaysOf(_previous).Min());

    /// <summary>Training data and reference sites may be from any time.</summary>
    private static double[] DaysOf(RoundStudy round) =>
        round.Declared.DataSource is null or "A"
            ? [.. round.Validation.Known(sample => sample.DateOrMonth?.DayNumber)]
            : [];
}
