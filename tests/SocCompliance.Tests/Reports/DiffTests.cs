using System.Text.Json.Nodes;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public sealed class DiffTests : IDisposable
{
    private readonly TestBundle _bundle = TestBundle.From("gold-standard/sound");

    [Fact]
    public void A_fault_opens_in_one_direction_and_closes_in_the_other()
    {
        string sound = Saved("sound");
        _bundle.EditRows(rows => rows.Single(row => row["id"] == "P046")["bottom_cm"] = "20");
        string faulty = Saved("faulty");
        (
            Names(sound, faulty, "opened"),
            Names(sound, faulty, "closed"),
            Names(sound, faulty, "files"),
            Names(sound, faulty, "rules")
        ).ShouldBe(("gs.depth", "", "samples.csv", ""));
        (Names(faulty, sound, "opened"), Names(faulty, sound, "closed")).ShouldBe(("", "gs.depth"));
    }

    [Fact]
    public void A_changed_prediction_moves_the_bias_and_not_the_observed_mean()
    {
        string before = Saved("before");
        _bundle.EditRows(rows => rows.Single(row => row["id"] == "P046")["predicted"] = "61");
        string[] moved = Names(before, Saved("after"), "figures").Split(' ');
        moved.ShouldContain("bias");
        moved.ShouldNotContain("meanObserved");
    }

    [Fact]
    public void The_same_report_does_not_differ() =>
        Command.Run("diff", Saved("a"), Saved("b")).Output.ShouldContain("do not differ");

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("{ \"verdict\": 1 }")]
    public void What_is_no_report_is_refused_by_name(string text)
    {
        File.WriteAllText(_bundle.Beside("other.json"), text);
        Command command = Command.Run("diff", Saved("a"), _bundle.Beside("other.json"));
        command.ExitCode.ShouldBe(2);
        command.Error.ShouldContain("other.json");
    }

    public void Dispose() => _bundle.Dispose();

    private static string Names(string old, string @new, string section) =>
        string.Join(
            ' ',
            JsonNode.Parse(Command.Run("diff", old, @new, "--format", "json").Output)![section]!
                .AsArray()
                .Select(change => change!["name"]!.GetValue<string>())
        );

    private string Saved(string name)
    {
        string file = _bundle.Beside($"{name}.json");
        Command.Run("check", _bundle.Folder, "--output", file);
        return file;
    }
}
