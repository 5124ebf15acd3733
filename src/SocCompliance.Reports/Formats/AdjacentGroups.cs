namespace SocCompliance.Reports.Formats;

internal static class AdjacentGroups
{
    /// <summary>Groups neighbours with the same key, and so keeps the order.</summary>
    public static List<(string Key, List<T> Items)> GroupAdjacent<T>(this IEnumerable<T> items, Func<T, string> keyOf)
    {
        var runs = new List<(string Key, List<T> Items)>();
        foreach (T item in items)
        {
            if (runs.Count == 0 || runs[^1].Key != keyOf(item))
                runs.Add((keyOf(item), []));
            runs[^1].Items.Add(item);
        }

        return runs;
    }
}
