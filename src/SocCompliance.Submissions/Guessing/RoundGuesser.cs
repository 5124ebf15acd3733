using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Guessing;

/// <summary>A round, with the period that tells its samples apart where the table does not name it.</summary>
internal sealed record RoundGuess(string Id, DateOnly? First = null, DateOnly? Last = null);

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
            List<RoundGuess> own = [.. named.Index().Where(row => row.Item is not null).GroupBy(row => row.Item!, row => dates?[row.Index]?.Date)
                .OrderBy(round => round.Min()).ThenBy(round => round.Key.Length).ThenBy(round => round.Key, StringComparer.Ordinal).Select(round => new RoundGuess(round.Key))];
            guide.Tell($"rounds: {string.Join(", ", own.Select(round => round.Id))}, as the table names them");
            return own;
        }

        var periods = new List<(DateOnly First, DateOnly Last)>();
        var tested = (dates ?? []).Where((date, row) => date is not null && (samples.Texts("role")?[row] is null or "validation" || samples.Texts("fold")?[row] is not null));
        foreach (DateOnly day in tested.Select(date => date!.Value.Date).Distinct().Order())
        {
            if (periods is [.., var last] && day.DayNumber - last.Last.DayNumber <= LongestPauseDays)
                periods[^1] = (last.First, day);
            else
                periods.Add((day, day));
        }

        if (periods.Count == 0)
            guide.Tell("one round, \"1\", since the table names no round and no date");
        int idLength = periods.DistinctBy(period => period.First.Year).Count() == periods.Count ? "yyyy".Length : "yyyy-mm".Length;
        List<RoundGuess> rounds = periods.ConvertAll(period => new RoundGuess(Figures.Show(period.First)[..idLength], period.First, period.Last));
        rounds.ForEach(round => guide.Tell($"round {round.Id}: the samples from {Figures.Show(round.First!.Value)} to {Figures.Show(round.Last!.Value)}"));
        return rounds.Count > 0 ? rounds : [new RoundGuess("1")];
    }
}
