using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public sealed class DecisionTests : IDisposable
{
    private readonly TestBundle _bundle = TestBundle.From("gold-standard/sound");

    [Theory]
    [InlineData("accept", "compliant", 0)]
    [InlineData("reject", "non-compliant", 1)]
    [InlineData(null, "needs-review", 1)]
    public void The_questions_once_filled_in_decide_the_verdict(string? ruling, string verdict, int strictExit)
    {
        Command command = Decide(file => Fill(file, ruling));
        (JsonNode.Parse(command.Output)!["verdict"]!.GetValue<string>(), command.ExitCode).ShouldBe(
            (verdict, strictExit)
        );
    }

    [Theory]
    [InlineData("decision", "waive", "fits no finding")]
    [InlineData("rule", "gs.no-such-rule", "fits no finding")]
    [InlineData("subject", "round:1999", "fits no finding")]
    [InlineData("by", " ", "who decided")]
    [InlineData("reason", "", "no reason")]
    public void A_decision_that_does_not_fit_is_refused(string key, string value, string message)
    {
        Command command = Decide(file => Fill(file, "accept")[key] = value);
        command.ExitCode.ShouldBe(2);
        command.Error.ShouldContain(message);
    }

    [Fact]
    public void Decisions_do_not_pass_to_another_version()
    {
        Command command = Decide(file =>
        {
            Fill(file, "accept");
            _bundle.Set("project.name", "Renamed");
        });
        command.ExitCode.ShouldBe(2);
        command.Error.ShouldContain("another version");
    }

    [Fact]
    public void The_questions_overwrite_nothing()
    {
        File.WriteAllText(_bundle.Beside("mine.json"), "mine");
        Command.Run("check", _bundle.Folder, "--questions", _bundle.Beside("mine.json")).ExitCode.ShouldBe(2);
        File.ReadAllText(_bundle.Beside("mine.json")).ShouldBe("mine");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("html")]
    [InlineData("markdown")]
    [InlineData("xlsx")]
    public void A_waiver_unblocks_and_stays_in_sight(string format)
    {
        Report report = _bundle.EditRows(rows => rows.Single(row => row["id"] == "P046")["bottom_cm"] = "20").Check();
        Report waived = report.With([new Decision("gs.depth", null, Ruling.Waive, "Registry", "Bedrock")]);
        (report.Verdict.Word(), waived.Verdict.Word()).ShouldBe(("non-compliant", "needs-review"));
        waived.ShouldHave("gs.depth", Status.Fail);
        waived
            .As(format)
            .ShouldSatisfyAllConditions(text => text.ShouldContain("Registry"), text => text.ShouldContain("Bedrock"));
        FormatTests.ShouldFitTheSchema(waived);
    }

    public void Dispose() => _bundle.Dispose();

    private static JsonNode Fill(JsonNode file, string? ruling)
    {
        JsonNode entry = file["decisions"]!.AsArray().Single()!;
        (entry["decision"], entry["by"], entry["reason"]) = (ruling, "Auditor", "Read it");
        return entry;
    }

    private Command Decide(Action<JsonNode> fill)
    {
        string path = _bundle.Beside("decisions.json");
        Command.Run("check", _bundle.Folder, "--questions", path);
        _bundle.EditJson(path, fill);
        return Command.Run("check", _bundle.Folder, "--decisions", path, "--format", "json", "--strict");
    }
}
