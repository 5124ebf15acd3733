using System.Globalization;
using System.Text.RegularExpressions;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Rules.Expressions;

/// <summary>
/// A message with expressions in braces: <c>{Bias}</c>, <c>{Worst:0.0}</c>, or <c>{Count|row is|rows are}</c> for a
/// number with its noun.
/// </summary>
internal sealed partial class Template(string source, Lazy<Func<Scope, string>> fill)
{
    public string Source => source;

    /// <exception cref="FormatException">An expression is wrong.</exception>
    public static Func<Scope, string> Parse(string source, Vocabulary vocabulary)
    {
        List<Func<Scope, string>> parts = [];
        int position = 0;
        foreach (Match hole in Hole().Matches(source))
        {
            string before = source[position..hole.Index];
            var value = new Formula(hole.Groups["expression"].Value, vocabulary with { InMessage = true }).AsValue();
            parts.Add(scope => before + Show(value(scope), hole));
            position = hole.Index + hole.Length;
        }

        parts.Add(_ => source[position..]);
        return scope => string.Concat(parts.Select(part => part(scope)));
    }

    public static string Show(object? value) =>
        value switch
        {
            double number => Figures.Show(number),
            bool flag => flag ? "yes" : "no",
            _ => (string?)value ?? "(not given)",
        };

    public string Fill(Scope scope)
    {
        int mark = scope.Absent.Count;
        string text = fill.Value(scope);
        scope.ForgetAbsentSince(mark);
        return text;
    }

    private static string Show(object? value, Match hole) =>
        value switch
        {
            double number when hole.Groups["one"].Success => Figures.Count(
                number,
                hole.Groups["one"].Value,
                hole.Groups["many"].Value
            ),
            double number when hole.Groups["format"].Success => number.ToString(
                hole.Groups["format"].Value,
                CultureInfo.InvariantCulture
            ),
            _ => Show(value),
        };

    [GeneratedRegex(@"\{(?<expression>[^{}]*?[^{}|])(:(?<format>[0#][0#.]*)|\|(?<one>[^|{}]+)\|(?<many>[^|{}]+))?\}")]
    private static partial Regex Hole();
}
