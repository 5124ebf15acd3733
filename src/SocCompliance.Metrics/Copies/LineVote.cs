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
        yield return new CopyLine(1, Mode([.. from a in earlier from b in voters select b - a], step));

        double[] ratios = [.. from a in earlier from b in voters where a > 0 && b > 0 select b / a];
        double middle = earlier[earlier.Length / 2];
        if (ratios.Length > 0 && middle > 0)
            yield return new CopyLine(Mode(ratios, step / middle), 0);
    }

    /// <summary>The middle vote of the fullest window that is narrower than the width.</summary>
    private static double Mode(double[] votes, double width)
    {
        Array.Sort(votes);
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
