using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Npgsql;
using SocCompliance.Tests.Service;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Released;

/// <summary>What a release wrote still opens. <c>tools/make-released-data.py</c> has a release write it.</summary>
public class ReleasedDataTests
{
    private static readonly string Data = Repository.PathOf("tests", "SocCompliance.Tests", "Released", "Data");
    private static readonly string First = Path.Combine(Data, "0.1.0");
    private static readonly string Bundle = Path.Combine(First, "bundle");

    [Theory]
    [InlineData("bundle")]
    [InlineData("started")]
    public void A_bundle_is_checked(string name) =>
        Json("check", Path.Combine(First, name))["findings"]!.AsArray().ShouldNotBeEmpty();

    [Fact]
    public void A_report_keeps_its_keys_and_figures() =>
        ShouldHold(Json("check", Bundle)["metrics"], Saved("report.json")["metrics"]);

    [Fact]
    public void A_saved_report_can_be_compared_with_a_new_one()
    {
        using var scratch = TestBundle.Bare();
        File.WriteAllBytes(scratch.Beside("old.json"), Unpacked("decided.json"));
        File.WriteAllText(scratch.Beside("new.json"), Json("check", Bundle).ToJsonString());
        Command run = Command.Run("diff", scratch.Beside("old.json"), scratch.Beside("new.json"));
        run.ExitCode.ShouldBeLessThan(2, run.Error);
    }

    [Fact]
    public void Decisions_still_apply()
    {
        JsonNode report = Json("check", Bundle, "--decisions", Path.Combine(First, "decisions.json"));
        var lapsed = report["lapsedDecisions"]!.AsArray().Select(one => $"{one!["rule"]} {one["subject"]}");
        Decided(report).Concat(lapsed).ShouldBe(Decided(Saved("decided.json")), ignoreOrder: true);

        static string[] Decided(JsonNode report) =>
            [
                .. report["findings"]!
                    .AsArray()
                    .Where(one => one!["decision"] is not null)
                    .Select(one => $"{one!["rule"]} {one["subject"]}"),
            ];
    }

    [Fact]
    public void A_pack_gives_the_same_statuses_and_passes_its_examples()
    {
        string pack = Path.Combine(Data, "pack");
        var findings = Json("check", Bundle, "--rules", pack)["findings"]!.AsArray();
        File.ReadAllLines(Path.Combine(First, "pack-statuses.txt"))
            .ShouldBeSubsetOf(findings.Select(one => $"{one!["rule"]} {one["subject"]} {one["status"]}"));
        Command.Run("rules", "test", pack).ExitCode.ShouldBe(0);
    }

    [Fact]
    public void Every_rule_keeps_its_id() =>
        File.ReadAllLines(Path.Combine(First, "rules.txt"))
            .ShouldBeSubsetOf(Json("rules", "list").AsArray().Select(rule => $"{rule!["standard"]} {rule["id"]}"));

    [Fact]
    public void Every_input_keeps_its_name_and_type()
    {
        var now = Json("rules", "facts")
            .AsArray()
            .SelectMany(fact => Inputs(fact!, $"{fact!["standard"]} {fact["fact"]} "));
        System
            .Text.Encoding.UTF8.GetString(Unpacked("inputs.txt"))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Except(now)
            .ShouldBeEmpty();

        static IEnumerable<string> Inputs(JsonNode owner, string prefix) =>
            (owner["inputs"]?.AsArray() ?? []).SelectMany(input =>
                Inputs(input!, $"{prefix}{input!["name"]}.").Prepend($"{prefix}{input["name"]} {input["type"]}")
            );
    }

    [Fact]
    public async Task A_store_on_SQLite_answers_as_it_did()
    {
        using var store = new TestStore();
        string folder = Directory.CreateDirectory(store.Flags[1]).FullName;
        foreach (string file in (string[])["soccheck.db", "jobs.db"])
            await File.WriteAllBytesAsync(Path.Combine(folder, file), Unpacked($"sqlite/{file}"));
        await ShouldAnswerAsBefore(store, "sqlite.json");
    }

    [PostgresFact]
    public async Task A_store_on_PostgreSQL_answers_as_it_did()
    {
        using var store = new TestStore(onPostgres: true);
        await using (var database = NpgsqlDataSource.Create(store.Flags[1]))
            await database
                .CreateCommand(System.Text.Encoding.UTF8.GetString(Unpacked("postgres.sql")))
                .ExecuteNonQueryAsync();
        await ShouldAnswerAsBefore(store, "postgres.json");
    }

    private static async Task ShouldAnswerAsBefore(TestStore store, string file)
    {
        JsonNode before = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(First, file)))!;
        string key = (string)before["keys"]!["submitter"]!;
        using var service = new RunningService(store);
        string id = before["sha256"]!.AsObject().First().Key.Split('/')[0];
        await RunningService.Until(async () => (await service.Call(key, id))["check"] == "2");

        // The gate and the verdict follow the rules in force. What was stored is under the first check.
        var answers = before["answers"]!;
        ShouldHold((await service.Call(key, $"{id}/checks")).Json[0], answers[id]);
        ShouldHold((await service.Call(key, $"{id}/versions")).Json[0], answers[$"{id}/versions"]![0]);
        ShouldHold((await service.Call(key, $"{id}/decisions?check=1")).Json, answers[$"{id}/decisions"]);
        ShouldHold((await service.Call(key, $"{id}/shares")).Json, answers[$"{id}/shares"]);
        foreach (string path in (string[])["", $"{id}/gate?standard=gold-standard"])
            answers[path]!
                .AsObject()
                .Select(pair => pair.Key)
                .ShouldBeSubsetOf((await service.Call(key, path)).Json.AsObject().Select(pair => pair.Key));
        (await service.Call((string)before["keys"]!["revoked"]!, "")).Status.ShouldBe(401);

        service.Client.DefaultRequestHeaders.Authorization = new("Bearer", key);
        foreach (var (path, digest) in before["sha256"]!.AsObject())
        {
            string first = path.Contains("/report") ? $"{path}&check=1" : path;
            byte[] download = await service.Client.GetByteArrayAsync(
                new Uri($"/api/v1/submissions/{first}", UriKind.Relative)
            );
            Convert.ToHexStringLower(SHA256.HashData(download)).ShouldBe((string?)digest, path);
        }

        foreach (string format in "html markdown xlsx".Split(' '))
            (await service.Call(key, $"{id}/report?format={format}&check=1")).Status.ShouldBe(200, format);
        await using var data = store.Open();
        data.Land.Select(piece => piece.UploadId)
            .ShouldContain(data.Latest.Single(upload => upload.SubmissionId == id).Id);
    }

    /// <summary>A later release may add keys, and may not change or drop one.</summary>
    private static void ShouldHold(JsonNode? now, JsonNode? before)
    {
        switch (before)
        {
            case JsonObject keys:
                foreach (var (key, value) in keys)
                    ShouldHold(now.ShouldNotBeNull(before.GetPath())[key], value);
                break;
            case JsonArray items:
                now.ShouldNotBeNull(before.GetPath()).AsArray().Count.ShouldBe(items.Count, before.GetPath());
                foreach (var (at, item) in items.Index())
                    ShouldHold(now[at], item);
                break;
            default:
                (now?.ToJsonString()).ShouldBe(before?.ToJsonString(), before?.GetPath());
                break;
        }
    }

    private static JsonNode Json(params string[] arguments)
    {
        Command run = Command.Run([.. arguments, "--format", "json"]);
        run.ExitCode.ShouldBeLessThan(2, run.Error);
        return JsonNode.Parse(run.Output)!;
    }

    private static JsonNode Saved(string file) => JsonNode.Parse(Unpacked(file))!;

    private static byte[] Unpacked(string file)
    {
        using var packed = new GZipStream(File.OpenRead(Path.Combine(First, file + ".gz")), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
