using System.Text;

namespace SocCompliance.Metrics.Text;

/// <summary>Compares names as people type them.</summary>
internal static class Names
{
    /// <summary>Lower-case letters and digits alone, without accents and with "&amp;" read as "and".</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            if (letter == '&')
                key.Append("and");
            else if (char.IsLetterOrDigit(letter))
                key.Append(char.ToLowerInvariant(Accents.Fold(letter)));
        }

        return key.ToString();
    }

    public static bool Same(string first, string second) =>
        string.Equals(first, second, StringComparison.OrdinalIgnoreCase)
        || (!StartApart(first, second) && Key(first) == Key(second));

    /// <summary>The known name that a misspelt one most likely means, or null if none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string key = Key(name);
        return known
            .Select(candidate => (Name: candidate, Key: Key(candidate)))
            .Select(candidate =>
                (
                    candidate.Name,
                    Edits: Edits(key, candidate.Key),
                    Holds: key.Length > 3 && candidate.Key.Contains(key, StringComparison.Ordinal)
                )
            )
            .Where(candidate => candidate.Holds || candidate.Edits <= Math.Max(2, key.Length / 3))
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>A sentence to end an error with: the nearest name, or else the known ones if they are few.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known) =>
        Nearest(name, known) is { } nearest ? $" Did you mean '{nearest}'?"
        : known.Count is > 0 and <= 25 ? $" Known: {string.Join(", ", known)}."
        : "";

    private static bool StartApart(string first, string second) =>
        first is [var a, ..]
        && second is [var b, ..]
        && char.IsAsciiLetter(a)
        && char.IsAsciiLetter(b)
        && (a | ' ') != (b | ' ');

    /// <summary>Levenshtein's distance.</summary>
    private static int Edits(string from, string to)
    {
        int[] costs = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 0; i < from.Length; i++)
        {
            int diagonal = costs[0]++;
            for (int j = 0; j < to.Length; j++)
                (diagonal, costs[j + 1]) = (
                    costs[j + 1],
                    Math.Min(Math.Min(costs[j], costs[j + 1]) + 1, diagonal + (from[i] == to[j] ? 0 : 1))
                );
        }

        return costs[to.Length];
    }
}
