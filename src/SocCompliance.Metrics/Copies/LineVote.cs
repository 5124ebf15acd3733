using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Copies;

/// <summary>Finds a shift or a scale where nothing says which value came from which. Every pair votes.</summary>
internal static class LineVote
{
    private const int MostVotes = 200_000;
    private const int MostVoters = 64;

    // With fewer later values, the right line's votes are lost among those of chance.
    private const int LeastVoters = 16;

    /// <param name="earlier">Distinct values.</param>
    /// <param name="later">Distinct values, ascending.</param>
    /// <param name="step">The later values' rounding.</param>
    public static IEnumerable<CopyLine> Winners(double[] earlier, double[] later, double step)
    {
        int count = Math.Min(MostVoters, MostVotes / earlier.Length);
        if (count < LeastVoters)
            yield break;
        double[] voters = later.Thinned(count);
        var shifts = new List<double>(earlier.Length * voters.Length);
        var ratios = new List<double>(shifts.Capacity);
        foreach (double source in earlier)
        {
            foreach (double voter in voters)
            {
                shifts.Add(voter - source);
                if (source > 0 && voter > 0)
                    ratios.Add(voter / source);
            }
        }

        yield return new CopyLine(1, Mode(shifts, step));
        double middle = earlier[earlier.Length / 2];
        if (ratios.Count > 0 && middle > 0)
            yield return new CopyLine(Mode(ratios, step / middle), 0);
    }

    /// <summary>The middle vote of the fullest window that is narrower than the width.</summary>
    private static double Mode(List<double> unsorted, double width)
    {
        double[] votes = Descriptive.Sorted(unsorted);
        (int First, int Last) fullest = (0, 0);
        for (int first = 0, last = 0; last < votes.Length; last++)
        {
            while (votes[last] - votes[first] > 0.99 * width)
                first++;
            if (last - first > fullest.Last - fullest.First)
                fullest = (first, last);
        }

        return votes[(fullest.First + fullest.Last) / 2];
    }
}
