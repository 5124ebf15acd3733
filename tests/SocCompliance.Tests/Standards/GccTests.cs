using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

/// <summary>Worked by hand on a 520 cm³ core of 800 g. Its 53 g of stones fill 20 cm³, so 747 g of fine soil fill 500.</summary>
public class GccTests
{
    private const string Sound = "gcc-ta002/sound",
        Gcc = "standard:gcc-ta002";
    private const string Header =
        "id,site,round,stratum,date,top_cm,bottom_cm,cores,soc_percent,total_mass_g,coarse_mass_g,volume_cm3\n";

    /// <summary>The stocks at 2.0%, then 2.2%, then 2.5% carbon.</summary>
    private const double First = 86.19231,
        Second = 95.18754,
        Third = 108.38514;

    private const string ThreeVisits = """
        a1,a,1,s,2020-01-01,0,30,3,2.0,800,53,520
        a2,a,2,s,2022-01-01,0,30,3,2.2,,,
        a3,a,3,s,2024-01-01,0,30,3,2.5,,,
        """;

    [Fact]
    public void The_sound_fixture_leaves_only_the_baseline_to_a_person()
    {
        Report report = new(Checker.Check(Repository.Fixture(Sound)));
        report
            .Findings.Where(finding => finding.Status is Status.Fail or Status.Missing or Status.Warning)
            .Select(finding => $"{finding.Rule}: {finding.Message}")
            .ShouldBeEmpty();
        report.RulesWith(Status.Review).ShouldBe(["gcc.baseline-ground"]);
        report.ShouldHave("data.reported", Status.Pass, Gcc);
    }

    [Fact]
    public void The_faulty_fixture_fails_for_each_of_its_faults_and_no_other()
    {
        Report report = new(Checker.Check(Repository.Fixture("gcc-ta002/faulty")));
        report
            .RulesWith(Status.Fail)
            .ShouldBe([
                "data.reported",
                "gcc.auger",
                "gcc.plot-count",
                "gcc.plots",
                "gcc.round-length",
                "gcc.same-depth",
            ]);
        report.RulesWith(Status.Missing).ShouldBe(["gcc.handling", "gcc.paired"]);
        report.Finding("gcc.paired").Locations.ShouldHaveSingleItem().Id.ShouldBe("2020-flat-3");
    }

    [Fact]
    public void Equations_1_to_3_use_the_first_density_and_the_previous_carbon()
    {
        using var bundle = Plots(ThreeVisits, 3);
        Report report = bundle.Check();
        ShouldBe(report, "round:1/site:a", "bulkDensity", 1.494);
        ShouldBe(report, "round:1/site:a", "stock", First);
        ShouldBe(report, "round:2/site:a", "stock", Second);
        ShouldBe(report, "round:3/site:a", "stock", Third);
    }

    [Theory]
    [InlineData(null, Third - First)]
    [InlineData("2", Third - Second)]
    public void Equation_5_runs_from_the_start_of_the_period_to_the_last_round(string? from, double gain)
    {
        using var bundle = Plots(ThreeVisits, 3).Set("standards.gcc-ta002.periodFrom", from);
        ShouldBe(bundle.Check(), Gcc, "changeTCO2e", gain * 44 / 12 * 10);
    }

    [Fact]
    public void Equations_4_and_6_give_the_baseline_a_year_between_the_last_two_rounds()
    {
        using var bundle = Plots(ThreeVisits, 3)
            .Set("strata.0.scenario", "baseline")
            .Set("standards.gcc-ta002.baseline", "dynamic");
        ShouldBe(bundle.Check(), Gcc, "baselineChangeTCO2ePerYear", (Third - Second) * 44 / 12 / (730 / 365.25) * 10);
    }

    [Fact]
    public void Equation_7_averages_the_plots_that_are_in_both_rounds()
    {
        using var bundle = Plots(
            """
            a1,a,1,s,2020-01-01,0,30,3,2.0,800,53,520
            b1,b,1,s,2020-01-01,0,30,3,2.0,800,53,520
            c1,c,1,s,2020-01-01,0,30,3,1.0,800,53,520
            a2,a,2,s,2022-01-01,0,30,3,2.2,,,
            b2,b,2,s,2022-01-01,0,30,3,2.0,,,
            """
        );
        ShouldBe(bundle.Check(), "stratum:s", "changeTCO2e", (Second - First) / 2 * 44 / 12 * 10);
    }

    [Fact]
    public void Layers_add_up_each_with_its_own_density()
    {
        using var bundle = Plots(
            "a1,a,1,s,2020-01-01,0,10,3,3.0,240,0,200\na1,a,1,s,2020-01-01,10,30,3,1.0,653,53,400",
            1
        );
        ShouldBe(bundle.Check(), "round:1/site:a", "stock", 10 * 1.2 * 3 + 20 * 1.5 * 1);
    }

    [Theory]
    [InlineData("\nz,a,1,s,2020-01-01,0,30,1,2.0,,,", Status.Pass)]
    [InlineData("", Status.Fail)]
    internal void Cores_at_one_plot_are_averaged_and_the_weighed_one_does_not_count(string third, Status status)
    {
        using var bundle = Plots(
            "w,a,1,s,2020-01-01,0,30,1,,800,53,520\nx,a,1,s,2020-01-01,0,30,1,1.8,,,\ny,a,1,s,2020-01-01,0,30,1,2.2,,,"
                + third,
            1
        );
        Report report = bundle.Check();
        ShouldBe(report, "round:1/site:a", "stock", First);
        report.ShouldHave("gcc.cores", status);
    }

    [Theory]
    [InlineData(30, Status.Pass)]
    [InlineData(40, Status.Fail)]
    internal void A_deep_density_core_does_not_set_the_plots_depth(int later, Status status)
    {
        using var bundle = Plots(
            $"w,a,1,s,2020-01-01,0,50,1,,800,53,520\nx,a,1,s,2020-01-01,0,30,3,2.0,,,\ny,a,2,s,2022-01-01,0,{later},3,2.0,,,"
        );
        bundle.Check().ShouldHave("gcc.same-depth", status, "round:2");
    }

    [Fact]
    public void A_plot_that_moves_to_the_baseline_counts_as_dropped()
    {
        using var bundle = TestBundle.From(Sound).EditRows(rows => rows[^1]["scenario"] = "baseline");
        bundle.Check().ShouldHave("gcc.paired", Status.Missing, "round:2024");
    }

    private static TestBundle Plots(string rows, int rounds = 2) =>
        TestBundle
            .Bare("gcc-ta002")
            .Write("samples.csv", Header + rows)
            .Set("files.samples", "samples.csv")
            .Set("sampling.inSitu", false)
            .SetJson("strata", """[{ "id": "s", "areaHa": 10 }]""")
            .SetJson(
                "rounds",
                $"[{string.Join(',', Enumerable.Range(1, rounds).Select(i => $$"""{ "id": "{{i}}", "targetDate": "{{2018 + 2 * i}}-01-01" }"""))}]"
            );

    private static void ShouldBe(Report report, string subject, string name, double expected) =>
        report.Metric(subject, name).ShouldNotBeNull().ShouldBe(expected, 1e-5 * expected);
}
