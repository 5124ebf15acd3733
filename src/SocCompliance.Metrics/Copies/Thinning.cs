namespace SocCompliance.Metrics.Copies;

/// <summary>Keeps the work on a long list bounded, and the same on every run.</summary>
internal static class Thinning
{
    // Enough to know a share to within a few percent.
    private const int Enough = 1000;

    /// <summary>At most so many items, evenly spread.</summary>
    public static T[] Thinned<T>(this IReadOnlyList<T> items, int most = Enough) => items.Count <= most
        ? [.. items]
        : [.. Enumerable.Range(0, most).Select(i => items[(int)((i + 0.5) * items.Count / most)])];
}
