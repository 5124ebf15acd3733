using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Standards.Common;
using SocCompliance.Submissions;

namespace SocCompliance.Reports.Formats;

/// <summary>The wording that the formats for people share. Nothing here is escaped yet.</summary>
internal static class Phrases
{
    public static string Counts(IEnumerable<Finding> findings) =>
        string.Join(", ", findings.CountBy(finding => finding.Status).OrderBy(entry => entry.Key).Select(entry => $"{entry.Value} {entry.Key.Word()}"));

    public static string Of(Location location)
    {
        string row = location.Row is { } number ? $" row {number}" : "";
        string id = location.Id is null || location.Id == $"{location.Row}" ? "" : $" ({location.Id})";
        return $"{location.File}{row}{id}{(location.Detail is null ? "" : $": {location.Detail}")}";
    }

    public static string Of(Metric metric) => metric.List is { } list ? string.Join(", ", list.Select(value => Cell(value))) : Cell(metric.Value);

    public static string Cell(object? value) => value switch { double number => Figures.Show(number), null => "–", _ => $"{value}" };

    /// <summary>How a file was read, as labelled facts.</summary>
    public static IEnumerable<(string Label, string Value)> Of(InputReading reading)
    {
        var renamed = reading.Columns.Select(column => $"{column.Name}{(column.Header == column.Name ? "" : $" ← \"{column.Header}\"")}{(column.Unit is null ? "" : $" [{column.Unit}]")}");
        (string Label, object? Value)[] facts =
        [
            ("Format", reading.Format), ("Sheet", reading.Sheet), ("Layer", reading.Layer), ("Encoding", reading.Encoding), ("Separator", reading.Separator),
            ("Decimal mark", reading.DecimalMark), ("Date order", reading.DateOrder), ("CRS", reading.Crs), ("Header row", reading.HeaderRow),
            ("Rows", reading.RowsUsed is { } used ? $"{used} used, {reading.RowsSkipped} skipped" : null),
            ("Columns", string.Join(", ", renamed)), ("Ignored columns", string.Join(", ", reading.IgnoredColumns)), ("Notes", string.Join(" ", reading.Notes)),
        ];
        return facts.Select(fact => (fact.Label, Value: $"{fact.Value}")).Where(fact => fact.Value != "");
    }
}
