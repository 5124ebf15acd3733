using SocCompliance.Rules.Facts;

namespace SocCompliance.Standards.Data.Repeats;

/// <summary>One kind of value of one round, such as its measured stocks.</summary>
/// <param name="Round">The round's id.</param>
/// <param name="Name">What the values are, in the plural.</param>
/// <param name="Values">In the file's order.</param>
/// <param name="Locate">Where the value of an index stands.</param>
internal sealed record Series(string Round, string Name, double[] Values, Func<int, Location> Locate)
{
    /// <summary>The ways to know a value's partner in another round, such as by its id. Null is no key.</summary>
    public IReadOnlyList<Func<int, object?>> Keys { get; init; } = [];

    /// <summary>The rounding of what the values were worked out from, as a share of the value.</summary>
    public double HiddenStep { get; init; }

    /// <summary>For each way to pair them, and for the order of the rows: each value's partner in the other.</summary>
    public IEnumerable<int?[]> PartnersIn(Series earlier)
    {
        foreach (var (ownKey, earlierKey) in Keys.Zip(earlier.Keys))
        {
            var indexes = new Dictionary<object, int>();
            for (int i = 0; i < earlier.Values.Length; i++)
            {
                if (earlierKey(i) is { } key)
                    indexes.TryAdd(key, i);
            }

            yield return Partners(i => ownKey(i) is { } key && indexes.TryGetValue(key, out int found) ? found : null);
        }

        yield return Partners(i => i < earlier.Values.Length ? i : null);
    }

    private int?[] Partners(Func<int, int?> partnerOf) => [.. Enumerable.Range(0, Values.Length).Select(partnerOf)];
}
