using System.Text.RegularExpressions;
using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Samples;

/// <summary>Depths that a table gives in one column, as in "0-30" or "0 to 12 in".</summary>
internal static partial class DepthRanges
{
    public const string Column = "depth_range_cm";

    /// <summary>In the unit that the cell states, if it states one.</summary>
    public static (double Top, double Bottom, string? Unit)? Parse(string cell) =>
        Range().Match(cell.Replace(',', '.')) is { Success: true } match
            ? (
                NumberText.Plain(match.Groups[1].ValueSpan)!.Value,
                NumberText.Plain(match.Groups[2].ValueSpan)!.Value,
                match.Groups[3].Success ? match.Groups[3].Value : null
            )
            : null;

    /// <summary>Fills the top and the bottom of each row that has neither.</summary>
    public static void Split(Table table)
    {
        if (table.Texts(Column) is not { } ranges)
            return;
        ColumnReading reading = table.Reading.Columns.First(column => column.Name == Column);
        double[] tops = Depths("top_cm"),
            bottoms = Depths("bottom_cm");
        foreach (
            var (row, cell) in ranges
                .Index()
                .Where(entry =>
                    entry.Item is not null && double.IsNaN(tops[entry.Index]) && double.IsNaN(bottoms[entry.Index])
                )
        )
        {
            if (
                Parse(cell!) is var (top, bottom, unit)
                && Quantity.Centimetres.Factor(unit ?? reading.Unit!) is { } factor
            )
                (tops[row], bottoms[row]) = (Math.Round(top * factor, 10), Math.Round(bottom * factor, 10));
            else
                table.Reject(
                    row,
                    $"{reading.Header} is {BundleException.Quote(cell)}, which is not a range of depths such as 0-30"
                );
        }

        double[] Depths(string name)
        {
            table.Add(name, table.Numbers(name) ?? [.. ranges.Select(_ => double.NaN)]);
            return table.Numbers(name)!;
        }
    }

    [GeneratedRegex(
        @"^([0-9]{1,4}(?:\.[0-9]+)?) *(?:[-–_]|to) *([0-9]{1,4}(?:\.[0-9]+)?) *([a-z]+)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();
}
