using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports;
using SocCompliance.Rules.Facts;
using SocCompliance.Service.Drafts;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class DraftTests(ServiceFixture on)
{
    [Fact]
    public async Task An_untouched_bundle_keeps_its_digest()
    {
        using PageClient owner = await PageClient.SignedIn(on.Service, on.Submitter);
        await owner.Post("/drafts", ("farm.zip", RunningService.Fixture("gcc-ta002/sound")));

        await owner.Post($"{owner.Location}/submit");

        string id = owner.Location!.Split('/')[^1];
        await on.Service.Finished(on.Submitter, id);
        (await on.Gate(id, "gcc-ta002", on.Submitter))["submissionSha256"]
            .ShouldBe(new Report(Checker.Check(Repository.Fixture("gcc-ta002/sound"))).Sha256);
    }

    [Fact]
    public async Task Picks_and_declarations_are_written_into_an_ordinary_bundle()
    {
        using PageClient owner = await PageClient.SignedIn(on.Service, on.Submitter);
        await owner.Post(
            "/drafts",
            ("cores.csv", "id,observed,predicted,other\nA,40,41,20\nB,50,52,30\nC,60,57,40\n"u8.ToArray()),
            ("notes.md", "# Method\nBlocks were bootstrapped.\n"u8.ToArray())
        );
        string draft = owner.Location!;
        (await owner.Get(draft)).Text.ShouldContain("Which standard");
        await owner.Post($"{draft}/guess", ("standard", "gold-standard"));

        (
            await owner.Post($"{draft}/tables", ("kind", "samples"), ("path", "cores.csv"), ("column3", "observed"))
        ).Text.ShouldContain("Two columns");
        await owner.Post(
            $"{draft}/tables",
            ("kind", "samples"),
            ("path", "cores.csv"),
            ("column1", ""),
            ("column3", "observed")
        );
        await owner.Post($"{draft}/declarations", ("project/treeCanopyPercent", "1,5"));
        (await owner.Get($"{draft}/declarations")).Text.ShouldMatch(
            "(?s)no figures yet.*treeCanopyPercent.*value=\"1,5\""
        );
        await owner.Post($"{draft}/undo");
        (await owner.Post($"{draft}/text", ("text", "{ my typing"))).Text.ShouldMatch("(?s)It is not saved.*my typing");
        await owner.Post(
            $"{draft}/declarations",
            ("project/depthCm", "0"),
            ("project/depthCm", "30"),
            ("project/wetland", "false"),
            ("strata/0/id", "north"),
            ("strata/0/areaHa", "12.5")
        );

        using var scratch = TestBundle.Bare();
        await File.WriteAllBytesAsync(scratch.Beside("draft.zip"), await owner.Download($"{draft}/bundle"));
        Assessment checkedBundle = Checker.Check(scratch.Beside("draft.zip"));
        checkedBundle.Study.Samples.Select(sample => sample.Observed).ShouldBe([20, 30, 40]);
        JsonNode declared = JsonNode.Parse(checkedBundle.Study.Declaration.Json.Element.GetRawText())!;
        declared["project"]!.ToJsonString().ShouldBe("""{"name":"Project","depthCm":[0,30],"wetland":false}""");
        declared["strata"]!.ToJsonString().ShouldBe("""[{"id":"north","areaHa":12.5}]""");
    }

    [Fact]
    public async Task Picking_a_column_settles_the_doubt_about_it()
    {
        using PageClient owner = await PageClient.SignedIn(on.Service, on.Submitter);
        await owner.Post(
            "/drafts",
            ("standard", "ecometric"),
            ("proben.csv", "Probe;Jahr;Corg (g/kg);TRD;Tiefe\nA;2022;18,5;1,20;30\nB;2023;19,5;1,21;30\n"u8.ToArray())
        );
        string draft = owner.Location!;
        (await owner.Get(draft)).Text.ShouldContain("Left out: bottom_cm");

        await owner.Post($"{draft}/tables", ("kind", "samples"), ("path", "proben.csv"), ("column4", "bottom_cm"));

        (await owner.Get(draft)).Text.ShouldNotContain("Left out: bottom_cm");
    }

    [Theory]
    [InlineData("ecometric")]
    [InlineData("gcc-ta002")]
    [InlineData("gold-standard")]
    [InlineData("socialcarbon")]
    [InlineData("verra-dsm")]
    [InlineData("vm0042")]
    public void The_form_alone_gives_a_sound_fixtures_section_back(string standard)
    {
        JsonObject whole = DeclarationText.Parse(
            File.ReadAllText(Path.Combine(Repository.Fixture($"{standard}/sound"), "submission.json"))
        );
        JsonObject blanked = whole.DeepClone().AsObject();
        var fields = FormOf(blanked)
            .Sections.SelectMany(section => section.Fields)
            .Where(field => field.Value is not null && field.Path[0] is "standards" or "project")
            .ToList();
        var typed = new FormCollection(
            fields.ToDictionary(field => field.Name, field => new StringValues(field.Texts))
        );
        foreach (FormField field in fields)
            field.Value!.Parent![(string)field.Path[^1]] = null;
        JsonNode.DeepEquals(blanked, whole).ShouldBeFalse();

        FormOf(blanked).Apply(typed);

        JsonNode.DeepEquals(blanked, whole).ShouldBeTrue(blanked.ToJsonString());

        static DeclarationForm FormOf(JsonObject declaration) =>
            new(declaration, new DraftPreview(null), Catalogue.BuiltIn);
    }

    [Fact]
    public async Task A_filing_is_uploaded_with_its_standard_and_found_by_its_name()
    {
        string key = on.Store.Key("submitter", "Searchers");
        using var named = TestBundle.From("gold-standard/faulty").Set("project.name", "Ünter 100% Farm");
        string filing = await on.Service.Checked(key, RunningService.Fixture("filing"), "?standard=ecometric");
        string other = await on.Service.Checked(key, RunningService.Zip(named.Folder));

        (await Found("standard=ecometric")).ShouldBe([filing]);
        (await Found("q=üNTER")).ShouldBe([other]);
        (await Found("q=%25")).ShouldBe([other]);
        (await Found("standard=gold-standard&verdict=non-compliant")).ShouldBe([other]);
        (await Found("verdict=compliant")).ShouldBeEmpty();

        async Task<IEnumerable<string>> Found(string query) =>
            (await on.Service.Call(key, $"?{query}")).Json["items"]!.AsArray().Select(item => $"{item!["id"]}");
    }

    [Fact]
    public async Task Open_needs_its_token_and_writes_to_the_folder_only_when_asked()
    {
        using var scratch = TestBundle.Bare();
        string folder = scratch.Beside("filing"),
            temporary = Directory.CreateDirectory(scratch.Beside("temporary")).FullName;
        ZipFile.ExtractToDirectory(new MemoryStream(RunningService.Fixture("filing")), folder);
        string[] before = Files();
        using RunningService open = RunningService.Open(temporary, folder, "--standard", "ecometric");
        using var person = new PageClient(open.Url);

        open.Url.ShouldStartWith("http://127.0.0.1:");
        (await person.Get("/")).Status.ShouldBe(302);
        (await person.Get("/open?token=guess")).Status.ShouldBe(401);
        await person.Get(open.Url);
        string draft = person.Location!;
        (await person.Get(draft)).Text.ShouldContain("MAPE");
        Files().ShouldBe(before);

        await person.Post($"{draft}/declarations", ("project/treeCanopyPercent", "-5"));
        (await person.Post($"{draft}/save")).Status.ShouldBe(409);
        await person.Post($"{draft}/undo");
        await person.Post($"{draft}/save");
        await person.Post($"{draft}/files", ("new.md", "# Method"u8.ToArray()));
        (await person.Post($"{draft}/save")).Status.ShouldBe(409);

        Files().Except(before).Select(Path.GetFileName).ShouldBe(["submission.json"]);
        Checker.Check(folder).Study.Rounds.Select(round => round.Id).ShouldBe(["2022", "2023"]);

        string[] Files() => Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
    }
}
