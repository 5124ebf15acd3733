using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Guessing;

/// <summary>A round, with the period that tells its samples apart where the table does not name it.</summary>
internal sealed record RoundGuess(string Id, DateOnly? First = null, DateOnly? Last = null);

/// <summary>The first and the last day of a stretch of sampling.</summary>
internal sealed record Campaign(DateOnly First, DateOnly Last)
{
    public bool Holds(DateOnly day) => First <= day && day <= Last;
}

/// <summary>Finds the rounds in a table of samples: by its column, or else by the pauses between its dates.</summary>
internal static class RoundGuesser
{
    // A campaign can pause for weather or a harvest, but not for five months.
    private const int LongestPauseDays = 150;

    public static List<RoundGuess> Of(Table samples, IGuide guide)
    {
        TableDate?[]? dates = samples.Dates("date");
        if (samples.Texts("round") is { } named && named.Any(round => round is not null))
        {
            List<RoundGuess> own =
            [
                .. named
                    .Index()
                    .Where(row => row.Item is not null)
                    .GroupBy(row => row.Item!, row => dates?[row.Index]?.Date)
                    .OrderBy(round => round.Min())
                    .ThenBy(round => round.Key.Length)
                    .ThenBy(round => round.Key, StringComparer.Ordinal)
                    .Select(round => new RoundGuess(round.Key)),
            ];
            guide.Tell($"rounds: {string.Join(", ", own.Select(round => round.Id))}, as the table names them");
            return own;
        }

        var tested = (dates ?? []).Where(
            (date, row) =>
                date is not null
                && (samples.Texts("role")?[row] is null or "validation" || samples.Texts("fold")?[row] is not null)
        );
        List<Campaign> periods = Periods(tested.Select(date => date!.Value.Date));
        if (periods.Count == 0)
            guide.Tell("one round, \"1\", since the table names no round and no date");
        int idLength =
            periods.DistinctBy(period => period.First.Year).Count() == periods.Count ? "yyyy".Length : "yyyy-mm".Length;
        List<RoundGuess> rounds = periods.ConvertAll(period => new RoundGuess(
            Figures.Show(period.First)[..idLength],
            period.First,
            period.Last
        ));
        rounds.ForEach(round =>
            guide.Tell(
                $"round {round.Id}: the samples from {Figures.Show(round.First!.Value)} to {Figures.Show(round.Last!.Value)}"
            )
        );
        return rounds.Count > 0 ? rounds : [new RoundGuess("1")];
    }

    /// <summary>The stretches of days that long pauses part, in order.</summary>
    public static List<Campaign> Periods(IEnumerable<DateOnly> days)
    {
        var periods = new List<Campaign>();
        foreach (DateOnly day in days.Distinct().Order())
        {
            if (periods is [.., var last] && day.DayNumber - last.Last.DayNumber <= LongestPauseDays)
                periods[^1] = last with { Last = day };
            else
                periods.Add(new Campaign(day, day));
        }

        return periods;
    }

    /// <summary>Of an even count, the earlier of the middle two.</summary>
    public static DateOnly? Median(IEnumerable<DateOnly> days) =>
        days.Order().ToList() is { Count: > 0 } sorted ? sorted[(sorted.Count - 1) / 2] : null;
}
