namespace SocCompliance.Metrics.Rasters;

/// <summary>Sorts values that are mostly near their places, as the runs of a row are.</summary>
internal static class NearlySorted
{
    private const int MostMovesEach = 32;

    /// <summary>By insertion, until the moves show that the values are far from sorted.</summary>
    public static void Sort(Span<long> values)
    {
        long movesLeft = (long)MostMovesEach * values.Length;
        for (int i = 1; i < values.Length && movesLeft >= 0; i++)
        {
            long value = values[i];
            int at = i;
            for (; at > 0 && values[at - 1] > value; at--)
                values[at] = values[at - 1];
            values[at] = value;
            movesLeft -= i - at;
        }

        if (movesLeft < 0)
            values.Sort();
    }
}
