using System.Text.RegularExpressions;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Finds the rounds and the units that a document names.</summary>
/// <param name="rounds">The round that each name stands for. A report's year need not be its round's id.</param>
/// <param name="units">The declared ids.</param>
internal sealed partial class Scopes(IReadOnlyDictionary<string, string> rounds, IReadOnlyList<string> units)
{
    public static Scopes None { get; } = new(new Dictionary<string, string>(), []);

    /// <summary>Of a cell that is nothing but a round or a unit. A small number is one only under a header that says so.</summary>
    public Scope? OfCell(string text, string header = "")
    {
        Match cell = Prefixed().Match(text);
        string kind = (cell.Groups[1].Value + header).ToUpperInvariant(),
            name = cell.Groups[2].Value;
        bool IsMeant(string id, string word) =>
            (Names.Same(id, text) || Names.Same(id, name))
            && (!IsSmall(id) || kind.Contains(word, StringComparison.Ordinal));
        return rounds.Keys.FirstOrDefault(id => IsMeant(id, "ROUND")) is { } round ? new Scope(Round: rounds[round])
            : units.FirstOrDefault(id => IsMeant(id, "UNIT")) is { } unit ? new Scope(Unit: unit)
            : null;
    }

    /// <summary>Of a heading or a sentence. A unit counts only beside the word "unit", since its id may be any word.</summary>
    public Scope Within(string text)
    {
        var named = rounds.Keys.Where(id => Has(text, (IsSmall(id) ? "round " : "") + id)).ToList();
        var ofUnits = units
            .Where(id => Has(text, $"unit {id}") || Has(text, $"{id} unit") || Has(text, $"unit: {id}"))
            .ToList();
        bool hasOtherYear = Year()
            .Matches(text)
            .Any(year => !named.Exists(id => id.Contains(year.Value, StringComparison.Ordinal)));
        bool hasBareUnit =
            ofUnits.Count == 0
            && units.Count > 1
            && units.Any(id =>
                !IsSmall(id) && (Has(text, $"in {id}") || Has(text, $"for {id}") || Has(text, $"the {id}"))
            );
        return new Scope(named.Select(id => rounds[id]).FirstOrDefault(), ofUnits.FirstOrDefault())
        {
            IsUnclear =
                named.Select(id => rounds[id]).Distinct().Count() > 1
                || ofUnits.Count > 1
                || hasBareUnit
                || (hasOtherYear && rounds.Count > 0),
        };
    }

    private static bool IsSmall(string id) => id.Length < 3;

    private static bool Has(string text, string words) =>
        text.Contains(words, StringComparison.OrdinalIgnoreCase)
        && Regex.IsMatch(
            text,
            $@"(?<![\p{{L}}0-9.,]){Regex.Escape(words)}(?![\p{{L}}0-9]|[.,][0-9])",
            RegexOptions.IgnoreCase
        );

    [GeneratedRegex(
        @"^(?:((?:modell?ing |monitoring )?(?:round|year|unit)):? )?(.*)$",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex Prefixed();

    [GeneratedRegex(@"(?<![0-9.,])(19[89][0-9]|20[0-9]{2})(?![0-9]|[.,][0-9]| ?(t|ha|tonnes|credits|samples)\b| ?tC)")]
    private static partial Regex Year();
}
