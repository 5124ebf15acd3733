namespace SocCompliance.Submissions.Filings;

/// <summary>How well a key of one table matches a key of another.</summary>
/// <param name="Left">The first table's.</param>
/// <param name="Right">The second's.</param>
/// <param name="Matched">The values that both have.</param>
/// <param name="Disagreeing">Those of them whose rows differ in a measurement or a prediction that both tables give.</param>
/// <param name="IsTested">Whether both give any, so that agreement means something.</param>
internal sealed record KeyMatch(KeyCandidate Left, KeyCandidate Right, int Matched, int Disagreeing, bool IsTested)
{
    private static readonly string[] Evidence = ["soc_percent", "bulk_density", "observed", "predicted", "area_ha"];

    public int Agreeing => Matched - Disagreeing;

    /// <summary>Whether it covers half of the smaller table. Fewer values match by chance, or belong to another batch.</summary>
    public bool IsWide => Matched > 0 && 2 * Matched >= Math.Min(Left.Rows.Count, Right.Rows.Count);

    /// <summary>Rows that agree count before rows that only match, and both before the headers' names.</summary>
    public (int, int, int) Merit => (Agreeing, Matched, -Left.Rank - Right.Rank);

    /// <summary>For each pair of keys that can be matched, the best first.</summary>
    public static List<KeyMatch> All(FilingTable left, FilingTable right) =>
        [
            .. from leftKey in left.Keys
            from rightKey in right.Keys
            where leftKey.Headers.Count == rightKey.Headers.Count
            let match = Of(left, leftKey, right, rightKey)
            orderby match.Merit descending
            select match,
        ];

    /// <summary>Whether two keys would pair some row with different partners.</summary>
    public bool Contradicts(KeyMatch other) =>
        Enumerable
            .Range(0, Left.Values.Length)
            .Any(row =>
                (PartnerOf(row), other.PartnerOf(row)) is ({ } mine, { } theirs)
                && Right.Values[mine] != Right.Values[theirs]
            );

    private static KeyMatch Of(FilingTable left, KeyCandidate leftKey, FilingTable right, KeyCandidate rightKey)
    {
        // A layer's figures are not the whole sample's.
        var shared = Evidence
            .Where(column => left.Has(column) && right.Has(column) && !left.IsLayered && !right.IsLayered)
            .ToList();
        int matched = 0,
            disagreeing = 0;
        foreach (var (value, row) in leftKey.Rows)
        {
            if (!rightKey.Rows.TryGetValue(value, out int other))
                continue;
            matched++;
            if (shared.Exists(column => left.Disagrees(column, row, right, other)))
                disagreeing++;
        }

        return new KeyMatch(leftKey, rightKey, matched, disagreeing, shared.Count > 0);
    }

    public int? PartnerOf(int row) =>
        Left.Values[row] is { } value && Right.Rows.TryGetValue(value, out int partner) ? partner : null;
}
