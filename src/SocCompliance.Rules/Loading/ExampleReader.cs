using System.Globalization;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Loading;

/// <summary>Reads a rule's example, giving each value the type of its input.</summary>
internal static class ExampleReader
{
    public static Example Read(Section example, IReadOnlyList<Vocabulary> reach)
    {
        var values = new Dictionary<string, object?>();
        foreach (
            var (name, value) in example.Entries.Where(entry => entry.Key is not ("expect" or "evidence" or "findings"))
        )
        {
            Symbol symbol = reach
                .Reverse()
                .Select(vocabulary => vocabulary.Find(name))
                .FirstOrDefault(found => found is { IsInput: true })
                ?? throw value.Error(
                    $"'{name}' is not an input of this rule.{Names.Suggest(name, [.. reach.SelectMany(vocabulary => vocabulary.Names).Distinct()])}"
                );
            values[name] = value.IsNull
                ? null
                : Value(value, symbol.Type) ?? throw value.Error($"'{name}' must be a {symbol.Type.Word()}.");
        }

        var findings = example["findings"]
            ?.Entries.Select(entry => new Finding(
                "another rule",
                entry.Key,
                RuleReader.Word<Status>(entry.Value),
                Basis.Recomputed,
                "",
                "",
                ""
            ));
        return new Example(
            example.Line,
            values,
            example["evidence"]?.Text == "true",
            [.. findings ?? []],
            RuleReader.Word<Status>(example.Required("expect"))
        );
    }

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static object? Value(Section value, InputType type) =>
        type switch
        {
            InputType.Number => Number(value.Text),
            InputType.Flag => bool.TryParse(value.Text, out bool flag) ? flag : null,
            InputType.Text => value.Text,
            InputType.Date => DateOnly.TryParseExact(
                value.Text,
                "O",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var date
            )
                ? date
                : null,
            InputType.List => value.Items.Select(item => item.Text).ToList(),
            _ => null,
        };
}
