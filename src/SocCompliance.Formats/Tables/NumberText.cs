using System.Globalization;
using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Tables;

/// <summary>What one cell shows about its column's decimal mark.</summary>
[Flags]
internal enum MarkSigns
{
    None = 0,
    Point = 1,
    Comma = 2,

    /// <summary>Such as <c>1.234</c>, which is a fraction in one convention and a thousand in the other.</summary>
    PointOrThousand = 4,
    CommaOrThousand = 8,

    /// <summary>Such as <c>1,234.5</c>, which shows that the column groups its thousands.</summary>
    Grouped = 16,
}

/// <summary>Reads numbers and angles as people and spreadsheets write them.</summary>
internal static partial class NumberText
{
    public static MarkSigns Signs(ReadOnlySpan<char> cell)
    {
        int first = cell.IndexOfAny('.', ','),
            last = cell.LastIndexOfAny('.', ',');
        if (last < 0 || last == cell.Length - 1 || !char.IsAsciiDigit(cell[last + 1]))
            return MarkSigns.None;
        bool point = cell[last] == '.';
        if (first != last)
            return cell[first] != cell[last] && Thousands().IsMatch(cell[..last])
                ? (point ? MarkSigns.Point : MarkSigns.Comma) | MarkSigns.Grouped
                : MarkSigns.None;
        ReadOnlySpan<char> whole = cell[..last].TrimStart("+-−");
        bool couldGroup =
            cell[(last + 1)..] is [_, >= '0' and <= '9', >= '0' and <= '9', .. var unit]
            && unit is [] or [' ' or '\u00A0' or (>= 'A' and <= 'z' and not ('e' or 'E')), ..]
            && whole is [not '0', ..] and { Length: <= 3 }
            && !whole.ContainsAnyExceptInRange('0', '9');
        return couldGroup ? (point ? MarkSigns.PointOrThousand : MarkSigns.CommaOrThousand)
            : point ? MarkSigns.Point
            : MarkSigns.Comma;
    }

    /// <param name="cell">Trimmed text.</param>
    /// <param name="mark">The decimal mark.</param>
    /// <param name="grouped">Whether the other mark is known to group thousands. Spaces and apostrophes always may.</param>
    public static double? Parse(ReadOnlySpan<char> cell, char mark, bool grouped)
    {
        if (mark == '.' && Plain(cell) is { } plain)
            return plain;
        string text = cell.ToString().TrimStart('\'').Replace('−', '-').Replace('–', '-');
        int split = text.IndexOf(mark, StringComparison.Ordinal);
        string whole = split < 0 ? text : text[..split],
            rest = split < 0 ? "" : "." + text[(split + 1)..];
        if (
            Thousands().Match(whole) is { Success: true } groups
            && groups.Groups[1].Value is var gap
            && (gap is not ("." or ",") || grouped || rest != "" || groups.Groups[2].Success)
        )
            whole = whole.Replace(gap, "", StringComparison.Ordinal);
        return whole.Contains('.', StringComparison.Ordinal) ? null : Plain(whole + rest);
    }

    /// <summary>Degrees, minutes and seconds in any usual marks, with a sign or one of the axis's two hemispheres.</summary>
    public static double? ParseAngle(ReadOnlySpan<char> cell, string hemispheres)
    {
        if (cell.Length > 60 || Angle().Match(cell.ToString()) is not { Success: true } match)
            return null;
        var parts = match
            .Groups["part"]
            .Captures.Select(part => Plain(part.Value.Replace(',', '.')) ?? double.NaN)
            .ToList();
        var sides = match.Groups["side"].Captures;
        bool negative = match.Groups["minus"].Success;
        int side = sides.Count == 1 ? hemispheres.IndexOf(sides[0].Value, StringComparison.OrdinalIgnoreCase) : 0;
        if (
            sides.Count > 1
            || side < 0
            || (negative && sides.Count == 1 && side == 0)
            || parts.Skip(1).Any(part => !(part <= 60))
            || parts.SkipLast(1).Any(part => part % 1 != 0)
        )
            return null;
        double degrees = parts.Select((part, i) => part / Math.Pow(60, i)).Sum();
        return double.IsNaN(degrees) ? null
            : negative || side == 1 ? -degrees
            : degrees;
    }

    /// <summary>A finite number as programs write it.</summary>
    public static double? Plain(ReadOnlySpan<char> text)
    {
        // Up to 15 digits and their power of ten are both exact as doubles, so one division rounds correctly.
        const int ExactDigits = 15;
        long whole = 0,
            scale = 0;
        int at = text is ['-', ..] ? 1 : 0,
            digits = 0;
        for (; at < text.Length && digits < ExactDigits; at++)
        {
            if ((uint)(text[at] - '0') <= 9)
                (whole, scale, digits) = (10 * whole + (text[at] - '0'), 10 * scale, digits + 1);
            else if (text[at] == '.' && scale == 0)
                scale = 1;
            else
                break;
        }

        if (at == text.Length && digits > 0)
            return (text[0] == '-' ? -1.0 : 1.0) * whole / (scale == 0 ? 1 : scale);
        return
            double.TryParse(
                text,
                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
                NumberFormatInfo.InvariantInfo,
                out double value
            ) && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}([., '’\u00A0\u202F\u2009])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex Thousands();

    [GeneratedRegex(
        """
            ^(?<side>[NSEW])?\s*(\+|(?<minus>[-−–]))?\s*(?<part>[0-9]+([.,][0-9]+)?)
            ((\s*[°º˚od:]\s*|\s+)(?<part>[0-9]+([.,][0-9]+)?)
              (\s*m\s*(?<part>[0-9]+([.,][0-9]+)?)\s*(?-i:s)
              |(\s*['’‘′´`m:]\s*|\s+)(?<part>[0-9]+([.,][0-9]+)?)\s*["”“″'’‘′´`]{0,2}|\s*['’‘′´`]?)
            |\s*[°º˚]?)\s*(?<side>[NSEW])?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Angle();
}
