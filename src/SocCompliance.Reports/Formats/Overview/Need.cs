using System.Text.RegularExpressions;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>One input that a finding lacks. Rules word it in several ways, but its key is the same.</summary>
/// <param name="Words">Such as "the sample's depth".</param>
/// <param name="Key">The column or the key of submission.json, such as <c>top_cm</c>, if the words name one.</param>
/// <param name="Text">The whole text, as the finding and its rows have it.</param>
internal sealed partial record Need(string Words, string? Key, string Text)
{
    // Rules need different rows of this file, such as those of a round, so its key alone does not identify a need.
    private const string SamplesFile = "files.samples";

    public string Identity => Key is null or SamplesFile ? $"{Words} {Key}" : Key;

    /// <summary>A text can name several inputs, as "the 90% intervals (lower, upper), for the coverage" does.</summary>
    public static IEnumerable<Need> In(string text)
    {
        if (OtherFindings().IsMatch(text))
            return [new Need("the results of other rules, which follow from the other inputs", null, text)];
        Match match = WordsAndKeys().Match(text) is { Success: true } keyed ? keyed : NameAmongWords().Match(text);
        return match.Success
            ? match.Groups["key"].Captures.Select(key => new Need(match.Groups["words"].Value, key.Value, text))
            : [new Need(text, null, text)];
    }

    [GeneratedRegex(@"^(?<words>[^()]+) \((?<key>[\w.\[\]-]+)(, (?<key>[\w.\[\]-]+))*\)(, for .*)?$")]
    private static partial Regex WordsAndKeys();

    [GeneratedRegex(@"^(?<key>\w+) among (?<words>[^()]+)$")]
    private static partial Regex NameAmongWords();

    [GeneratedRegex(@"^(findings|a result for [\w.-]+(, [\w.-]+)*) on ")]
    private static partial Regex OtherFindings();
}
