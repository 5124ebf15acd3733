using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using SocCompliance.Rules.Facts;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class AuditTests(ServiceFixture on)
{
    private const string Standard = "gold-standard",
        Review = "gs.uncertainty-method";

    private static readonly byte[] Sound = RunningService.Fixture("gold-standard/sound");

    [Theory]
    [InlineData("lifted")]
    [InlineData("handed over")]
    public async Task A_rejection_binds_later_versions_until_it_is_lifted_or_the_audit_is_handed_over(string how)
    {
        var (id, _) = await on.Shared(Sound);
        string easier = on.Store.Key("auditor", "Easier");
        await on.Service.Call(on.Submitter, $"{id}/shares", new { organisation = "Easier" });
        await on.Decide(on.Auditor, id, Review, "reject");
        await on.Service.Checked(on.Submitter, Sound, $"{id}/versions");

        (await on.Decide(easier, id, Review, "accept")).Status.ShouldBe(409);
        (await on.Decide(easier, id, Review, "withdraw")).Status.ShouldBe(409);
        (await Rejection())["binds"]!.ToString().ShouldBe("true");

        _ =
            how == "lifted"
                ? await on.Decide(on.Auditor, id, Review, "withdraw")
                : await on.Service.Call(
                    on.Registry,
                    $"{id}/handovers",
                    new { organisation = "Easier", reason = "The first has closed." }
                );
        await on.Decide(easier, id, Review, "accept");

        (await on.Gate(id, Standard)).Why.ShouldBe("open");
        $"{(await Rejection())["by"]} {(await Rejection())["binds"]}".ShouldBe("auditor (Audits) false");

        async Task<JsonNode> Rejection() =>
            (await on.Gate(id, Standard)).Json["earlierRejections"]!.AsArray().Single()!;
    }

    [Fact]
    public async Task A_version_under_another_standard_sheds_no_rejection_and_no_finding()
    {
        var (id, submissionSha256) = await on.Shared(Sound);
        await on.Decide(on.Auditor, id, Review, "reject");
        await on.Service.Call(
            on.Auditor,
            $"{id}/findings",
            new
            {
                submissionSha256,
                standard = Standard,
                status = "fail",
                message = "The cores are copied",
            }
        );

        await on.Service.Checked(on.Submitter, RunningService.Fixture("gcc-ta002/sound"), $"{id}/versions");
        await on.Decide(on.Auditor, id, "gcc.baseline-ground", "accept");

        (await on.Gate(id, "gcc-ta002")).Why.ShouldBe($"auditor.1 | {Review}");
    }

    [Fact]
    public async Task A_waiver_counts_only_for_its_registry_and_can_be_withdrawn()
    {
        using var shallow = TestBundle
            .From("gold-standard/sound")
            .EditRows(rows => rows.Single(row => row["id"] == "P046")["bottom_cm"] = "20");
        var (id, _) = await on.Shared(RunningService.Zip(shallow.Folder));
        string second = on.Store.Key("registry", "Second registry");
        await on.Service.Call(on.Submitter, $"{id}/shares", new { organisation = "Second registry" });

        (await on.Cleared(id, Standard)).Why.ShouldBe("open");
        (await on.Gate(id, Standard, second)).Why.ShouldBe("gs.depth");
        (await on.Decide(second, id, "gs.depth", "withdraw")).Status.ShouldBe(409);

        await on.Decide(on.Registry, id, "gs.depth", "withdraw");

        (await on.Gate(id, Standard)).Why.ShouldBe("gs.depth");
    }

    [Fact]
    public async Task A_decision_by_a_key_that_was_since_revoked_is_marked()
    {
        var (id, _) = await on.Shared(Sound);
        await on.Decide(on.Store.Key("auditor", "Audits", "dismissed"), id, Review, "accept");
        (await Marked()).ShouldBeFalse();

        Command.Run(["keys", "revoke", "dismissed", .. on.Store.Flags]);

        (await Marked()).ShouldBeTrue();

        async Task<bool> Marked() => (bool)(await on.Gate(id, Standard)).Json["decisions"]![0]!["keyRevoked"]!;
    }

    [Fact]
    public async Task An_auditors_own_finding_shuts_the_gate_of_later_versions_too_and_is_in_every_format_with_its_thread()
    {
        var (id, submissionSha256) = await on.Shared(Sound);
        await on.Service.Call(
            on.Auditor,
            $"{id}/findings",
            new
            {
                submissionSha256,
                standard = Standard,
                status = "fail",
                message = "The ditch is counted",
            }
        );
        await on.Service.Call(on.Submitter, $"{id}/messages", new { rule = "auditor.1", text = "It was filled in" });
        await on.Service.Checked(on.Submitter, Sound, $"{id}/versions");
        await on.Decide(on.Auditor, id, Review, "accept");

        (await on.Gate(id, Standard)).Why.ShouldBe("auditor.1");
        (await on.Service.Call(on.Auditor, id))["verdict"].ShouldBe("non-compliant");
        foreach (string format in "json html markdown".Split(' '))
        {
            string report = (await on.Service.Call(on.Auditor, $"{id}/report?format={format}")).Text;
            report.ShouldContain("The ditch is counted", Case.Sensitive, format);
            report.ShouldContain("It was filled in", Case.Sensitive, format);
        }

        using PageClient auditor = await PageClient.SignedIn(on.Service, on.Auditor);
        using var log = new ZipArchive(
            new MemoryStream(await auditor.Download($"/submissions/{id}/report?format=xlsx"))
        );
        string.Concat(log.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()))
            .ShouldContain("It was filled in");

        await on.Decide(on.Auditor, id, "auditor.1", "withdraw");
        (await on.Gate(id, Standard)).Why.ShouldBe("open");
    }

    [Fact]
    public async Task A_signed_answer_stays_good_after_a_rotation_and_a_changed_one_is_not()
    {
        var (id, _) = await on.Shared(Sound);
        string signed = (await on.Service.Call(on.Registry, $"{id}/gate?standard={Standard}&format=jws")).Text;
        string keysBefore = (await on.Service.Call(null, "/.well-known/jwks.json")).Text;
        Command.Run(["keys", "rotate", .. on.Store.Flags]).ExitCode.ShouldBe(0);
        string later = (await on.Service.Call(on.Registry, $"{id}/gate?standard={Standard}&format=jws")).Text;
        Answer keys = await on.Service.Call(null, "/.well-known/jwks.json");
        string[] parts = signed.Split('.');
        string payload = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(parts[1]));

        string report = (await on.Service.Call(on.Registry, $"{id}/report")).Text;
        $"{JsonNode.Parse(payload)!["reportSha256"]}".ShouldBe(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(report)))
        );
        // RFC 7515 by hand, without the library that signed.
        JsonNode key = keys.Json["keys"]!
            .AsArray()
            .Single(each => $"{each!["kid"]}" == $"{JsonNode.Parse(Base64Url.DecodeFromChars(parts[0]))!["kid"]}")!;
        using var own = ECDsa.Create(
            new ECParameters
            {
                Curve = ECCurve.NamedCurves.nistP256,
                Q = new()
                {
                    X = Base64Url.DecodeFromChars($"{key["x"]}"),
                    Y = Base64Url.DecodeFromChars($"{key["y"]}"),
                },
            }
        );
        own.VerifyData(
                Encoding.ASCII.GetBytes($"{parts[0]}.{parts[1]}"),
                Base64Url.DecodeFromChars(parts[2]),
                HashAlgorithmName.SHA256
            )
            .ShouldBeTrue();
        keys.Text.ShouldNotContain("\"d\"");

        string opened = Encoded(payload.Replace("\"issuable\":false", "\"issuable\":true"));
        int[] codes =
        [
            Verify(signed, keys.Text),
            Verify(later, keys.Text),
            Verify(later, keysBefore),
            Verify($"{parts[0]}.{opened}.{parts[2]}", keys.Text),
            Verify($"{Encoded("""{"alg":"none"}""")}.{opened}.", keys.Text),
            Verify("words", keys.Text),
            Verify("", keys.Text),
            Verify(signed, "words"),
        ];
        codes.ShouldBe([0, 0, 1, 1, 1, 1, 1, 2]);

        static string Encoded(string text) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(text));

        static int Verify(string answer, string jwks)
        {
            using var files = TestBundle.Bare().Write("gate.jws", answer).Write("keys.json", jwks);
            return Command.Run("verify", files.PathOf("gate.jws"), "--keys", files.PathOf("keys.json")).ExitCode;
        }
    }
}
