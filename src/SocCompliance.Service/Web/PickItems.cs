using SocCompliance.Checking.Packs;
using SocCompliance.Service.Drafts;

namespace SocCompliance.Service.Web;

/// <summary>Turns lists into the values and labels of a list to pick from.</summary>
internal static class PickItems
{
    public static List<(string, string)> Items(this IEnumerable<string> words) =>
        [.. words.Select(word => (word, word))];

    public static List<(string, string)> Items(this IEnumerable<Choice> choices) =>
        [.. choices.Select(choice => (choice.Value, choice.Label))];

    public static List<(string, string)> Items(this Catalogue catalogue) =>
        [.. catalogue.Standards.Select(standard => (standard.Id, standard.Default.Rules.Name))];
}
