using System.Text.Json.Nodes;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Cli;

public class CheckCommandTests
{
    private static readonly string Sound = Repository.Fixture("gold-standard/sound");

    [Fact]
    public void The_exit_code_follows_the_verdict()
    {
        Command.Run("check", Sound).ExitCode.ShouldBe(0);
        Command.Run("check", Sound, "--strict").ExitCode.ShouldBe(1);
        Command.Run("check", Repository.Fixture("gold-standard/faulty")).ExitCode.ShouldBe(1);
    }

    [Fact]
    public void Silence_is_incomplete()
    {
        using var bundle = TestBundle.Bare();
        var run = Command.Run("check", bundle.Folder, "--format", "json");
        (run.ExitCode, (string?)JsonNode.Parse(run.Output)!["verdict"]).ShouldBe((1, "incomplete"));
    }

    [Theory]
    [InlineData("no such folder", "check", "nowhere")]
    [InlineData("Did you mean 'check'?", "chek")]
    [InlineData("Did you mean '--strict'?", "check", "--strikt", "a")]
    [InlineData("Did you mean 'gold-standard'?", "check", "a", "--standard", "goldstandard")]
    [InlineData("Did you mean 'gs.separation'?", "rules", "explain", "gs.seperation")]
    [InlineData("with a decimal point", "plan", "samples", "--margin", "0,5", "--sd", "8")]
    public void Wrong_usage_gets_exit_code_2_and_the_way_out(string words, params string[] arguments)
    {
        var run = Command.Run(arguments);
        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(words);
    }

    [Fact]
    public void A_report_is_never_written_into_the_bundle()
    {
        using var bundle = TestBundle.Bare();
        Command.Run("check", bundle.Folder, "--output", bundle.PathOf("submission.json")).ExitCode.ShouldBe(2);
        Command.Run("check", bundle.Folder, "--output", bundle.Beside("report.json")).ExitCode.ShouldBe(1);
        File.ReadAllText(bundle.Beside("report.json")).ShouldBe(bundle.Check().Json());
    }

    [Fact]
    public void A_terminal_escape_in_a_name_stays_text()
    {
        using var bundle = TestBundle.Bare().Set("project.name", "\e[2J[red]");
        Command.Run("check", bundle.Folder).Output.ShouldStartWith("\\u001b[2J[red]");
    }
}
