using System.Text.Json;

namespace SocCompliance.Rules.Findings;

/// <summary>The spelling of an enum's values in rule files and reports: <c>NotApplicable</c> is <c>not-applicable</c>.</summary>
internal static class Words
{
    public static string Word(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), JsonNamingPolicy.KebabCaseLower.ConvertName);

    public static T? Parse<T>(string? word)
        where T : struct, Enum =>
        Array.IndexOf(All<T>(), word) is >= 0 and var index ? Enum.GetValues<T>()[index] : null;
}
