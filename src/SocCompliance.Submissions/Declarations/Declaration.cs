using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;

namespace SocCompliance.Submissions.Declarations;

/// <summary>What <c>submission.json</c> says. The schema describes each key; anything left out is null or empty here.</summary>
internal sealed class Declaration
{
    private static readonly Lazy<SchemaCheck> BuiltSchema = new(() => new SchemaCheck(OpenSchema()));

    private Declaration(JsonSection json)
    {
        Json = json;
        Project = new ProjectDeclaration(json["project"]);
        Standards = json["standards"].Entries.ToDictionary(entry => entry.Name, entry => entry.Value);
        Files = new DeclaredFiles(json["files"]);
        Model = new ModelDeclaration(json["model"]);
        Sampling = new SamplingDeclaration(json["sampling"]);
        Units = Identified(json.Items("units"), (id, unit) => new ModellingUnit(id, unit));
        Strata = Identified(json.Items("strata"), (id, stratum) => new Stratum(id, stratum));
        Rounds =
        [
            .. Identified(json.Items("rounds"), (id, round) => new Round(id, round))
                .OrderBy(round => round.TargetDate ?? DateOnly.MaxValue),
        ];
        Expert = json["ime"];
        Reported = json["reported"]
            .Entries.ToDictionary(entry => entry.Name, entry => new ReportedFigures(entry.Value));
        Evidence = json["evidence"].Entries.ToDictionary(entry => entry.Name, entry => entry.Value.AsText ?? "");
        Guesses = new Guesses(json["guesses"]);
        if (Standards.Count == 0)
            throw json["standards"].Refuse("It names no standard. Add one, such as \"gold-standard\": {}.");
    }

    /// <summary>Of all but the standards' own sections.</summary>
    public static SchemaCheck Schema => BuiltSchema.Value;

    /// <summary>The whole file. Rules read each key that the schemas describe.</summary>
    public JsonSection Json { get; }

    public ProjectDeclaration Project { get; }

    /// <summary>Each standard's own section, which that standard reads.</summary>
    public IReadOnlyDictionary<string, JsonSection> Standards { get; }

    public DeclaredFiles Files { get; }

    public ModelDeclaration Model { get; }

    public SamplingDeclaration Sampling { get; }

    public IReadOnlyList<ModellingUnit> Units { get; }

    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>By target date; those with none come last.</summary>
    public IReadOnlyList<Round> Rounds { get; }

    public JsonSection Expert { get; }

    /// <summary>By subject.</summary>
    public IReadOnlyDictionary<string, ReportedFigures> Reported { get; }

    /// <summary>By <c>rule</c> or <c>rule@subject</c>.</summary>
    public IReadOnlyDictionary<string, string> Evidence { get; }

    public Guesses Guesses { get; }

    /// <summary>Empty for a standard that is checked and not declared.</summary>
    public JsonSection SectionOf(string standard) => Json["standards"][standard];

    public static Stream OpenSchema() => typeof(Declaration).Assembly.GetManifestResourceStream("shared.schema.json")!;

    /// <param name="bundle">Holds the file.</param>
    /// <param name="ofStandards">Gives the schema of the standards' own sections, once it is seen which there are.</param>
    public static Declaration Read(Bundle bundle, Func<JsonSection, SchemaCheck>? ofStandards = null)
    {
        using var file = new JsonFile(bundle.Require(Bundle.DeclarationFile, "the bundle"), Limits.DeclarationBytes);

        // A later format's new keys are not mistakes, so the version is the only thing to say about it.
        if (new JsonSection(file.Root, "").Number("formatVersion") is > 1 and var version)
            throw new BundleException(
                file.Path,
                "formatVersion",
                $"This soccheck reads format 1, and the file has format {version}. Install a newer soccheck."
            );
        Schema.Enforce(file);
        ofStandards?.Invoke(new JsonSection(file.Root, "")["standards"]).Enforce(file);
        return new Declaration(new JsonSection(file.Root.Clone(), ""));
    }

    /// <summary>One that soccheck has put together itself.</summary>
    public static Declaration Of(JsonNode json) => new(new JsonSection(JsonElement.Parse(json.ToJsonString()), ""));

    /// <summary>Reads a list whose entries have ids. One with no id is known by its position, from 1.</summary>
    public static List<T> Identified<T>(IReadOnlyList<JsonSection> items, Func<string, JsonSection, T> read)
    {
        var seen = new HashSet<string>();
        return
        [
            .. items.Select(
                (item, index) =>
                    (item.Text("id") ?? $"{index + 1}") is var id && seen.Add(id)
                        ? read(id, item)
                        : throw item.Refuse($"The id '{id}' is used twice. Give each entry its own.")
            ),
        ];
    }
}
