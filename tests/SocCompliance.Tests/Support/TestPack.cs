using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Tests.Support;

/// <summary>A synthetic standard <c>acme</c> in a folder of its own, beside a bundle that declares it.</summary>
internal sealed class TestPack : IDisposable
{
    public const string Header = """
        name: Acme
        version: "1.0"
        prefix: acme
        calculators:
          statistics: { confidence: 0.95, coverage: 0.95 }

        """;

    public TestPack(string settings = "", string require = "RoundCount >= 0", string kind = "Project")
    {
        Write("1.0/standard.yaml", Header + settings);
        Write("1.0/1.yaml", Rule("acme.rule", require, kind));
    }

    public TestBundle Bundle { get; } = TestBundle.Bare("acme");

    public string Folder => Bundle.Beside("packs");

    public static string Rule(string id, string require, string kind = "Project") =>
        $"- {{ id: {id}, title: T, clause: '1', kind: shall, for: {kind}, require: '{require}' }}\n";

    public TestPack Write(string file, string text, string standard = "acme")
    {
        string path = Path.Combine(Folder, standard, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return this;
    }

    public TestPack WithKeys(string properties) => Write("1.0/schema.json", $$"""{ "properties": {{properties}} }""");

    public TestPack WithSamples(string csv)
    {
        Bundle.Write("samples.csv", csv).Set("files.samples", "samples.csv");
        return this;
    }

    public Report Check(params string[] standards) =>
        new(Checker.Check(Bundle.Folder, standards, Catalogue.With(Folder)));

    public string Mistake() => Should.Throw<RuleFileException>(() => Catalogue.With(Folder)).Message;

    public void Dispose() => Bundle.Dispose();
}
