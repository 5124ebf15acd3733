using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Samples;
using static SocCompliance.Formats.Json.JsonNodes;

namespace SocCompliance.Submissions.Filings;

/// <summary>
/// Works out the declaration of a folder that has none. It says only what the files show, and the check then reads it as it
/// would any other.
/// </summary>
internal sealed class FilingGuesser
{
    private readonly Bundle _bundle;
    private readonly FilingHints _hints;
    private readonly JsonObject _project;
    private readonly GuessLog _log;
    private readonly List<FilingTable> _tables;
    private readonly RoundFolders _folders;
    private readonly RoundList _rounds;

    private FilingGuesser(Bundle bundle, JsonObject project, FilingHints hints, IGuide guide)
    {
        (_bundle, _project, _hints, _log) = (bundle, project, hints, new GuessLog(guide));
        _tables = new TableSurvey(bundle, hints, _log).Read();
        _folders = new RoundFolders(_tables, hints.Words);
        _rounds = new RoundList(_folders, hints.Words);
    }

    /// <param name="bundle">The folder.</param>
    /// <param name="project">What <c>project</c> is to say.</param>
    /// <param name="standardIds">Those to declare.</param>
    /// <param name="hints">What is known beforehand.</param>
    /// <param name="guide">Is asked where a guess could go two ways; nobody by default.</param>
    /// <exception cref="BundleException">The folder is empty, or past a limit.</exception>
    public static JsonObject Declare(
        Bundle bundle,
        JsonObject project,
        IEnumerable<string> standardIds,
        FilingHints hints,
        IGuide? guide = null
    ) =>
        bundle.Files.Count == 0
            ? throw new BundleException(
                "The folder has no submission.json, and no other file. Name the folder that holds the filing."
            )
            : new FilingGuesser(bundle, project, hints, guide ?? new TableNotes()).Declare(standardIds);

    private JsonObject Declare(IEnumerable<string> standardIds)
    {
        List<FileEntry> samples = SampleEntries();
        FieldMeansChoice.Assign(
            OfKind(TableKind.FieldMeans),
            _rounds,
            _folders,
            entries => FieldMeanTable.Read(_bundle, entries),
            _log
        );
        new MapChoice(_bundle, _hints.Words, _log).Assign(_rounds);
        if (new ReportChoice(_bundle, _hints.Words, _log).Assign(_rounds) is { } report)
            _project["report"] = report;
        FilingTable? parcels = PolygonChoice.Of(_bundle, OfKind(TableKind.Parcels), "the parcels", _log);
        FilingTable? exclusions = PolygonChoice.Of(_bundle, OfKind(TableKind.Exclusions), "the exclusions", _log);
        List<FilingTable> observations = OfKind(TableKind.Observations);
        observations.ForEach(table => _log.Use(table, "Observed effects of practices."));
        AccountForTheRest(hasSamples: samples.Count > 0, hasParcels: parcels is not null);

        var files = Present([
            ("parcels", parcels?.Entry.ToJson()),
            ("exclusions", exclusions?.Entry.ToJson()),
            ("samples", samples.Count == 0 ? null : FileEntry.ToJson(samples)),
            (
                "observations",
                observations.Count == 0 ? null : FileEntry.ToJson([.. observations.Select(table => table.Entry)])
            ),
        ]);
        return Present([
            ("formatVersion", 1),
            ("project", _project),
            ("standards", Present(standardIds.Select(id => (id, (JsonNode?)new JsonObject())))),
            ("files", files),
            ("units", Named("unit")),
            ("strata", Named("stratum")),
            ("rounds", List(_rounds.All.Select(round => round.ToJson()))),
            ("guesses", _log.ToJson()),
        ]);
    }

    private List<FilingTable> OfKind(TableKind kind) => _tables.FindAll(table => table.Kind == kind);

    private List<FileEntry> SampleEntries()
    {
        var byLabel = _tables.Where(table => table.IsAboutSamples).ToLookup(table => _folders.LabelOf(table.Name));
        List<FilingTable> shared = [.. byLabel[null]];
        if (_folders.Labels.Count == 0)
        {
            var layout = new SampleLayout(shared, [], _hints.Words, _log);
            return layout.Bases.Count == 0
                ? []
                : Entries(layout, RoundColumn.Within(layout, _rounds, FolderOf(layout)));
        }

        var layouts = _folders
            .Labels.OrderBy(_rounds.OrderOf)
            .Select(label => (Label: label, Layout: new SampleLayout([.. byLabel[label]], shared, _hints.Words, _log)))
            .Select(round => (round.Label, round.Layout, Median: RoundGuesser.Median(round.Layout.Days)))
            .ToList();
        if (_folders.AreOneRound)
            return OfAreas([.. layouts.Select(area => (area.Label, area.Layout))]);
        if (layouts.TrueForAll(round => round.Median is not null))
            layouts = [.. layouts.OrderBy(round => round.Median)];
        foreach (var (earlier, later) in layouts.Zip(layouts.Skip(1)))
        {
            if (
                (earlier.Median, later.Median, later.Layout.Tables) is ({ } first, { } second, [var table, ..])
                && RoundGuesser.Periods([first, second]).Count == 1
            )
                _log.Doubt(
                    table.Path,
                    $"'{later.Label}' is taken for a round of its own, though it was sampled at about the same time as '{earlier.Label}'."
                );
        }

        return
        [
            .. layouts.SelectMany(round =>
                Entries(
                    round.Layout,
                    RoundColumn.Of(_rounds.Add(round.Median, round.Label, FolderOf(round.Layout)), round.Layout, _log)
                )
            ),
        ];
    }

    /// <summary>Farms that were sampled together are one round. Their ids are kept apart if they start again in each.</summary>
    private List<FileEntry> OfAreas(List<(string Label, SampleLayout Layout)> areas)
    {
        DateOnly? median = RoundGuesser.Median(areas.SelectMany(area => area.Layout.Days));
        GuessedRound round = _rounds.Add(median, null, null);
        if (median is null && areas[^1].Layout.Tables is [var table, ..])
            _log.Doubt(
                table.Path,
                $"{string.Join(" and ", areas.Select(area => $"'{area.Label}'"))} are taken for parts of one round. With no dates, they may be rounds."
            );
        var ids = areas
            .SelectMany(area =>
                area.Layout.Bases.Where(each => each.Kind != TableKind.Training)
                    .SelectMany(each => each.Keys.Take(1))
                    .SelectMany(key => key.Rows.Keys)
                    .Distinct()
            )
            .ToList();
        bool startAgain = ids.Distinct().Count() < ids.Count;
        return
        [
            .. areas.SelectMany(area =>
                Entries(area.Layout, RoundColumn.Of(round, area.Layout, _log))
                    .Select(entry => startAgain ? entry with { IdPrefix = $"{area.Label}/" } : entry)
            ),
        ];
    }

    private string? FolderOf(SampleLayout layout) =>
        layout.Bases.Select(table => _folders.RoundFolder(table.Name, 0)).Distinct().ToList() is [var only]
            ? only
            : null;

    private List<FileEntry> Entries(SampleLayout layout, RoundColumn rounds)
    {
        var project = new ProjectDeclaration(new JsonSection(JsonElement.Parse(_project.ToJsonString()), "project"));
        return new SampleEntries(layout, rounds, Read, _log).Make();

        void Read(IReadOnlyList<FileEntry> entries) =>
            StockDoubts.Raise(SampleReader.Read(_bundle, entries, DeclaredIds.None, project), project, _log);
    }

    /// <summary>A table that seems to be about samples, and found no place, is a doubt. Any other file is only listed.</summary>
    private void AccountForTheRest(bool hasSamples, bool hasParcels)
    {
        foreach (FilingTable table in _tables.Where(table => !_log.Has(table)))
        {
            bool namesSamples = table.Keys.Any(key => key.Rank < KeyHeaders.SiteRank && key.Name != "id");
            string lack = hasSamples
                ? "no key joins it to the round's measurements"
                : "no table in use has a measured stock (observed) or carbon content (soc_percent)";
            if (table.Kind != TableKind.Details || namesSamples || table.Has("role") || table.Doubts.Count > 0)
                _log.LeaveOut(
                    table,
                    string.Join(' ', table.Doubts.Prepend($"It seems to be about samples, and {lack}."))
                );
            else if (!hasParcels && KnownColumns.HasPolygons(table.Preview))
                _log.LeaveOut(table, "Its polygons may be the parcels, but neither its name nor its columns say so.");
            else
                _log.Say(table, "No key joins it to the samples.");
        }

        foreach (BundleFile shapefile in _bundle.Files.Where(file => file.Extension == ".shp"))
        {
            foreach (BundleFile part in _bundle.WithParts(shapefile).Where(part => part != shapefile))
                _log.Say(part.Path, $"Part of {Path.GetFileName(shapefile.Path)}.");
        }

        foreach (BundleFile file in _bundle.Files.Where(file => !_log.Has(file.Path)))
        {
            _log.Say(
                file.Path,
                file.Extension is ".pdf" or ".docx" or ".doc" or ".md"
                    ? "A document. It counts only where it is named as a report or as evidence."
                    : "It is no table, layer or map."
            );
        }
    }

    /// <summary>The units or the strata that the tables in use name.</summary>
    private JsonArray? Named(string column) =>
        List(
            _tables
                .Where(_log.IsUsed)
                .SelectMany(table => table.Table.Texts(column) ?? [])
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(StringComparer.Ordinal)
                .Select(id => new JsonObject { ["id"] = id })
        );
}
