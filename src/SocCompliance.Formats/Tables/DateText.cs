using System.Globalization;
using System.Text.RegularExpressions;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

internal enum DateOrder
{
    YearMonthDay,
    DayMonthYear,
    MonthDayYear,
}

/// <summary>A day, or the first of a month where only the month is known.</summary>
internal readonly record struct TableDate(DateOnly Date, bool IsMonthOnly = false);

/// <summary>Reads dates as people and spreadsheets write them. A time of day is dropped, and its zone with it.</summary>
internal static partial class DateText
{
    // English, German, French, Spanish, Portuguese, Italian and Dutch, by their first letters.
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"],
        ["feb", "fev"],
        ["mar", "mrz", "maa", "mrt"],
        ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"],
        ["jun", "juin", "giu"],
        ["jul", "juil", "lug"],
        ["aug", "aou", "ago"],
        ["sep", "set"],
        ["oct", "okt", "out", "ott"],
        ["nov"],
        ["dec", "dez", "dic"],
    ];

    /// <summary>The patterns that read a date which is written as this one is, with the day or the month first.</summary>
    public static (string DayFirst, string MonthFirst) PatternsFor(string example)
    {
        char mark = example.FirstOrDefault(letter => !char.IsAsciiDigit(letter), '/');
        string year = example.Split(mark, ' ', 'T') is [_, _, { Length: 2 }, ..] ? "yy" : "yyyy";
        return ($"dd{mark}MM{mark}{year}", $"MM{mark}dd{mark}{year}");
    }

    /// <summary>Whether the text is three numbers with no four-digit year in front, so that only an order gives it a meaning.</summary>
    public static bool NeedsOrder(string text) =>
        Parts(text) is [{ Length: <= 2 }, _, _] parts && parts.All(part => char.IsAsciiDigit(part[0]));

    /// <summary>The order counts only for text that <see cref="NeedsOrder"/>.</summary>
    public static TableDate? Parse(string text, DateOrder order)
    {
        if (
            text.Length == 10
            && DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso)
        )
            return Make(iso.Year, iso.Month, iso.Day);
        return Parts(text) switch
        {
            [{ Length: 8 } all] when char.IsAsciiDigit(all[0]) => Make(
                Year(all[..4]),
                Number(all[4..6]),
                Number(all[6..])
            ),
            [{ Length: 4 } year, var month] when char.IsAsciiDigit(year[0]) => Make(Year(year), Month(month), null),
            [var month, { Length: 4 } year] => Make(Year(year), Month(month), null),
            [{ Length: 4 } year, var month, var day] when char.IsAsciiDigit(year[0]) => Make(
                Year(year),
                Month(month),
                Number(day)
            ),
            [var month, var day, var year] when !char.IsAsciiDigit(month[0]) => Make(
                Year(year),
                Month(month),
                Number(day)
            ),
            [var day, var month, var year] when !char.IsAsciiDigit(month[0]) || order == DateOrder.DayMonthYear => Make(
                Year(year),
                Month(month),
                Number(day)
            ),
            [var month, var day, var year] when order == DateOrder.MonthDayYear => Make(
                Year(year),
                Month(month),
                Number(day)
            ),
            [var year, var month, { Length: <= 2 } day] => Make(Year(year), Month(month), Number(day)),
            _ => null,
        };
    }

    /// <exception cref="FormatException">The pattern itself is wrong.</exception>
    public static TableDate? Parse(string text, string pattern)
    {
        // A spreadsheet drops leading zeros, which the pattern's order does not depend on.
        string[] patterns = [pattern, DoubledLetter().Replace(pattern, "$1")];
        foreach (string candidate in (string[])[text, Time().Replace(text, "")])
        {
            if (
                DateTimeOffset.TryParseExact(
                    candidate,
                    patterns,
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.AssumeUniversal,
                    out var date
                )
            )
                return Make(date.Year, date.Month, pattern.Contains('d', StringComparison.Ordinal) ? date.Day : null);
        }

        return null;
    }

    private static string[] Parts(string text) =>
        text.Length > 60
            ? []
            : Gap().Split(Decoration().Replace(Time().Replace(text, ""), "")).Where(part => part != "").ToArray();

    private static int Number(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;

    /// <summary>Two digits are a year from 1950 to 2049, as in .NET's own patterns.</summary>
    private static int Year(string digits) =>
        Number(digits) is >= 0 and var year && digits.Length == 2 ? year + (year < 50 ? 2000 : 1900) : Number(digits);

    private static int Month(string text) =>
        char.IsAsciiDigit(text[0])
            ? Number(text)
            : 1
                + Array.FindIndex(Months, starts =>
                    starts.Any(start => Accents.Fold(text).StartsWith(start, StringComparison.OrdinalIgnoreCase))
                );

    private static TableDate? Make(int year, int month, int? day) =>
        year is >= 1800 and <= 2200
        && month is >= 1 and <= 12
        && (day is null || (day >= 1 && day <= DateTime.DaysInMonth(year, month)))
            ? new TableDate(new DateOnly(year, month, day ?? 1), day is null)
            : null;

    [GeneratedRegex(
        @"(T|,?\s+)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?\s*([AP]\.?M\.?)?\s*(Z|UTC|GMT|[+-][0-9]{2}(:?[0-9]{2})?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Time();

    [GeneratedRegex(
        @"^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b|(?<=[0-9])(st|nd|rd|th)\b|\b(of|de)\b|^'",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Decoration();

    [GeneratedRegex(@"[-–/.,\s年月日]+|(?<=[0-9])(?=[A-Za-z])|(?<=[A-Za-z])(?=[0-9])")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<![dM])([dM])\1(?![dMy])")]
    private static partial Regex DoubledLetter();
}
