using System.Text.RegularExpressions;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public class OverviewTests
{
    // The errors of round 1 are 10% and 5%, and those of round 2 are 0% and 20%.
    private const string Samples = """
        id,round,observed,predicted,gnss_accuracy_m
        a,1,50,55,3
        b,1,80,76,
        c,2,60,60,3
        d,2,40,48,30
        """;

    [Fact]
    public void The_figures_of_the_rounds_stand_side_by_side()
    {
        using TestBundle bundle = Bare("ecometric");
        FigureTable table = new KeyFigures(bundle.Check().Assessment).Tables.First();
        table.Columns.ShouldBe(["Round", "1", "2"]);
        table.Rows.Single(row => row[0] == "MAPE (%)").ShouldBe(["MAPE (%)", "7.5", "10"]);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("markdown")]
    [InlineData("html")]
    public void The_figures_lead_and_what_is_absent_follows_what_failed_and_what_needs_a_person(string format)
    {
        using TestBundle bundle = Bare("ecometric");
        string page = bundle.Check().As(format);
        string[] parts = ["Recomputed figures", "What failed", "What needs a person", "What to supply next"];
        int[] starts = Array.ConvertAll(parts, part => page.IndexOf(part, StringComparison.Ordinal));
        starts.ShouldAllBe(start => start >= 0);
        starts.ShouldBeInOrder();
    }

    [Theory]
    [InlineData("ecometric")]
    [InlineData("verra-dsm")]
    public void An_absent_column_is_named_once_and_without_its_rows(string standard)
    {
        using TestBundle bundle = Bare(standard);
        Report report = bundle.Check();
        Regex.Count(report.As("text"), "top_cm").ShouldBe(1);
        AbsentInput depth = InputsOf(report).Single(input => input.Name.Contains("(top_cm, bottom_cm)"));
        depth.Rows.ShouldBeEmpty();
    }

    [Fact]
    public void An_input_that_only_some_rows_lack_names_those_rows_and_the_round()
    {
        using TestBundle bundle = Bare("ecometric");
        InputsOf(bundle.Check())
            .Select(input => input.InWords)
            .ShouldContain(
                "The GNSS accuracy (gnss_accuracy_m). For eco.gnss (4.3) in 1. Absent in 1 row: samples.csv row 3 (b)."
            );
    }

    [Theory]
    [InlineData("ecometric")]
    [InlineData("verra-dsm")]
    [InlineData("gold-standard")]
    [InlineData("gcc-ta002")]
    [InlineData("socialcarbon")]
    public void No_finding_that_blocks_is_lost_between_the_parts(string standard)
    {
        using TestBundle bundle = Bare(standard);
        Report report = bundle.Check();
        var inFull = new OpenFindings(report).Groups.SelectMany(group => group.Findings);
        var waiting = InputsOf(report).SelectMany(input => input.Findings);
        report.Blocking.ShouldNotBeEmpty();
        report.Blocking.Except(inFull).Except(waiting).ShouldBeEmpty();
    }

    [Fact]
    public void All_gives_each_waiting_finding_and_every_figure()
    {
        using TestBundle bundle = Bare("ecometric");
        string output = Command.Run("check", bundle.Folder, "--all").Output;
        output.ShouldContain("eco.depth on project; clause: 4.3");
        output.ShouldContain("meanPredicted=65.5");
    }

    private static List<AbsentInput> InputsOf(Report report) =>
        AbsentInputs.Of(new OpenFindings(report).Waiting, report.Assessment);

    private static TestBundle Bare(string standard) =>
        TestBundle
            .Bare(standard)
            .Write("samples.csv", Samples)
            .Set("files.samples", "samples.csv")
            .SetJson("rounds", """[ { "id": "1" }, { "id": "2" } ]""");
}
