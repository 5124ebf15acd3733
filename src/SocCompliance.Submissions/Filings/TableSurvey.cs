using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>Looks at every file of a folder that may be a table or a layer.</summary>
internal sealed class TableSurvey(Bundle bundle, FilingHints hints, GuessLog log)
{
    private static readonly string[] Tables =
    [
        ".csv",
        ".tsv",
        ".tab",
        ".xlsx",
        ".xlsm",
        ".xlsb",
        ".xls",
        ".geojson",
        ".gpkg",
        ".parquet",
        ".geoparquet",
        ".shp",
        ".kml",
        ".kmz",
        ".zip",
    ];

    // Most files of these kinds are notes or metadata, so one that is no table raises no doubt.
    private static readonly string[] PerhapsTables = [".txt", ".dat", ".json"];

    // Data that we cannot read may be the very file that matters.
    private static readonly string[] OtherData =
    [
        ".ods",
        ".parquet",
        ".mdb",
        ".accdb",
        ".sqlite",
        ".rds",
        ".nc",
        ".7z",
        ".rar",
        ".gz",
    ];

    /// <summary>In order of path. A table that we know nothing of is logged, and not returned.</summary>
    /// <exception cref="BundleException">The folder is past a limit.</exception>
    public List<FilingTable> Read()
    {
        List<BundleFile> files = [.. bundle.Files.Where(MayBeTable).OrderBy(file => file.Path, StringComparer.Ordinal)];
        int count = files.Count + bundle.Files.Count(MapChoice.IsMap);
        RefusePastLimits(count, files.Sum(file => file.Length));
        foreach (BundleFile file in bundle.Files.Where(file => OtherData.Contains(file.Extension)))
            log.LeaveOut(
                file.Path,
                $"soccheck does not read '{file.Extension}' files. Save it as CSV, XLSX or GeoPackage, or unpack it."
            );

        // The files are opened on all cores. They are then taken in order, since the user may be asked about each.
        var guesser = new TableGuesser(hints, log.Guide);
        List<Lazy<List<TableSource[]>>> sheetsOfFiles = files.ConvertAll(file => Cores.Ahead(() => SheetsOf(file)));
        var sheets = files
            .Zip(sheetsOfFiles)
            .SelectMany(file =>
                (Attempt(file.First, () => file.Second.Value) ?? []).Select(ways =>
                    (File: file.First, Ways: ways, IsAlone: file.Second.Value.Count == 1)
                )
            )
            .ToList();
        RefusePastLimits(count - files.Count + sheets.Count, 0);
        var previews = sheets.ConvertAll(sheet => Cores.Ahead(() => guesser.Look(sheet.Ways)));
        var tables = new List<FilingTable>();
        foreach (var ((file, ways, isAlone), preview) in sheets.Zip(previews))
        {
            string? sheet = isAlone ? null : ways[0].Reading.Sheet ?? ways[0].Reading.Layer;
            if (Attempt(file, () => Guess(guesser, file, preview.Value, sheet)) is { } table)
                tables.Add(table);
        }

        return tables;
    }

    /// <summary>Excel keeps a file that starts with ~$ beside one that is open.</summary>
    private static bool MayBeTable(BundleFile file) =>
        (Tables.Contains(file.Extension) || PerhapsTables.Contains(file.Extension))
        && !Path.GetFileName(file.Path).StartsWith("~$", StringComparison.Ordinal);

    private static void RefusePastLimits(int count, long bytes)
    {
        const string WayOut =
            "Name the folder of one project, or write a submission.json that names the files that count.";
        if (count > Limits.GuessedTables)
            throw new BundleException(
                $"The folder has over {Limits.GuessedTables} tables, sheets, layers and maps, which is the limit for guessing. {WayOut}"
            );
        if (bytes > Limits.GuessedBytes)
            throw new BundleException(
                $"The folder's tables have {bytes >> 20} MiB, and the limit for guessing is {Limits.GuessedBytes >> 20} MiB. {WayOut}"
            );
    }

    /// <summary>For each sheet or layer, the ways to read it. A text file has one for each separator.</summary>
    private List<TableSource[]> SheetsOf(BundleFile file) =>
        [
            .. FileForms
                .Sources(bundle, file, hints.Like?.WayToOpen(file) ?? new FileEntry("the file", file.Path))
                .GroupBy(source => (source.Reading.Sheet, source.Reading.Layer))
                .Select(ways => ways.ToArray()),
        ];

    private FilingTable? Guess(TableGuesser guesser, BundleFile file, Preview preview, string? sheet)
    {
        FilingTable? table = guesser.Guess(preview, sheet);
        if (
            table is null
            && sheet is null
            && Tables.Contains(file.Extension)
            && Array.TrueForAll(preview.Headers, header => header == "")
        )
            log.LeaveOut(file.Path, "It is empty, so it may not have been copied whole.");
        else if (table is null)
            log.Say(file.Path, $"{(sheet is null ? "It" : $"'{sheet}'")} has no columns that soccheck knows.");
        return table;
    }

    private T? Attempt<T>(BundleFile file, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (BundleException error)
        {
            if (PerhapsTables.Contains(file.Extension))
                log.Say(file.Path, "It is no table or layer that soccheck can read.");
            else
                log.LeaveOut(file.Path, error.Message);
            return null;
        }
    }
}
