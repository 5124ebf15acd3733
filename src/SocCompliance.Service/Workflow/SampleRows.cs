using System.Globalization;
using SocCompliance.Checking;
using SocCompliance.Checking.Results;
using SocCompliance.Reports.Formats;
using SocCompliance.Service.Drafts;

namespace SocCompliance.Service.Workflow;

/// <summary>A sample as it was read, with its cells by column.</summary>
internal sealed record SampleCells(string Name, string Place, Dictionary<string, string> Cells);

internal sealed record RowChange(string Name, string Place, string What);

/// <summary>Which samples differ between two versions.</summary>
internal static class SampleRows
{
    private static readonly string[] Compared =
    [
        "site",
        "role",
        "fold",
        "unit",
        "stratum",
        "scenario",
        "date",
        "longitude",
        "latitude",
        "top_cm",
        "bottom_cm",
        "observed",
        "predicted",
        "lower",
        "upper",
        "sd",
    ];

    public static List<SampleCells> Of(Assessment assessment)
    {
        var at = SampleTable.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        return
        [
            .. assessment.Samples.Select(row => new SampleCells(
                $"{row[at["id"]]}{(row[at["round"]] is { } round ? $", round {round}" : "")}",
                $"{row[at["file"]]}, row {row[at["row"]]}",
                Compared
                    .Where(column => row[at[column]] is not null)
                    .ToDictionary(column => column, column => Shown(row[at[column]]!))
            )),
        ];
    }

    public static IEnumerable<RowChange> Changes(List<SampleCells> before, List<SampleCells> after)
    {
        var (old, now) = (before.ToLookup(row => row.Name), after.ToLookup(row => row.Name));
        return old.Select(rows => rows.Key)
            .Union(now.Select(rows => rows.Key))
            .SelectMany(name =>
                Enumerable
                    .Range(0, Math.Max(old[name].Count(), now[name].Count()))
                    .Select(nth => Between(old[name].ElementAtOrDefault(nth), now[name].ElementAtOrDefault(nth)))
            )
            .Where(change => change.What != "");
    }

    private static string Shown(object cell) =>
        cell is double number ? number.ToString("G9", CultureInfo.InvariantCulture) : Phrases.Cell(cell);

    private static RowChange Between(SampleCells? old, SampleCells? now)
    {
        if (old is null || now is null)
            return new RowChange((now ?? old)!.Name, (now ?? old)!.Place, old is null ? "Added" : "Removed");
        var changed = Compared
            .Select(column =>
                (
                    column,
                    Old: old.Cells.GetValueOrDefault(column, "blank"),
                    Now: now.Cells.GetValueOrDefault(column, "blank")
                )
            )
            .Where(cell => cell.Old != cell.Now);
        return new RowChange(
            now.Name,
            now.Place,
            string.Join("; ", changed.Select(cell => $"{ColumnNames.Of(cell.column)}: {cell.Old} → {cell.Now}"))
        );
    }
}
