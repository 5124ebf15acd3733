using System.Globalization;
using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Tests.Support;

/// <summary>A synthetic bundle in a temporary folder, to be changed and then checked.</summary>
internal sealed class TestBundle : IDisposable
{
    private readonly DirectoryInfo _outer = Directory.CreateTempSubdirectory("soccheck-test-");

    private TestBundle() => Folder = _outer.CreateSubdirectory("bundle").FullName;

    public string Folder { get; }

    /// <summary>A copy of a fixture, such as <c>gold-standard/sound</c>.</summary>
    public static TestBundle From(string fixture)
    {
        var bundle = new TestBundle();
        foreach (string file in Directory.GetFiles(Repository.Fixture(fixture)))
            File.Copy(file, bundle.PathOf(Path.GetFileName(file)));
        return bundle;
    }

    /// <summary>The least that the schema allows, with one round called 1.</summary>
    public static TestBundle Bare(string standard = "gold-standard") =>
        new TestBundle().Write(
            "submission.json",
            $$"""{ "formatVersion": 1, "project": { "name": "Synthetic" }, "standards": { "{{standard}}": {} }, "rounds": [ { "id": "1" } ] }"""
        );

    public static TestBundle WithSamples(string csv) =>
        Bare().Write("samples.csv", csv).Set("files.samples", "samples.csv");

    public string PathOf(string file) => Path.Combine(Folder, file);

    /// <summary>A path next to the bundle, which is deleted with it.</summary>
    public string Beside(string file) => Path.Combine(_outer.FullName, file);

    public TestBundle Write(string file, string text) => Write(file, System.Text.Encoding.UTF8.GetBytes(text));

    public TestBundle Write(string file, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllBytes(PathOf(file), bytes);
        return this;
    }

    public TestBundle EditJson(string file, Action<JsonNode> edit)
    {
        JsonNode root = JsonNode.Parse(File.ReadAllText(PathOf(file)))!;
        edit(root);
        return Write(file, root.ToJsonString(new() { WriteIndented = true }));
    }

    public TestBundle Edit(Action<JsonNode> edit) => EditJson("submission.json", edit);

    /// <summary>Sets a value of submission.json by a path such as <c>rounds.0.purpose</c>; null takes the key out.</summary>
    public TestBundle Set(string path, JsonNode? value) =>
        Edit(root =>
        {
            string[] steps = path.Split('.');
            JsonNode parent = steps[..^1]
                .Aggregate(root, (node, step) =>
                    node is JsonArray list
                        ? list[int.Parse(step, CultureInfo.InvariantCulture)]!
                        : node[step] ??= new JsonObject()
                );
            if (value is null)
                parent.AsObject().Remove(steps[^1]);
            else
                parent[steps[^1]] = value;
        });

    public TestBundle SetJson(string path, string json) => Set(path, JsonNode.Parse(json));

    /// <summary>Points a rule, or rule@subject, at a new section of its own.</summary>
    public TestBundle WithEvidence(string key)
    {
        string file = $"evidence-{Directory.GetFiles(Folder).Length}.md";
        return Write(file, "A synthetic justification.")
            .Edit(root => (root["evidence"] ??= new JsonObject())[key] = file);
    }

    /// <summary>Changes the rows of a CSV file that has no quoted cells.</summary>
    public TestBundle EditRows(Action<List<Dictionary<string, string>>> edit, string file = "samples.csv")
    {
        string[][] lines = [.. File.ReadAllLines(PathOf(file)).Select(line => line.Split(','))];
        var rows = lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).ToList();
        edit(rows);
        string[] headers = [.. rows.SelectMany(row => row.Keys).Distinct()];
        return Write(
            file,
            string.Join(
                '\n',
                rows.Select(row => string.Join(',', headers.Select(header => row.GetValueOrDefault(header))))
                    .Prepend(string.Join(',', headers))
            )
        );
    }

    public Report Check(params string[] standards) => new(Checker.Check(Folder, standards));

    public Submission Read()
    {
        using Bundle bundle = Bundle.Open(Folder);
        return new Submission(bundle, Declaration.Read(bundle));
    }

    /// <summary>The message with which the bundle is refused.</summary>
    public string Refusal() => Should.Throw<BundleException>(() => Check()).Message;

    public void Dispose() => _outer.Delete(recursive: true);
}
