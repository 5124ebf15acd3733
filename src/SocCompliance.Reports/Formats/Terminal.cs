using System.Globalization;
using System.Text;

namespace SocCompliance.Reports.Formats;

/// <summary>
/// Writes wrapped lines for a terminal or a plain file. Control characters are spelt out, never sent.
/// </summary>
/// <param name="output">Where the lines go.</param>
/// <param name="colour">Whether to use ANSI colours.</param>
/// <param name="width">The column at which lines wrap.</param>
internal sealed class Terminal(TextWriter output, bool colour = false, int width = Terminal.DefaultWidth)
{
    public const int DefaultWidth = 110;
    public const string Bold = "1",
        Dim = "2",
        Red = "1;31",
        Green = "1;32",
        Yellow = "1;33",
        Magenta = "1;35",
        Cyan = "1;36";

    /// <summary>Spells out the characters that could move the cursor, change colours or reverse the text.</summary>
    public static string Harmless(string text)
    {
        if (!text.Any(IsActive))
            return text;
        var safe = new StringBuilder();
        foreach (char letter in text)
            safe.Append(
                letter is '\n' or '\r' or '\t' ? " "
                : IsActive(letter) ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}")
                : letter
            );
        return safe.ToString();
    }

    public void Blank() => output.Write('\n');

    /// <summary>A paragraph. A label takes the place of the first line's indent.</summary>
    public void Line(string text, int indent = 0, string? style = null, string label = "", string? labelStyle = null)
    {
        string margin =
            Styled(Harmless(label), labelStyle) + new string(' ', Math.Max(label == "" ? 0 : 1, indent - label.Length));
        ReadOnlySpan<char> rest = Harmless(text);
        for (int room = Math.Max(30, width - indent); ; margin = new string(' ', indent))
        {
            int end =
                rest.Length <= room ? rest.Length
                : rest[..(room + 1)].LastIndexOf(' ') is > 0 and var space ? space
                : rest.IndexOf(' ') is > 0 and var next ? next
                : rest.Length;
            output.Write($"{margin}{Styled(rest[..end].ToString(), style)}\n");
            if ((rest = rest[end..].TrimStart(' ')).IsEmpty)
                return;
        }
    }

    /// <summary>Columns, with the first aligned left and the others right.</summary>
    public void Table(IEnumerable<IEnumerable<string>> rows, int indent)
    {
        var cells = rows.Select(row => row.Select(Harmless).ToList()).ToList();
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        foreach (var (number, row) in cells.Index())
        {
            string line = string.Join(
                "  ",
                row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]))
            );
            output.Write($"{new string(' ', indent)}{Styled(line.TrimEnd(), number == 0 ? Dim : null)}\n");
        }
    }

    private static bool IsActive(char letter) =>
        char.IsControl(letter)
        || letter is >= '\uFFFE' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private string Styled(string text, string? style) =>
        colour && style is not null && text != "" ? $"\e[{style}m{text}\e[0m" : text;
}
