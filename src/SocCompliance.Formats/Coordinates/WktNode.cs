using System.Globalization;
using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Coordinates;

/// <summary>A keyword of a CRS's well-known text, with its plain values and the keywords inside it.</summary>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    public string Name => Values is [var first, ..] ? first : "";

    /// <summary>The EPSG code that it gives itself.</summary>
    public int? EpsgCode =>
        Child("AUTHORITY", "ID") is { Values: [var authority, var code, ..] }
        && authority.Equals("EPSG", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(code, out int number)
            ? number
            : null;

    /// <summary>The size of its unit, in metres or radians.</summary>
    public double? Unit => Child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")?.Number(1);

    /// <exception cref="FormatException">Its brackets do not match.</exception>
    public static WktNode Parse(string text)
    {
        var open = new Stack<WktNode>([new WktNode("", [], [])]);
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["keyword"].Success && open.Count <= Limits.Nesting)
            {
                open.Peek().Children.Add(new WktNode(token.Groups["keyword"].Value.ToUpperInvariant(), [], []));
                open.Push(open.Peek().Children[^1]);
            }
            else if (token.Value is "]" or ")" && open.Count > 1)
            {
                open.Pop();
            }
            else
            {
                open.Peek().Values.Add(token.Value.Trim('"'));
            }
        }

        return open.Count == 1 && open.Peek() is { Children: [var root, ..], Values: [] } ? root : throw Malformed();
    }

    public static FormatException Malformed() =>
        new(
            "Its coordinate system is not complete, well-formed WKT. Name the system by its EPSG code under \"crs\", or export the file again."
        );

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    public double Number(int position) =>
        double.TryParse(
            Values.ElementAtOrDefault(position),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : throw Malformed();

    [GeneratedRegex("""(?<keyword>(?>\w+))\s*[\[(]|"(?>[^"]*)("{2}(?>[^"]*))*"|[\])]|[^\s,\[\]()"]+""")]
    private static partial Regex Token();
}
