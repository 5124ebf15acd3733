namespace SocCompliance.Formats.Tables;

/// <summary>What counts as nothing in a cell.</summary>
internal static class Cells
{
    private static readonly string[] Blanks = ["NA", "N/A", "NaN", "null", "-", "#N/A", "<NA>", "<null>", "–", "—"];

    // These can be a real name or a real answer, but never a number or a date.
    private static readonly string[] BlankValues =
    [
        "None",
        "n.a.",
        "n.a",
        "NaT",
        "nil",
        "--",
        ".",
        "#NV",
        "missing",
        "no data",
        "nodata",
    ];

    /// <summary>Without the spaces, visible or not, that typing and pasting leave around a cell.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [] or [> ' ' and < '\u007F'] or [> ' ' and < '\u007F', .., > ' ' and < '\u007F']
            ? cell
            : cell.Trim().Trim("\uFEFF\u200B\u001A").Trim();

    public static bool IsBlank(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (cell.Length <= 6 && !char.IsAsciiDigit(cell[^1]) && IsAmong(cell, Blanks));

    public static bool IsBlankValue(ReadOnlySpan<char> cell) => IsAmong(cell, BlankValues);

    /// <summary>A whole number that a spreadsheet saved as <c>2018.0</c> or <c>2018,0</c>, without its decimals.</summary>
    public static ReadOnlySpan<char> WithoutZeroDecimals(ReadOnlySpan<char> label) =>
        label is [_, .., '0']
        && label.TrimEnd('0') is [_, .., '.' or ','] trimmed
        && !trimmed[..^1].ContainsAnyExceptInRange('0', '9')
            ? trimmed[..^1]
            : label;

    private static bool IsAmong(ReadOnlySpan<char> cell, string[] words)
    {
        foreach (string word in words)
        {
            if (cell.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}
