using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Filings;
using SocCompliance.Submissions.Guessing;
using static SocCompliance.Formats.Json.JsonNodes;

namespace SocCompliance.Authoring.Starting;

/// <summary>A bundle around a user's files. It holds what they said and what their files show, and declares nothing else.</summary>
internal sealed class NewBundle(IReadOnlyList<Pack> standards, Catalogue catalogue, IGuide guide)
{
    private const string SchemaFile = "submission.schema.json";

    private readonly Dictionary<string, Func<Stream>> _files = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (FileEntry Entry, Table? Table)> _tables = [];

    /// <summary>A filing may have a report.md of its own.</summary>
    public string OutlineFile => field ??= _files.ContainsKey("report.md") ? "evidence-outline.md" : "report.md";

    private Table? Samples => _tables.GetValueOrDefault("samples").Table;

    public static void RefuseOccupied(string folder)
    {
        if (File.Exists(folder) || File.Exists(Path.Combine(folder, Bundle.DeclarationFile)))
            throw new UsageException(
                $"{folder}: It is {(File.Exists(folder) ? "a file" : "a bundle already")}, and init overwrites nothing. Name a new folder."
            );
    }

    public static double[] Depth(string range) =>
        range.Split('-', '–') is [var from, var to]
        && NumberText.Plain(from.Trim()) is >= 0 and var top
        && NumberText.Plain(to.Trim()) is { } bottom
        && bottom > top
            ? [top, bottom]
            : throw new UsageException($"'{range}' is not a depth. Give its top and bottom in cm, as in --depth 0-30.");

    /// <summary>Takes a file in as it is, under a key of <c>files</c>.</summary>
    public void Add(string key, string path, FileEntry hints)
    {
        using Bundle source = Bundle.OfFile(path);
        var guess = new FileGuesser(source, hints with { Key = $"files.{key}", Path = Path.GetFileName(path) }, guide);
        foreach (BundleFile file in source.Files)
        {
            if (!_files.TryAdd(file.Path, file.Open) && !AreSame(_files[file.Path], file.Open))
                throw new UsageException($"{path}: Another of the files is also called {file.Path}. Rename one.");
        }

        if (guess.Table is not null || guess.AwaitsColumns)
            _tables[key] = (guess.Entry, guess.Table);
    }

    /// <summary>Writes the bundle around the files that were added.</summary>
    public void Write(string folder, string name, double[]? depthCm)
    {
        depthCm ??= AskDepth();
        Write(folder, Declare(name, depthCm), depthCm);
    }

    /// <summary>Writes the bundle around all the files of a filing, and tells what each was taken for.</summary>
    public void WriteFrom(string source, string folder, string name, double[]? depthCm, FilingHints hints)
    {
        using Bundle filing = Bundle.Open(source, mayBeFiling: true);
        if (filing.HasDeclaration)
            throw new UsageException($"{source}: It is a bundle already. Check it, or give it to --like.");
        foreach (BundleFile file in filing.Files.Where(file => !_files.TryAdd(file.Path, file.Open)))
            throw new UsageException($"{file.Path}: Another file has this name but for letter case. Rename one.");

        depthCm ??= hints.Like?.DepthCm;
        JsonObject declared = FilingGuesser.Declare(
            filing,
            Project(name, depthCm),
            standards.Select(standard => standard.Id),
            hints,
            guide
        );
        Declaration declaration = Declaration.Of(declared);
        foreach (var (file, what) in declaration.Guesses.Files)
            guide.Tell($"{file}: {what}");
        if (declaration.Rounds.Count > 0)
            guide.Tell($"rounds: {string.Join(", ", declaration.Rounds.Select(round => round.Id))}");
        foreach (Doubt doubt in declaration.Guesses.Doubts)
            guide.Tell($"In doubt, {doubt.File}: {doubt.Text}");
        Write(folder, declared, depthCm);
    }

    private static JsonObject Project(string name, double[]? depthCm) =>
        Present([("name", name), ("depthCm", List((depthCm ?? []).Select(depth => (JsonNode)depth)))]);

    /// <summary>The bundle is checked where it can do no harm, and only then put in place.</summary>
    private void Write(string folder, JsonObject declared, double[]? depthCm)
    {
        var outline = new ReportOutline([.. standards.Select(pack => pack.Rules), catalogue.Data.Rules], OutlineFile);
        foreach (Pack pack in standards.Where(pack => !catalogue.IsDefault(pack)))
            declared["standards"]![pack.Id]![PackSchema.VersionKey] = pack.Version;
        declared.Insert(0, "$schema", SchemaFile);
        declared["evidence"] = Present(outline.Evidence.Select(entry => (entry.Key, (JsonNode?)entry.Value)));
        var options = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        byte[] declaration = Encoding.UTF8.GetBytes(declared.ToJsonString(options) + "\n");
        foreach (
            var (own, open) in new (string, Func<Stream>)[]
            {
                (SchemaFile, () => new MemoryStream(Encoding.UTF8.GetBytes(SubmissionSchema.Text(catalogue)))),
                (OutlineFile, () => new MemoryStream(Encoding.UTF8.GetBytes(outline.Text))),
                (Bundle.DeclarationFile, () => new MemoryStream(declaration)),
            }
        )
            _files[own] = _files.ContainsKey(own)
                ? throw new UsageException($"{own}: init writes a file of this name. Rename yours.")
                : open;

        if (
            _files.Keys.FirstOrDefault(file => Path.Exists(Path.Combine(folder, file)) && !IsThere(folder, file)) is
            { } taken
        )
            throw new UsageException(
                $"{Path.Combine(folder, taken)}: It exists, and init overwrites nothing. Move it away, or name a new folder."
            );
        DirectoryInfo trial = Directory.CreateTempSubdirectory("soccheck-");
        try
        {
            CopyTo(trial.FullName);
            // A table whose columns are yet to be named cannot be checked.
            if (_tables.Values.All(file => file.Table is not null))
            {
                var report = Checker.Check(trial.FullName, catalogue: catalogue);
                SampleWarnings
                    .In(report, depthCm, declared["files"]?["parcels"] is not null)
                    .ToList()
                    .ForEach(guide.Tell);
            }

            CopyTo(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{folder}: It cannot be written. Check that you may write there, and that the disk has room."
            );
        }
        finally
        {
            trial.Delete(recursive: true);
        }
    }

    private static bool AreSame(Func<Stream> first, Func<Stream> second)
    {
        using Stream a = first(),
            b = second();
        return System
            .Security.Cryptography.SHA256.HashData(a)
            .SequenceEqual(System.Security.Cryptography.SHA256.HashData(b));
    }

    private bool IsThere(string folder, string file) =>
        File.Exists(Path.Combine(folder, file))
        && AreSame(_files[file], () => File.OpenRead(Path.Combine(folder, file)));

    private void CopyTo(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (file, open) in _files.Where(entry => !File.Exists(Path.Combine(folder, entry.Key))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, file))!);
            using Stream source = open(),
                target = File.Open(Path.Combine(folder, file), FileMode.CreateNew);
            source.CopyTo(target);
        }
    }

    private double[]? AskDepth()
    {
        if (Samples?.Numbers("bottom_cm")?.Where(double.IsFinite).Distinct().ToList() is not { Count: > 1 } bottoms)
            return null;
        string reach = $"The samples reach as deep as {Figures.Show(bottoms.Max())} cm";
        if (guide.Ask($"{reach}. What is the project's depth in cm (such as 0-30)?", []) is { } answer)
            return Depth(answer);
        guide.Tell(
            $"{reach}, and no project depth is given, so each stock adds all its layers. --depth or project.depthCm sets it."
        );
        return null;
    }

    private JsonObject Declare(string name, double[]? depthCm)
    {
        var rounds = (Samples is null ? [] : RoundGuesser.Of(Samples, guide)).Select(round =>
            Present([
                ("id", round.Id),
                (
                    "samplingPeriod",
                    List(
                        new[] { round.First, round.Last }.OfType<DateOnly>().Select(day => (JsonNode)Figures.Show(day))
                    )
                ),
            ])
        );
        return Present([
            ("formatVersion", 1),
            ("project", Project(name, depthCm)),
            ("standards", Present(standards.Select(standard => (standard.Id, (JsonNode?)new JsonObject())))),
            ("files", Present(_tables.Select(table => (table.Key, (JsonNode?)table.Value.Entry.ToJson())))),
            ("units", Named("unit", "units")),
            ("strata", Named("stratum", "strata")),
            ("rounds", List(rounds)),
        ]);
    }

    private JsonArray? Named(string column, string key)
    {
        string[] ids =
        [
            .. _tables
                .Values.SelectMany(file => file.Table?.Texts(column) ?? [])
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(StringComparer.Ordinal),
        ];
        if (ids.Length > 0)
            guide.Tell(
                $"{key}: {string.Join(", ", ids.Take(20))}{(ids.Length > 20 ? " and more" : "")}, as the files name them"
            );
        return List(ids.Select(id => new JsonObject { ["id"] = id }));
    }
}
