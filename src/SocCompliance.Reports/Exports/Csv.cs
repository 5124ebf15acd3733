using System.Globalization;
using System.Text.RegularExpressions;

namespace SocCompliance.Reports.Exports;

/// <summary>
/// Writes rows as UTF-8 CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front.
/// </summary>
internal static partial class Csv
{
    /// <summary>Twelve digits drop the noise of binary arithmetic, and keep a coordinate to a millimetre.</summary>
    public static string Number(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    public static void Write(Stream output, IEnumerable<IEnumerable<object?>> rows, char separator = ',')
    {
        using var text = new StreamWriter(output, leaveOpen: true);
        foreach (var row in rows)
            text.Write(
                $"{string.Join(separator, row.Select(cell => cell is double number ? Number(number) : Quoted((string?)cell ?? "", separator)))}\n"
            );
    }

    private static string Quoted(string cell, char separator)
    {
        cell = Formula().IsMatch(cell) ? $"'{cell}" : cell;
        return cell.AsSpan().IndexOfAny([separator, '"', '\n', '\r']) < 0
            ? cell
            : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    // A signed number or angle is no formula.
    [GeneratedRegex("""^\s*([=@]|[-+](?![0-9\s.,%°º'"′″’”:]*([eE][-+]?[0-9]+)?$))""")]
    private static partial Regex Formula();
}
