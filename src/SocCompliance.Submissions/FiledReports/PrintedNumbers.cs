using System.Globalization;
using System.Text.RegularExpressions;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Reads the numbers of one document, whose own numbers settle its decimal mark.</summary>
internal sealed partial class PrintedNumbers
{
    /// <summary>A number with any sign and any marks between its thousands.</summary>
    public const string Pattern = @"[-−–+]?(?:[0-9]{1,3}(?:[ \u00A0\u202F'][0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)*";

    private readonly char? _mark;

    /// <param name="printed">Those that stand as figures. A section's number, such as 8.2, would mislead.</param>
    public PrintedNumbers(IEnumerable<string> printed) =>
        _mark = printed.Select(OwnMark).OfType<char>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>A cell that is a number and at most a unit.</summary>
    public static (string Number, string? Unit)? InCell(string text) =>
        Cell().Match(text) is { Success: true } match
        && match.Groups[2].Value is var unit
        && (unit == "" || ReportUnits.IsOne(unit))
            ? (match.Groups[1].Value, unit == "" ? null : unit)
            : null;

    /// <summary>Null where it could be read two ways, or is no number.</summary>
    public ReportedNumber? Read(string printed, bool isCount)
    {
        char? mark = OwnMark(printed);
        if (mark is null && printed.AsSpan().IndexOfAny('.', ',') is >= 0 and var at)
        {
            char other = printed[at] == '.' ? ',' : '.';
            mark = isCount ? other : _mark;
            if (mark is null)
                return null;
        }

        string[] parts = printed.Split(mark ?? '.');
        if (
            parts.Length > 2
            || !Whole().IsMatch(parts[0])
            || parts is [_, var fraction] && !fraction.All(char.IsAsciiDigit)
        )
            return null;
        string decimals = parts.ElementAtOrDefault(1) ?? "";
        double size = double.Parse(
            $"{string.Concat(parts[0].Where(char.IsAsciiDigit))}.{decimals}",
            CultureInfo.InvariantCulture
        );
        return size < 1e15
            ? new ReportedNumber(printed[0] is '-' or '−' or '–' ? -size : size, 0.5 * Math.Pow(10, -decimals.Length))
            : null;
    }

    /// <summary>Null where it has no mark, or one that could as well group its thousands.</summary>
    private static char? OwnMark(string printed)
    {
        int last = printed.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || Ambiguous().IsMatch(printed))
            return null;
        bool repeats = printed.IndexOf(printed[last], StringComparison.Ordinal) < last;
        return !repeats ? printed[last]
            : printed[last] == '.' ? ','
            : '.';
    }

    [GeneratedRegex("^(" + Pattern + @") ?(.{0,20})$")]
    private static partial Regex Cell();

    [GeneratedRegex("^[-−–+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex("^[-−–+]?([0-9]+|[0-9]{1,3}([^0-9][0-9]{3})+)$")]
    private static partial Regex Whole();
}
