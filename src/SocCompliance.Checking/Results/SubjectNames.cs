using System.Text.RegularExpressions;

namespace SocCompliance.Checking.Results;

/// <summary>The names of what metrics and findings are about.</summary>
internal static partial class SubjectNames
{
    public const string Project = Rules.Facts.Fact.ProjectSubject;

    public static string Standard(string id) => $"standard:{id}";

    public static string Claim(string standard) => $"claim:{standard}";

    /// <summary>Ends the subject of a pack's group, where its columns alone would name another subject.</summary>
    public static string Group(string kind) =>
        $"group:{System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(kind)}";

    public static string Round(string round) => $"round:{round}";

    public static string Baseline(string round) => $"round:{round}/scenario:baseline";

    public static string Unit(string round, string unit) => $"round:{round}/unit:{unit}";

    public static string Parcel(string round, string parcel) => $"round:{round}/parcel:{parcel}";

    /// <summary>Each part's kind and id: <c>round:2020/unit:north</c> is (round, 2020) and (unit, north).</summary>
    public static IEnumerable<(string Kind, string Id)> Parts(string subject) =>
        PartStart()
            .Split(subject)
            .Select(part => part.Split(':', 2))
            .Select(part => (part[0], part.Length > 1 ? part[1] : ""));

    /// <summary>The subject without its ids, such as <c>round/unit</c>. A standard, a scenario or a group keeps its name.</summary>
    public static string Shape(string subject) =>
        string.Join(
            '/',
            Parts(subject)
                .Select(part => part.Kind is "standard" or "scenario" or "group" ? $"{part.Kind}:{part.Id}" : part.Kind)
        );

    [GeneratedRegex("/(?=[a-z][a-z0-9_]*:)")]
    private static partial Regex PartStart();
}
