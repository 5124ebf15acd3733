using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Observations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Service.Drafts;

/// <summary>Shows the first rows of each declared table, even where the check cannot read it yet.</summary>
internal sealed class TablePreviewer(Bundle bundle, FurtherColumns? further, IReadOnlyList<InputReading> readings)
{
    private const int MostTables = 200,
        MostHeaders = 80,
        RowsShown = 3,
        LongestCell = 40;

    public List<TablePreview> Of(JsonObject declaration) =>
        [.. DeclaredTables.In(declaration).DistinctBy(table => table.Name).Take(MostTables).Select(Of)];

    private static string Short(string cell) => cell.Length > LongestCell ? $"{cell[..LongestCell]}…" : cell;

    private TablePreview Of(DeclaredTable table)
    {
        Column[] known = table.Name.Kind switch
        {
            "samples" => [.. SampleColumns.Known, .. further?.Samples ?? []],
            "observations" => ObservationSet.Columns,
            DeclaredTables.FieldMeans => FieldMeanTable.Columns,
            _ => [.. Parcel.Columns, .. further?.Parcels ?? []],
        };
        List<Choice> columns =
        [
            .. known.Select(column => new Choice(column.Name, ColumnNames.Of(column.Name))).Distinct(),
        ];
        try
        {
            FileEntry entry = FileEntry.AllOf(
                new JsonSection(JsonElement.Parse(table.Entry.ToJsonString()), table.Name.Kind)
            )[0];
            return new TablePreview(table.Name, HeadersOf(entry, known), columns)
            {
                Round = entry.Set.GetValueOrDefault("round"),
                On = entry.On,
                JoinedTo = table.JoinedTo,
            };
        }
        catch (BundleException)
        {
            // The check says what is wrong with it.
            return new TablePreview(table.Name, [], columns);
        }
    }

    private List<HeaderPreview> HeadersOf(FileEntry entry, Column[] known)
    {
        if (FilePattern.Match(bundle, entry.Path, entry.Key) is not [var file, ..])
            return [];
        InputReading? reading = readings.FirstOrDefault(each =>
            each.File == file.Path && (entry.Sheet is null || each.Sheet == entry.Sheet)
        );
        string? part = entry.Sheet ?? entry.Layer ?? reading?.Sheet ?? reading?.Layer;
        Preview? rows = FileForms
            .Sources(bundle, file, entry)
            .Select(source => new Preview(source, header => ColumnOf(header) is not null))
            .Where(preview => part is null || Names.Same(preview.Name ?? "", part))
            .MaxBy(preview => (preview.Score, preview.Headers.Length));
        return
        [
            .. from header in (rows?.Headers ?? []).Where(header => header != "").Distinct().Take(MostHeaders)
            let column = ColumnOf(header)
            let unit = column is null
                ? null
                : entry.Units.GetValueOrDefault(column.Name)
                    ?? reading?.Columns.FirstOrDefault(each => each.Name == column.Name)?.Unit
            select new HeaderPreview(
                header,
                [.. rows!.Cells(header).Take(RowsShown).Select(Short)],
                column?.Name ?? "",
                column?.Quantity is { } quantity ? quantity.Spelling(unit ?? quantity.Unit) ?? "" : "",
                [.. column?.Quantity?.KnownUnits ?? []]
            ),
        ];

        Column? ColumnOf(string header) => Array.Find(known, column => entry.Columns.TryGetValue(
                    column.Name,
                    out string? given
                )
                    ? Names.Same(given, header)
                : entry.Compounds.TryGetValue(column.Name, out var parts) ? parts.Contains(header)
                : !entry.Ignored.Contains(header)
                    && (
                        Names.Same(column.Name, header)
                        || readings.Any(each =>
                            each.File == file.Path
                            && each.Columns.Any(read => (read.Name, read.Header) == (column.Name, header))
                        )
                    ));
    }
}
