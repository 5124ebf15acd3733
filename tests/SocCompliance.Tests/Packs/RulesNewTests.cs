using SocCompliance.Tests.Service;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Packs;

public class RulesNewTests
{
    [Theory]
    [InlineData("soil-x")]
    [InlineData("ecometric")]
    [InlineData("data")]
    public void What_it_writes_passes_its_own_examples_and_is_never_overwritten(string standard)
    {
        using var bundle = TestBundle.Bare();
        string folder = bundle.Beside("packs");

        Command.Run("rules", "new", folder, "--standard", standard).ExitCode.ShouldBe(0);
        Command.Run("rules", "new", folder, "--standard", standard, "--rule", "more").ExitCode.ShouldBe(0);
        Command.Run("rules", "test", folder, "--strict").ExitCode.ShouldBe(0);
        Command.Run("rules", "new", folder, "--standard", standard, "--rule", "more").ExitCode.ShouldBe(2);
    }

    [Theory]
    [InlineData("../up")]
    [InlineData("Acme")]
    [InlineData("shared")]
    [InlineData("gs")]
    [InlineData("acme@../1")]
    public void A_name_that_cannot_be_a_standards_is_refused(string standard)
    {
        using var bundle = TestBundle.Bare();
        Command.Run("rules", "new", bundle.Beside("packs"), "--standard", standard).ExitCode.ShouldBe(2);
        Directory.Exists(bundle.Beside("packs")).ShouldBeFalse();
    }

    [Fact]
    public void The_manual_shows_the_files_that_it_writes()
    {
        using var bundle = TestBundle.Bare();
        Command.Run("rules", "new", bundle.Beside("packs"), "--standard", "acme");
        string manual = File.ReadAllText(Repository.PathOf("docs", "writing-rules.md"));

        manual.ShouldContain(Written("standard.yaml"));
        manual.ShouldContain(Written("schema.json"));
        manual.ShouldContain(Written("1-model.yaml").Split("\n\n")[0]);

        string Written(string file) => File.ReadAllText(bundle.Beside($"packs/acme/1.0/{file}"));
    }

    [Fact]
    public async Task The_service_gates_on_the_version_that_a_bundle_chooses()
    {
        using var pack = new TestPack();
        Directory.Delete(pack.Folder, recursive: true);
        Command.Run("rules", "new", pack.Folder, "--standard", "acme");
        Command.Run("rules", "new", pack.Folder, "--standard", "acme@2.0");
        pack.Write("2.0/changes.yaml", "- { id: acme.rmse, constants: { MostRmse: 3 } }");
        string example = Path.Combine(pack.Folder, "acme", "1.0", "example");
        foreach (string file in Directory.GetFiles(example))
            pack.Bundle.Write(Path.GetFileName(file), File.ReadAllText(file));
        using var store = new TestStore();
        string key = store.Key("submitter", "Synthetic farms");
        using var service = new RunningService(store, "--rules", pack.Folder);

        (await Blocking()).ShouldBe(["acme.rmse", "acme.rmse", "sign-off"]);
        pack.Bundle.Set("standards.acme.version", "1.0");
        (await Blocking()).ShouldBe(["sign-off"]);

        async Task<string[]> Blocking()
        {
            string id = await service.Checked(key, RunningService.Zip(pack.Bundle.Folder));
            var gate = (await service.Call(key, $"{id}/gate?standard=acme")).Json;
            return [.. gate["blocking"]!.AsArray().Select(finding => finding!["rule"]?.ToString() ?? "sign-off")];
        }
    }
}
