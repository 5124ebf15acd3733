using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Cli;

public sealed class InitTests : IDisposable
{
    private readonly TestBundle _own = TestBundle.Bare();

    private string Target => _own.Beside("new");

    private Report Checked => new(Checker.Check(Target));

    public void Dispose() => _own.Dispose();

    [Theory]
    [MemberData(nameof(Repository.Standards), MemberType = typeof(Repository))]
    public void An_empty_start_is_incomplete_and_its_outline_is_no_evidence(string standard)
    {
        Command.Run("init", Target, "--standard", standard).ExitCode.ShouldBe(0);
        Checked.Verdict.ShouldBe(Verdict.Incomplete);
        Checked.Findings.ShouldNotContain(finding => finding.Evidence != null);

        // Once every prompt is answered, every entry leads to its text.
        string outline = Path.Combine(Target, "report.md");
        File.WriteAllText(outline, File.ReadAllText(outline).Replace("-->\n", "-->\n\nSynthetic text.\n"));
        Checked.ShouldHave("data.evidence", Status.Pass);
        Checked.Findings.ShouldNotContain(finding => finding.LacksEvidence);
    }

    [Fact]
    public void Headers_units_and_rounds_are_guessed_and_nothing_else_is_declared()
    {
        var run = Init(
            "Survey of 2020\n\nSample ID;Long;Lat;Sampling date;Measured SOC (kg/m2);Predicted SOC (t/ha)\na;3,1;50,1;14.04.2020;5,0;51\nb;3,2;50,1;02.05.2020;6,0;62\na;3,1;50,1;20.04.2024;7,0;70\n"
        );
        run.Output.ShouldContain("observed ← \"Measured SOC (kg/m2)\", in kg/m2");
        (
            Checked.Metric("round:2020", "meanObserved"),
            Checked.Metric("round:2020", "bias"),
            Checked.Metric("round:2024", "n")
        ).ShouldBe((55, 1.5, 1));
        JsonNode declared = JsonNode.Parse(File.ReadAllText(Path.Combine(Target, "submission.json")))!;
        declared["rounds"]![0]!
            .ToJsonString()
            .ShouldBe("""{"id":"2020","samplingPeriod":["2020-04-14","2020-05-02"]}""");
        declared["standards"]!.ToJsonString().ShouldBe("""{"gold-standard":{}}""");
        File.Exists(Path.Combine(Target, (string)declared["$schema"]!)).ShouldBeTrue();
    }

    [Theory]
    [InlineData("id,Carbon stock\na,5\nb,6", "Left out: observed", "kg/m2", "meanObserved", 55)]
    [InlineData("id,Stock (g/plot)\na,5000\nb,6000", "Left out: observed", "g/m2", "meanObserved", 55)]
    [InlineData(
        "id,Measured SOC (t/ha),Field SOC (t/ha)\na,50,1\nb,60,2",
        "\"Measured SOC (t/ha)\" or \"Field SOC (t/ha)\"",
        "1",
        "meanObserved",
        55
    )]
    [InlineData("id,observed,date\na,50,03/04/2020\nb,60,04/04/2020", "Left out: date", "dd/MM/yyyy", "n", 2)]
    [InlineData(
        "id,role,x,y\na,validation,500000,5500000\nb,calibration,500000,5500100",
        "Left out: x and y",
        "EPSG:32631",
        "minSeparationM",
        100.04
    )]
    public void What_is_in_doubt_is_left_out_and_named_or_else_asked(
        string csv,
        string said,
        string answer,
        string metric,
        double expected
    )
    {
        Init(csv).Output.ShouldContain(said);
        Checked.Metric("round:1", metric == "n" ? "bias" : metric).ShouldBeNull();
        Directory.Delete(Target, recursive: true);

        Init(csv, answer).Output.ShouldNotContain("Left out");
        Checked.Metric(metric == "n" ? "round:2020" : "round:1", metric)!.Value.ShouldBe(expected, 0.001);
    }

    [Theory]
    [InlineData("SOC_gCm2", 5000)]
    [InlineData("SOC_kgCm2", 5)]
    [InlineData("SOC stock 0-30 cm (Mg C ha-1)", 50)]
    [InlineData("SOC_tha", 50)]
    public void A_unit_is_read_from_its_header(string header, double value)
    {
        Init($"id,{header}\na,{value}");
        Checked.Metric("round:1", "meanObserved").ShouldBe(50);
    }

    // 183.33 t CO₂e are 50 t C. 2% carbon at 1.25 g/cm³ in 25 cm with 20% stones is 50 t/ha.
    [Theory]
    [InlineData("SOC stock,Unit\n183.333333333333,tCO2e/ha")]
    [InlineData("Lat,Lon,Observed\ndeg,deg,kg/m2\n50,3,5")]
    [InlineData("Sample,Depth (cm),Stock (t/ha)\na,0-10,20\na,10–30,30")]
    [InlineData("Sample ID,Plot,Top,Bottom,Stock (t/ha)\na1,a,0,10,20\na2,a,10,30,30")]
    [InlineData("Probe;Tiefe;Corg (g/kg);TRD (g/cm³);Rock fragments (% vol)\na;0-25;20;1,25;20")]
    public void Layouts_that_field_teams_use_give_the_right_stock(string csv)
    {
        Init(csv);
        Checked.Metric("round:1", "meanObserved")!.Value.ShouldBe(50, 1e-6);
        Checked.ShouldHave("data.values", Status.Pass);
    }

    [Theory]
    [InlineData("id,Top,Bottom,observed\na,0,6,20\na,6,12,30", "\"Bottom\", whose unit is not clear")]
    [InlineData("id,Upper,Lower,SOC (%)\na,0,30,2", "may be a depth")]
    [InlineData("id,Upper,Lower,SOC (%)\na,0,30,2", "1 of 1 sample has no stock")]
    public void What_would_mislead_is_said(string csv, string words) =>
        Init(csv).Output.ReplaceLineEndings(" ").Replace("     ", " ").ShouldContain(words);

    [Fact]
    public void A_hemisphere_in_a_header_gives_the_sign()
    {
        Init("id,Latitude (S),Longitude (W)\na,34.1,60.1\nb,-34.1,60°06'E");
        Checked.Map.Select(item => item.Place).ShouldBe([new(-60.1, -34.1), new(60.1, -34.1)]);
    }

    [Fact]
    public void The_first_check_names_the_key_to_fill_and_its_values()
    {
        Init("id,observed\na,50");
        Command.Run("check", Target).Output.ShouldContain("1. The modelling goal (standards.gold-standard.goal: ");
    }

    [Fact]
    public void Nothing_is_overwritten_and_a_refusal_leaves_nothing_behind()
    {
        Init("id,observed\na,\"50\n").ExitCode.ShouldBe(2);
        Directory.Exists(Target).ShouldBeFalse();
        Directory.CreateDirectory(Target);
        File.WriteAllText(Path.Combine(Target, "report.md"), "Mine");
        Init("id,observed\na,50\n").Error.ShouldContain("overwrites nothing");
        Directory.GetFiles(Target).Select(File.ReadAllText).ShouldBe(["Mine"]);
    }

    private Command Init(string csv, string? answer = null) =>
        Command.Answering(
            answer,
            "init",
            Target,
            "--standard",
            "gold-standard",
            "--samples",
            _own.Write("cores.csv", csv).PathOf("cores.csv")
        );
}
