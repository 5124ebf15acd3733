using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>When a round's own cores were taken, beside those of the round before it.</summary>
internal sealed class RoundDates(RoundStudy round)
{
    private readonly List<DateOnly> _own = DaysOf(round);
    private readonly RoundStudy? _previous = round.Earlier.LastOrDefault(earlier => DaysOf(earlier).Count > 0);

    [FromData("dated cores from the project's own land, for their middle day")]
    public DateOnly? CoredOn => _own.Count == 0 ? null : _own[(_own.Count - 1) / 2];

    [FromData("dated cores from the project's own land, for their last day")]
    public DateOnly? CoredUntil => _own is [.., var last] ? last : null;

    [FromData("an earlier round with dated cores")]
    public string? PreviousCoredRound => _previous?.Id;

    [FromData("an earlier round with dated cores, for their first day")]
    public DateOnly? PreviousCoredFrom => _previous is null ? null : DaysOf(_previous)[0];

    /// <summary>Training data and reference sites may be from any time.</summary>
    private static List<DateOnly> DaysOf(RoundStudy round)
    {
        IReadOnlyList<Sample> own = round.Declared.DataSource is null or "A" ? round.Validation : [];
        List<DateOnly> days = [.. own.Select(sample => sample.DateOrMonth).OfType<DateOnly>()];
        days.Sort();
        return days;
    }
}
