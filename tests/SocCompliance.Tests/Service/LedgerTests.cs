using System.Text.Json.Nodes;
using SocCompliance.Rules.Facts;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

public class LedgerTests
{
    private const string Standard = "ecometric";

    // The fixture claims 72.56 t on two fields, which together are 0.007738° from west to east.
    private const double WidthDegrees = 0.007738;

    private static readonly byte[] Sound = RunningService.Fixture("ecometric/sound");

    [Fact]
    public async Task Land_is_issued_once_for_a_period_and_up_to_its_claim()
    {
        using var on = new ServiceFixture();
        string rival = on.Store.Key("submitter", "Rivals");
        var ((id, _), (copy, _)) = (await on.Shared(Sound), await on.Shared(Sound, rival));
        (await on.Issue(id, Standard, 1)).Status.ShouldBe(409);
        (await on.Cleared(copy, Standard)).Why.ShouldBe("open");
        // Each round is cored from the 2nd to the 5th, and the later of its two middle days is the 4th.
        JsonNode claim = (await on.Cleared(id, Standard)).Json["claim"]!;
        $"{claim["tCO2e"]} {claim["from"]} {claim["to"]} {(double)claim["areaHa"]!:0.0}".ShouldBe(
            "72.56 2023-10-04 2024-10-04 21.7"
        );
        JsonNode seen = (await on.Service.Call(on.Registry, $"{id}/overlaps")).Json.AsArray().Single()!;
        $"{seen["id"]} {(double)seen["sharedHa"]!:0.0} {(int)seen["sharedCores"]! > 0}".ShouldBe($"{copy} 21.7 True");

        Answer first = await on.Issue(id, Standard, 50);

        (
            first.Status,
            (await on.Issue(id, Standard, 22.57)).Status,
            (await on.Issue(copy, Standard, 1)).Status
        ).ShouldBe((201, 409, 409));
        (await on.Gate(id, Standard))["issuedTCO2e"].ShouldBe("50");
        Answer shut = await on.Gate(copy, Standard, rival);
        shut.Why.ShouldBe("21.67 ha of this land were issued for 2023 to 2024, which overlaps this period.");
        shut.Text.ShouldNotContain(id);
        shut.Text.ShouldNotContain("Growers");

        // A new version of the issued submission starts no new count.
        await on.Service.Checked(on.Submitter, Sound, $"{id}/versions");
        await on.Cleared(id, Standard);
        Answer second = await on.Issue(id, Standard, 22.56);
        (await on.Gate(id, Standard)).Why.ShouldContain("leaves nothing");

        foreach (Answer issuance in (Answer[])[first, second])
            (
                await on.Service.Call(
                    on.Registry,
                    $"{id}/issuances/{issuance["id"]}/cancellation",
                    new { reason = "Wrong owner" }
                )
            ).Status.ShouldBe(201);
        (await on.Gate(copy, Standard)).Why.ShouldBe("open");
        (await on.Service.Call(on.Auditor, $"{id}/issuances")).Json[0]!["cancelReason"]!
            .ToString()
            .ShouldBe("Wrong owner");
    }

    [Fact]
    public async Task A_neighbours_sliver_shuts_no_gate_and_a_strip_of_land_does()
    {
        using var on = new ServiceFixture();
        var (id, _) = await on.Shared(Sound);
        await on.Cleared(id, Standard);
        await on.Issue(id, Standard, 10);

        (await NeighbourOverlapping(metres: 2)).ShouldBe("open");
        // 30 m along a side of 376 m.
        (await NeighbourOverlapping(metres: 30)).ShouldMatch(@"^1\.1\d* ha of this land were issued");

        async Task<string> NeighbourOverlapping(double metres)
        {
            using var neighbour = TestBundle.From("gcc-ta002/sound");
            File.Copy(
                Path.Combine(Repository.Fixture("ecometric/sound"), "parcels.geojson"),
                neighbour.PathOf("parcels.geojson"),
                overwrite: true
            );
            neighbour.EditJson("parcels.geojson", parcels =>
            {
                foreach (
                    JsonNode? corner in parcels["features"]!
                        .AsArray()
                        .SelectMany(field => field!["geometry"]!["coordinates"]![0]!.AsArray())
                )
                    corner![0] = (double)corner[0]! + WidthDegrees - metres / 74_440;
            });
            var (other, _) = await on.Shared(RunningService.Zip(neighbour.Folder));
            return (await on.Cleared(other, "gcc-ta002")).Why;
        }
    }

    [Fact]
    public async Task A_baseline_has_nothing_to_credit_and_a_version_with_nothing_open_needs_a_sign_off()
    {
        using var on = new ServiceFixture();
        using var baseline = TestBundle
            .From("ecometric/sound")
            .Set("reported", null)
            .Edit(json => json["rounds"]!.AsArray().RemoveAt(1))
            .EditRows(rows => rows.RemoveAll(row => row["round"] != "2023"));
        var (id, _) = await on.Shared(RunningService.Zip(baseline.Folder));
        (await on.Cleared(id, Standard)).Why.ShouldStartWith("There is no change to credit yet.");

        using var rules = TestBundle.Bare();
        Directory.CreateDirectory(rules.Beside("rules"));
        await File.WriteAllTextAsync(rules.Beside("rules/own.yaml"), "- { id: eco.mape-justified, when: 'false' }");
        on.Restart("--rules", rules.Beside("rules"));
        var (clean, submissionSha256) = await on.Shared(Sound);
        Answer gate = await on.Gate(clean, Standard);
        gate["verdict"].ShouldBe("compliant");
        gate.Why.ShouldEndWith("needs an auditor's sign-off.");

        await on.Service.Call(
            on.Auditor,
            $"{clean}/sign-offs",
            new
            {
                submissionSha256,
                standard = Standard,
                reason = "Sound",
            }
        );
        (await on.Gate(clean, Standard)).Why.ShouldBe("open");
        await on.Decide(on.Auditor, clean, "sign-off", "withdraw");
        (await on.Gate(clean, Standard)).Why.ShouldEndWith("needs an auditor's sign-off.");
    }

    [PostgresFact]
    public async Task Two_copies_never_both_issue_and_stay_within_their_connections()
    {
        using var on = new ServiceFixture(onPostgres: true);
        using var second = new RunningService(on.Store);
        string[] ids = [(await on.Shared(Sound)).Id, (await on.Shared(Sound, on.Store.Key("submitter", "Rivals"))).Id];
        foreach (string id in ids)
            await on.Cleared(id, Standard);
        RunningService[] copies = [on.Service, second];

        Answer[] answers = await Task.WhenAll(
            Enumerable
                .Range(0, 300)
                .Select(at =>
                    copies[at % 2]
                        .Call(on.Registry, $"{ids[at / 2 % 2]}/issuances", new { standard = Standard, tCO2e = 40 })
                )
        );

        answers
            .CountBy(answer => answer.Status)
            .ShouldBe([KeyValuePair.Create(201, 1), KeyValuePair.Create(409, 299)], ignoreOrder: true);
    }
}
