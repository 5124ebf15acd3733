using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Evidence;

/// <summary>Tells a text that only stands in for one still to be written.</summary>
internal static partial class Placeholders
{
    public const string Problem = "it holds only a placeholder";

    // A longer text that opens with a reminder has been written, at least in part.
    private const int LongestReminder = 200;

    public static bool IsOne(string text)
    {
        string words = NotWords().Replace(text, " ").Trim();
        return OnlyFillers().IsMatch(words)
            || words.StartsWith("lorem ipsum", StringComparison.OrdinalIgnoreCase)
            || (words.Length <= LongestReminder && Reminder().IsMatch(words));
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotWords();

    [GeneratedRegex(
        @"^(?>(n a|na|xxx+|wip|draft|pending|placeholder|later|coming soon|see (above|below)|to follow|to come)\b ?)+$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OnlyFillers();

    [GeneratedRegex(
        @"^(todo|tbd|tbc|tba|fixme|to do$|to be (done|written|added|completed|confirmed|determined|provided|supplied)|insert .* here)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Reminder();
}
