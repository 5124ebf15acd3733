using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.Samples;

/// <summary>Rows that share this, at different depths, are the layers of one sample.</summary>
internal readonly record struct SampleKey(string Id, string? RoundId, Role Role, string? Fold);

/// <summary>Which rows of the samples table belong together.</summary>
internal sealed class SampleKeys(SampleColumns columns, DeclaredIds ids) : IEqualityComparer<int>
{
    public SampleKey Of(int row)
    {
        string? fold = columns.Fold?[row];
        Role role = (fold is null ? columns.Role?[row] : null) switch
        {
            "calibration" => Role.Calibration,
            "tuning" => Role.Tuning,
            _ => Role.Validation,
        };
        string? round = ids.Rounds.Resolve(columns.Round?[row])
            ?? ids.Rounds.Only
            ?? (role == Role.Validation && columns.Date?[row] is { } day ? ids.RoundOn(day.Date) : null);
        return new SampleKey(columns.Table.Id(row), round, role, fold);
    }

    /// <summary>The first row of each key, in order, and by those all the rows of the keys that have more.</summary>
    public (List<int> Firsts, Dictionary<int, List<int>> Several) Groups()
    {
        var (seen, firsts, several) = (
            new HashSet<int>(columns.Table.Count, this),
            new List<int>(columns.Table.Count),
            new Dictionary<int, List<int>>()
        );
        for (int row = 0; row < columns.Table.Count; row++)
        {
            if (seen.Add(row))
                firsts.Add(row);
            else if (seen.TryGetValue(row, out int first) && !several.TryAdd(first, [first, row]))
                several[first].Add(row);
        }

        return (firsts, several);
    }

    public bool Equals(int x, int y) => Of(x) == Of(y);

    public int GetHashCode(int obj) =>
        Of(obj) is var key
            ? key.Id.GetHashCode(StringComparison.Ordinal)
                + 31 * (key.RoundId?.GetHashCode(StringComparison.Ordinal) ?? 0)
                + 961 * (key.Fold?.GetHashCode(StringComparison.Ordinal) ?? 0)
            : 0;
}
