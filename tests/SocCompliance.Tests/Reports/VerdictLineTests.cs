using System.Text.Json.Nodes;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public sealed class VerdictLineTests : IDisposable
{
    private readonly TestBundle _bundle = TestBundle
        .From("gold-standard/sound")
        .Set("standards.gold-standard.objectivesSubmitted", "2021-01-01");

    [Theory]
    [InlineData("text", "Verdict: needs-review, with 1 waiver")]
    [InlineData("markdown", "**Verdict: needs-review, with 1 waiver.**")]
    [InlineData("html", "Verdict: needs review, with 1 waiver</h2>")]
    [InlineData("json", "\"waivers\": 1")]
    public void The_verdict_counts_its_waivers(string format, string line)
    {
        File.WriteAllText(
            _bundle.Beside("decisions.json"),
            $$"""
            { "formatVersion": 1, "submissionSha256": "{{_bundle.Check().Sha256}}", "decisions": [
              { "rule": "gs.objectives-on-time", "decision": "waive", "by": "An auditor", "reason": "Synthetic." } ] }
            """
        );
        Command
            .Run("check", _bundle.Folder, "--decisions", _bundle.Beside("decisions.json"), "--format", format)
            .Output.ShouldContain(line);
    }

    [Theory]
    [InlineData("when: 'false'", true)]
    [InlineData("when: '1 > 2'", true)]
    [InlineData("require: 'true'", true)]
    [InlineData("remedy: Ask the registry.", false)]
    public void A_rule_that_can_find_nothing_is_called_switched_off(string amendment, bool isOff)
    {
        string pack = Directory.CreateDirectory(_bundle.Beside("pack")).FullName;
        File.WriteAllText(Path.Combine(pack, "own.yaml"), $"- id: gs.objectives-on-time\n  {amendment}\n");

        Command
            .Run("check", _bundle.Folder, "--rules", pack)
            .Output.Contains("with 1 rule switched off", StringComparison.Ordinal)
            .ShouldBe(isOff);
        JsonNode json = JsonNode.Parse(
            Command.Run("check", _bundle.Folder, "--rules", pack, "--format", "json").Output
        )!;
        json["switchedOff"]!.AsArray().Count.ShouldBe(isOff ? 1 : 0);
    }

    [Theory]
    [InlineData("text", "FAIL      They were submitted on 2021-01-01")]
    [InlineData("markdown", "### FAIL: They were submitted on 2021")]
    [InlineData("html", "</span> They were submitted on 2021-01-01")]
    public void A_failure_leads_with_what_is_wrong(string format, string lead) =>
        _bundle.Check().As(format).ShouldContain(lead);

    [Fact]
    public void A_decimal_point_or_a_file_name_does_not_end_the_headline() =>
        FindingLead
            .Of(Status.Fail, "It holds", "The bias is 2.5 in report.md. 3 rows show it.")
            .ShouldBe(new FindingLead("The bias is 2.5 in report.md.", "3 rows show it.", "Requirement: It holds."));

    public void Dispose() => _bundle.Dispose();
}
