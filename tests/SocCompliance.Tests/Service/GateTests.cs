using System.Text.Json;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class GateTests(ServiceFixture on)
{
    private const string Review = "gs.uncertainty-method";

    [Fact]
    public async Task The_gate_opens_with_the_decisions_for_one_standard_and_one_version()
    {
        using var bundle = TestBundle
            .From("gold-standard/sound")
            .EditRows(rows => rows.Single(row => row["id"] == "P046")["bottom_cm"] = "20");
        var (id, sha256) = await on.Shared(RunningService.Zip(bundle.Folder));
        (await Blocking(id)).ShouldBe($"shut: gs.depth {Review}");
        await Decide(on.Auditor, id, sha256, Review, "reject");
        await Decide(on.Registry, id, sha256, "gs.depth", "waive");
        (await Blocking(id)).ShouldBe($"shut: {Review}");
        await Decide(on.Auditor, id, sha256, Review, "accept");

        (await Blocking(id)).ShouldBe("open: ");
        (await on.Service.Call(on.Registry, $"{id}/gate?standard=gold-standard")).Json["waivers"]!.AsArray().Single()![
            "by"
        ]!
            .ToString()
            .ShouldBe("registry (Registry)");
        (await on.Service.Call(on.Registry, id))["verdict"].ShouldBe("compliant");
        (await on.Service.Call(on.Registry, $"{id}/decisions")).Json.AsArray().Count.ShouldBe(3);
        (await Blocking(id, "verra-dsm")).ShouldBe("shut: ");

        await on.Service.Checked(on.Submitter, RunningService.Fixture("gold-standard/sound"), $"{id}/versions");
        (await Blocking(id)).ShouldBe($"shut: {Review}");
        (await Decide(on.Auditor, id, sha256, Review, "accept")).Status.ShouldBe(409);
        (await on.Service.Call(on.Auditor, $"{id}/diff")).Json["opened"]!.AsArray().Single()!["name"]!
            .ToString()
            .ShouldBe(Review);
    }

    [Fact]
    public async Task A_second_auditor_cannot_overturn_a_rejection()
    {
        var (id, sha256) = await on.Shared(RunningService.Fixture("gold-standard/sound"));
        string second = on.Store.Key("auditor", "Second opinions");
        await on.Service.Call(on.Submitter, $"{id}/shares", new { organisation = "Second opinions" });
        await Decide(on.Auditor, id, sha256, Review, "reject");
        (await Decide(second, id, sha256, Review, "accept")).Status.ShouldBe(409);
        (await Decide(on.Auditor, id, sha256, "gs.bias", "accept")).Status.ShouldBe(422);
    }

    [Fact]
    public async Task What_is_no_bundle_is_rejected_with_the_cause_and_its_gate_is_shut()
    {
        var (id, _) = await on.Shared("This is no zip."u8.ToArray());
        Answer status = await on.Service.Call(on.Submitter, id);
        status["state"].ShouldBe("rejected");
        status["cause"].ShouldStartWith("The upload");
        (await Blocking(id)).ShouldBe("shut: ");
        (await on.Service.Call(on.Submitter, $"{id}/report")).Status.ShouldBe(409);
    }

    [Fact]
    public async Task Each_format_has_the_commands_bytes_before_and_after_a_decision()
    {
        using var bundle = TestBundle.From("gold-standard/sound").Set("project.name", "Ünï \"²\" <🌱>");
        var (id, sha256) = await on.Shared(RunningService.Zip(bundle.Folder));
        await ShouldMatch();
        await Decide(on.Auditor, id, sha256, Review, "accept");
        File.WriteAllText(
            bundle.Beside("decisions.json"),
            JsonSerializer.Serialize(
                new
                {
                    formatVersion = 1,
                    submissionSha256 = sha256,
                    decisions = new[]
                    {
                        new
                        {
                            rule = Review,
                            decision = "accept",
                            by = "auditor (Audits)",
                            reason = "Read <it> ²",
                        },
                    },
                }
            )
        );
        await ShouldMatch("--decisions", bundle.Beside("decisions.json"));

        async Task ShouldMatch(params string[] flags)
        {
            foreach (string format in "json html markdown text xlsx".Split(' '))
                (await on.Service.Call(on.Auditor, $"{id}/report?format={format}")).Text.ShouldBe(
                    Command.Run(["check", bundle.Folder, "--format", format, .. flags]).Output
                );
        }
    }

    [Fact]
    public async Task Repeats_of_an_upload_get_one_id_and_another_upload_cannot_take_its_key()
    {
        byte[] zip = RunningService.Fixture("gcc-ta002/sound");
        Answer[] answers = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => on.Service.Call(on.Submitter, "", zip, "once"))
        );
        answers.Select(answer => (answer.Status, answer["id"])).Distinct().ShouldHaveSingleItem().Status.ShouldBe(202);
        (await on.Service.Call(on.Submitter, "", RunningService.Fixture("gcc-ta002/faulty"), "once")).Status.ShouldBe(
            422
        );
    }

    [Theory]
    [InlineData(4 << 20)]
    [InlineData(9 << 20)]
    public async Task An_upload_of_several_chunks_comes_back_whole(int length)
    {
        byte[] sent = [.. Enumerable.Range(0, length).Select(i => (byte)('a' + i % 23))];
        string id = (await on.Service.Call(on.Submitter, "", sent))["id"];
        System
            .Text.Encoding.ASCII.GetBytes((await on.Service.Call(on.Submitter, $"{id}/bundle")).Text)
            .SequenceEqual(sent)
            .ShouldBeTrue();
    }

    private Task<Answer> Decide(string key, string id, string submissionSha256, string rule, string decision) =>
        on.Service.Call(
            key,
            $"{id}/decisions",
            new
            {
                submissionSha256,
                rule,
                decision,
                reason = "Read <it> ²",
            }
        );

    private async Task<string> Blocking(string id, string standard = "gold-standard")
    {
        Answer gate = await on.Service.Call(on.Registry, $"{id}/gate?standard={standard}");
        return $"{((bool)gate.Json["issuable"]! ? "open" : "shut")}: {string.Join(' ', gate.Json["blocking"]!.AsArray().Select(blocker => blocker!["rule"]))}";
    }
}
