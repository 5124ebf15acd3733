namespace SocCompliance.Metrics.Copies;

/// <summary>Keeps the work on a long list bounded, and the same on every run.</summary>
internal static class Thinning
{
    // Enough to know a share to within a few percent.
    private const int Enough = 1000;

    /// <summary>At most so many items, evenly spread.</summary>
    public static T[] Thinned<T>(this IReadOnlyList<T> items, int most = Enough)
    {
        int[] indexes = Indexes(items.Count, most);
        var kept = new T[indexes.Length];
        for (int i = 0; i < kept.Length; i++)
            kept[i] = items[indexes[i]];
        return kept;
    }

    /// <summary>The indexes that are kept of a list of this length.</summary>
    public static int[] Indexes(int count, int most = Enough)
    {
        int[] indexes = new int[Math.Min(count, most)];
        for (int i = 0; i < indexes.Length; i++)
            indexes[i] = (int)((i + 0.5) * count / indexes.Length);
        return indexes;
    }
}
