using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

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

    /// <summary>By each key, and by the order of the rows: from some values' indexes to their partners'.</summary>
    public IEnumerable<Func<int[], int?[]>> PairingsWith(Series earlier)
    {
        foreach (var (ownKey, earlierKey) in Keys.Zip(earlier.Keys))
            yield return indexes => earlier.FirstWith(Array.ConvertAll(indexes, index => ownKey(index)), earlierKey);
        yield return indexes => Array.ConvertAll(indexes, index => index < earlier.Values.Length ? index : (int?)null);
    }

    /// <summary>For each wanted key, the index of the first value that has it.</summary>
    private int?[] FirstWith(object?[] wanted, Func<int, object?> keyOf)
    {
        var found = wanted.OfType<object>().Distinct().ToDictionary(key => key, _ => (int?)null);
        for (int i = 0; found.Count > 0 && i < Values.Length; i++)
        {
            if (keyOf(i) is { } key && found.TryGetValue(key, out int? first) && first is null)
                found[key] = i;
        }

        return Array.ConvertAll(wanted, key => key is null ? null : found[key]);
    }
}
