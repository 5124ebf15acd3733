using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Packs;

public class GroupTests
{
    private const string Clay = "round:1/stratum:clay",
        Sand = "round:1/stratum:sand";

    // In clay the errors are 1, -1, 2 and 2, and three of four intervals hold their observation.
    private const string Samples = """
        id,stratum,observed,predicted,lower,upper,cores,tillage
        a,clay,10,11,9,13,4,plough
        b,clay,12,11,9,13,6,plough
        c,clay,14,16,15,17,8,none at all
        d,clay,16,18,15,21,2,
        e,sand,20,26,20,30,,plough
        """;

    [Fact]
    public void A_group_gets_the_usual_statistics_at_the_packs_own_levels()
    {
        using var pack = ByStratum("Rmse <= 2");
        Report report = pack.Check();

        // By hand: s = √(20/3), and Student's t for 3 degrees of freedom at 97.5% is 3.1824.
        report.Metric(Clay, "bias").ShouldBe(1);
        report.Metric(Clay, "rmse")!.Value.ShouldBe(Math.Sqrt(2.5), 1e-12);
        report.Metric(Clay, "marginOfError")!.Value.ShouldBe(3.1824 * Math.Sqrt(20.0 / 3) / 2, 1e-3);
        report.Metric(Clay, "coveragePercent").ShouldBe(75);
        report.Metric(Clay, "coveragePValue")!.Value.ShouldBe(0.2411, 1e-4); // SciPy: t.cdf(-0.2 / 0.25, 3)
        report.ShouldHave("acme.rule", Status.Pass, Clay);
        report.ShouldHave("acme.rule", Status.Fail, Sand);
    }

    [Theory]
    [InlineData("count: Cores > 4", 2)]
    [InlineData("share: Error > 0", 75)]
    [InlineData("sum: Cores", 20)]
    [InlineData("mean: Observed", 13)]
    [InlineData("least: Error", -1)]
    [InlineData("most: Cores * 2", 16)]
    public void A_measure_is_taken_over_the_groups_rows(string measure, double expected)
    {
        using var pack = ByStratum("Own > -5", $", measures: {{ Own: {{ {measure} }} }}");
        pack.Check().Metric(Clay, "own").ShouldBe(expected);
    }

    [Fact]
    public void A_measure_is_absent_where_one_row_lacks_its_input()
    {
        using var pack = ByStratum("Few == 0", ", measures: { Few: { count: Cores < 2 } }");
        pack.Check().ShouldHave("acme.rule", Status.Missing, Sand).Message.ShouldContain("(cores)");
    }

    [Fact]
    public void Neither_a_stratum_without_samples_nor_a_sample_without_a_stratum_goes_untested()
    {
        using var pack = ByStratum("Rmse <= 2").WithSamples("id,stratum,observed,predicted\na,clay,10,11\nb,,10,30");
        Report report = pack.Check();

        report.ShouldHave("acme.rule", Status.Missing, Sand);
        report.ShouldHave("acme.rule", Status.Fail, "round:1/stratum:(none)");
    }

    [Fact]
    public void With_no_table_a_groups_rules_are_missing()
    {
        using var pack = new TestPack("subjects: { Lab: { rows: samples, by: lab } }", "RowCount < 9", "Lab");
        pack.Check().ShouldHave("acme.rule", Status.Missing);
    }

    [Fact]
    public void Rows_are_grouped_by_a_column_of_the_packs_own()
    {
        const string Settings =
            "columns: { samples: { tillage: text } }\nsubjects: { Tilled: { rows: samples, by: tillage } }";
        using var pack = new TestPack(Settings, "N >= 3", "Tilled").WithSamples(Samples);
        Report report = pack.Check();

        report.Metric("tillage:plough", "meanObserved").ShouldBe(14);
        report.ShouldHave("acme.rule", Status.Fail, "tillage:(none)");
    }

    [Fact]
    public void A_filtered_group_does_not_pass_for_its_round()
    {
        const string Settings = "subjects: { ManyCores: { rows: validation, by: round, where: Cores > 4 } }";
        using var pack = new TestPack(Settings, "N > 0", "ManyCores").WithSamples(Samples);
        pack.Bundle.SetJson("rounds", """[{ "id": "1" }]""");
        Report report = pack.Check();

        // The row with no count of cores stays in.
        (report.Metric("round:1", "n"), report.Metric("round:1/group:many-cores", "n")).ShouldBe((5, 3));
    }

    [Fact]
    public void A_groups_reported_figures_are_held_to_ours()
    {
        using var pack = ByStratum("N > 0");
        pack.Bundle.SetJson("reported", $$"""{ "{{Clay}}": { "bias": 1.0 }, "{{Sand}}": { "bias": 1.0 } }""");
        Report report = pack.Check();

        report.ShouldHave("data.reported", Status.Pass, Clay);
        report.ShouldHave("data.reported", Status.Fail, Sand);
    }

    [Fact]
    public void A_group_reads_what_is_declared_of_its_stratum()
    {
        using var pack = ByStratum("N * 10 >= StratumHa");
        pack.Bundle.SetJson("strata", """[{ "id": "clay", "areaHa": 40 }, { "id": "sand", "areaHa": 11 }]""");
        Report report = pack.Check();

        report.ShouldHave("acme.rule", Status.Pass, Clay);
        report.ShouldHave("acme.rule", Status.Fail, Sand);
    }

    [Theory]
    [InlineData("X: { rows: cores }", "cannot be grouped")]
    [InlineData("X: { rows: samples, by: strata }", "not a column")]
    [InlineData("Round: { rows: samples }", "cannot name a new subject")]
    [InlineData("X: { rows: samples, measures: { Rmse: { sum: Cores } } }", "has 'Rmse' already")]
    [InlineData("X: { rows: samples, measures: { Y: { count: Cores } } }", "must be true or false")]
    public void A_wrong_grouping_is_refused_with_its_line(string subject, string words)
    {
        using var pack = new TestPack($"subjects: {{ {subject} }}");
        pack.Mistake()
            .ShouldSatisfyAllConditions(text => text.ShouldContain(words), text => text.ShouldContain("line 6"));
    }

    private static TestPack ByStratum(string require, string more = "")
    {
        string settings = $"subjects: {{ Stratum: {{ rows: validation, by: [round, stratum]{more} }} }}";
        var pack = new TestPack(settings, require, "Stratum").WithSamples(Samples);
        pack.Bundle.SetJson("rounds", """[{ "id": "1" }]""")
            .SetJson("strata", """[{ "id": "clay" }, { "id": "sand" }]""");
        return pack;
    }
}
