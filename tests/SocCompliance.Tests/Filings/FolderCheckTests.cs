using System.IO.Compression;
using System.Text.Json.Nodes;
using Markdig;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.TestFiling;

namespace SocCompliance.Tests.Filings;

public sealed class FolderCheckTests : IDisposable
{
    private static readonly string Fixture = Repository.Fixture("filing");

    private readonly TestFiling _filing = new();

    private string Folder => _filing.Files.Folder;

    private string Target => _filing.Files.Beside("new");

    public void Dispose() => _filing.Dispose();

    [Fact]
    public void The_fixture_gives_NumPys_figures_and_accounts_for_every_file()
    {
        JsonNode report = Checked(Fixture, "--standard", "ecometric");
        ShouldHaveNumPysFigures(report);
        ((string?)report["verdict"]).ShouldBe("incomplete");
        report.Doubts().ShouldBeEmpty();
        JsonArray files = report["submission"]!["files"]!.AsArray();
        files.Count.ShouldBe(Directory.GetFiles(Fixture, "*", SearchOption.AllDirectories).Length);
        files
            .Where(file => !(bool)file!["used"]!)
            .Select(file => (string?)file!["path"])
            .ShouldBe(["About.txt", "Baseline round/Yields.csv", "Monitoring round 1/Yields.csv"]);
        JsonNode join = report["joins"]![0]!;
        ((string?)join["on"]!["Label"], (int?)join["matchedRows"]).ShouldBe(("Sample Ref.", 10));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_zip_gives_the_same_figures(bool holdsTheFolder)
    {
        string zip = _filing.Files.Beside("filing.zip");
        ZipFile.CreateFromDirectory(Fixture, zip, CompressionLevel.Fastest, holdsTheFolder);
        ShouldHaveNumPysFigures(Checked(zip, "--standard", "ecometric"));
        Init(zip).ExitCode.ShouldBe(0);
        ShouldHaveNumPysFigures(Checked(Target));
    }

    [Fact]
    public void A_bundle_started_from_a_folder_gives_the_folders_figures()
    {
        Init(Fixture).ExitCode.ShouldBe(0);
        JsonNode report = Checked(Target);
        ShouldHaveNumPysFigures(report);
        report["metrics"]!
            .ToJsonString()
            .ShouldBe(Checked(Fixture, "--standard", "ecometric")["metrics"]!.ToJsonString());
        File.Exists(Path.Combine(Target, "About.txt")).ShouldBeTrue();
    }

    [Fact]
    public void Check_writes_nothing_and_init_writes_in_place_with_its_doubts()
    {
        _filing.Write("results.csv", Csv("Label,ActSOC,Pmean", i => $"S{i},{50 + i},{52 + i}")).Check();
        Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).ShouldBe(["results.csv"]);
        Command.Run("init", Folder, "--standard", "ecometric", "--from", Folder).ExitCode.ShouldBe(0);
        Checked(Folder).Doubts().ShouldHaveSingleItem().ShouldContain("taken as withheld");
        _filing.Files.Set("guesses.doubts", null);
        Checked(Folder).Doubts().ShouldBeEmpty();
    }

    [Fact]
    public void A_folder_of_documents_is_incomplete_and_lists_them()
    {
        JsonNode report = _filing.Write("Report.pdf", "%PDF-1.4").Write("Notes.md", "Synthetic.").Check();
        ((string?)report["verdict"], (bool?)report.Listed("Notes.md")["used"]).ShouldBe(("incomplete", false));
        report.ToJsonString().ShouldContain("Report.pdf: the file cannot be read");
        report.Listed("Notes.md")["why"]!.ToString().ShouldContain("document");
    }

    [Fact]
    public void An_empty_folder_is_refused() => Refusal("--standard", "ecometric").ShouldContain("no other file");

    [Fact]
    public void A_folder_needs_its_standard()
    {
        _filing.Write("lab.csv", "id,observed\na,50");
        Refusal().ShouldContain("--standard");
    }

    [Fact]
    public void Over_five_hundred_tables_are_refused()
    {
        for (int file = 0; file < 501; file++)
            _filing.Write($"{file}.csv", "Crop,Tonnes\nWheat,8");
        Refusal("--standard", "ecometric").ShouldContain("over 500 tables");
    }

    [Fact]
    public void Like_reads_a_table_as_the_earlier_bundle_did()
    {
        using var earlier = TestBundle
            .Bare("ecometric")
            .Write("old.csv", "Tag,Q7\nA1,4")
            .WithEntries(
                "{ 'path': 'old.csv', 'columns': { 'id': 'Tag', 'observed': 'Q7' }, 'units': { 'observed': 'kg/m2' } }"
            );
        _filing.Write("new.csv", "Tag,Q7\nB1,5\nB2,6");
        Init(Folder, "--like", earlier.Folder).ExitCode.ShouldBe(0);
        Checked(Target).Figure("meanObserved").ShouldBe(55);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("ecometric", true)]
    [InlineData("verra-dsm", false)]
    public void A_users_words_serve_all_standards_or_the_one_of_their_folder(string subfolder, bool serves)
    {
        string rules = _filing.Files.Beside("rules");
        Directory.CreateDirectory(Path.Combine(rules, subfolder));
        File.WriteAllText(
            Path.Combine(rules, subfolder, "filing.json"),
            """{ "samples": { "observed": { "headers": ["Q7"], "unit": "kg/m2" } } }"""
        );
        _filing
            .Write("lab.csv", "Label,Q7\nB1,5\nB2,6")
            .Check("--rules", rules)
            .Figure("meanObserved")
            .ShouldBe(serves ? 55 : null);
    }

    [Theory]
    [InlineData("html")]
    [InlineData("markdown")]
    public void Names_of_files_stay_text(string format)
    {
        const string Name = "<img src=x> [a](b) `c` a|b";
        _filing
            .Write($"{Name} lab.csv", Csv("Label,ActSOC", i => $"S{i},{50 + i}"))
            .Write($"{Name} model.csv", Csv("Label,Pmean", i => $"S{i + 1},{52 + i}"))
            .Write($"{Name}.pdf", "%PDF");
        string html = Command.Run("check", Folder, "--standard", "ecometric", "--format", format).Output;
        if (format == "markdown")
            html = Markdown.ToHtml(html, new MarkdownPipelineBuilder().UsePipeTables().Build());
        html.ShouldNotContain("<img");
        html.ShouldNotContain("href=\"b\"");
        Assert.All([" lab.csv", " model.csv", ".pdf"], end =>
            html.ShouldContain(System.Net.WebUtility.HtmlEncode(Name + end))
        );
    }

    private static void ShouldHaveNumPysFigures(JsonNode report)
    {
        report.Rounds().ShouldBe(["2022", "2023"]);
        foreach (var (round, mape, total) in new[] { ("2022", 5.118684, 2383.080), ("2023", 4.965056, 2462.260) })
        {
            (report.Figure("samples", round), report.Figure("n", round)).ShouldBe((40, 10));
            report.Figure("mapePercent", round)!.Value.ShouldBe(mape, 1e-6);
            report.Figure("totalStock", round)!.Value.ShouldBe(total, 1e-3);
        }
    }

    private Command Init(string from, params string[] flags) =>
        Command.Run(["init", Target, "--standard", "ecometric", "--from", from, .. flags]);

    private string Refusal(params string[] flags)
    {
        var run = Command.Run(["check", Folder, .. flags]);
        run.ExitCode.ShouldBe(2);
        return run.Error;
    }
}
