using SocCompliance.Checking.Packs;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Packs;

public class BuiltInPackTests
{
    [Fact]
    public void The_schema_of_a_submission_is_what_the_packs_give() =>
        File.ReadAllText(Repository.PathOf("schemas", "submission.schema.json"))
            .ShouldBe(
                Command.Run("rules", "schema").Output,
                "Run: soccheck rules schema > schemas/submission.schema.json"
            );

    [Fact]
    public void A_copy_of_our_packs_loads_as_a_users_and_changes_nothing() =>
        Catalogue.With(Repository.PathOf("rules")).Packs.SelectMany(pack => pack.Rules.Changes).ShouldBeEmpty();

    [Theory]
    [InlineData("gold-standard", "gs")]
    [InlineData("verra-dsm", "verra")]
    [InlineData("gcc-ta002", "gcc")]
    [InlineData("socialcarbon", "sc")]
    [InlineData("ecometric", "eco")]
    public void Under_another_name_a_standard_gives_the_same_findings(string id, string prefix)
    {
        using var pack = new TestPack();
        using var bundle = TestBundle.From($"{id}/faulty");
        foreach (var file in BuiltInFiles.In(id))
            pack.Write(file.Path[$"rules/{id}/".Length..], Renamed(file.Text), "twin");
        Report ours = bundle.Check();
        bundle.Write("submission.json", Renamed(File.ReadAllText(bundle.PathOf("submission.json"))));
        var twin = new Report(Checking.Checker.Check(bundle.Folder, catalogue: Catalogue.With(pack.Folder)));

        twin.Findings.Select(finding => (finding.Rule, finding.Status))
            .ShouldBe(ours.Findings.Select(finding => (Renamed(finding.Rule), finding.Status)));

        string Renamed(string text) =>
            System
                .Text.RegularExpressions.Regex.Replace(text, $@"(?<![\w/-]){prefix}\.(?=[a-z])", "tw.")
                .Replace($"prefix: {prefix}", "prefix: tw")
                .Replace($"\"{id}\":", "\"twin\":")
                .Replace($"standard:{id}", "standard:twin");
    }

    [Fact]
    public void A_changed_level_is_used_and_named()
    {
        using var pack = new TestPack()
            .Write("standard.yaml", "calculators: { statistics: { confidence: 0.95 } }", "gold-standard")
            .WithSamples("id,observed\na,10\nb,12\nc,14\nd,16");
        pack.Bundle.SetJson("rounds", """[{ "id": "1" }]""");
        Report report = pack.Check("gold-standard");

        // Student's t for 3 degrees of freedom at 97.5% is 3.1824.
        report.Metric("round:1", "marginOfError")!.Value.ShouldBe(3.1824 * Math.Sqrt(20.0 / 3) / 2, 1e-3);
        report.Packs[1].Pack.Changes.Keys.ShouldBe(["gold-standard/standard.yaml"]);
    }

    [Fact]
    public void An_undeclared_peat_depth_does_not_pass()
    {
        using var bundle = TestBundle.From("gcc-ta002/sound").Set("project.peatDepthCm", null);
        bundle.Check().ShouldHave("gcc.mineral-soil", Status.Missing);
    }
}
