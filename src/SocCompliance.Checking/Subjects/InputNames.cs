namespace SocCompliance.Checking.Subjects;

/// <summary>How keys and columns are written in rules.</summary>
internal static class InputNames
{
    /// <summary><c>top_cm</c> and <c>topCm</c> are both <c>TopCm</c>.</summary>
    public static string Of(string key) =>
        string.Concat(
            key.Split(['_', '-'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => char.ToUpperInvariant(word[0]) + word[1..])
        );

    /// <summary>The name under which a report lists an input's value.</summary>
    public static string AsMetric(string input) => char.ToLowerInvariant(input[0]) + input[1..];

    public static bool IsValid(string name) => name is [>= 'A' and <= 'Z', ..] && name.All(char.IsAsciiLetterOrDigit);
}
