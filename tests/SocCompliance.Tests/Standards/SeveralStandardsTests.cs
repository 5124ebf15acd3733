using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

public class SeveralStandardsTests
{
    [Fact]
    public void Each_declared_standard_has_its_own_verdict_and_the_worst_is_the_bundles()
    {
        using var bundle = TestBundle
            .From("gcc-ta002/sound")
            .SetJson("standards.socialcarbon", """{ "modelPublic": false }""");
        JsonNode report = JsonNode.Parse(bundle.Check().Json())!;
        report["standards"]!
            .AsArray()
            .Select(standard => $"{standard!["id"]} {standard["verdict"]}")
            .ShouldBe(["gcc-ta002 needs-review", "socialcarbon non-compliant"]);
        ((string?)report["verdict"]).ShouldBe("non-compliant");
    }

    [Fact]
    public void A_fault_in_the_data_counts_for_every_standard()
    {
        using var bundle = TestBundle
            .From("gcc-ta002/sound")
            .SetJson("standards.socialcarbon", "{}")
            .EditRows(rows => rows[0]["cores"] = "three");
        Report report = bundle.Check();
        report.Assessment.Standards.Select(report.VerdictOf).ShouldBe([Verdict.NonCompliant, Verdict.NonCompliant]);
    }

    [Fact]
    public void A_standard_that_is_asked_for_and_not_declared_is_checked_alone_and_is_incomplete()
    {
        Command command = Command.Run(
            "check",
            Repository.Fixture("gcc-ta002/sound"),
            "--standard",
            "socialcarbon",
            "--format",
            "json"
        );
        JsonNode standard = JsonNode.Parse(command.Output)!["standards"]!.AsArray().ShouldHaveSingleItem()!;
        ((string?)standard["id"], (string?)standard["verdict"], command.ExitCode).ShouldBe(
            ("socialcarbon", "incomplete", 1)
        );
    }

    [Theory]
    [InlineData("gcc-ta002")]
    [InlineData("socialcarbon")]
    [InlineData("ecometric")]
    public void A_bare_declaration_passes_no_rule_of_its_standard(string id)
    {
        using var bundle = TestBundle.Bare(id);
        Checker
            .Check(bundle.Folder)
            .Standards.Single()
            .Findings.Where(finding => finding.Status == Status.Pass)
            .Select(finding => finding.Rule)
            .ShouldBeEmpty();
    }
}
