using SocCompliance.Checking;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

public class EcometricTests
{
    private const string Sound = "ecometric/sound",
        Eco = "standard:ecometric";

    [Fact]
    public void The_sound_fixture_leaves_only_the_resampling_to_a_person()
    {
        Report report = new(Checker.Check(Repository.Fixture(Sound)));
        report
            .Findings.Where(finding => finding.Status is Status.Fail or Status.Missing or Status.Warning)
            .Select(finding => $"{finding.Rule}: {finding.Message}")
            .ShouldBeEmpty();
        report.RulesWith(Status.Review).ShouldBe(["eco.mape-justified"]);
        report.ShouldHave("data.reported", Status.Pass, Eco);
    }

    [Fact]
    public void The_faulty_fixture_fails_for_each_of_its_faults_and_no_other()
    {
        Report report = new(Checker.Check(Repository.Fixture("ecometric/faulty")));
        report
            .RulesWith(Status.Fail)
            .ShouldBe(["data.reported", "eco.amendment", "eco.buffer", "eco.credits", "eco.gnss", "eco.masked"]);
        report.RulesWith(Status.Missing).ShouldBe(["eco.public-data"]);
    }

    [Fact]
    public void Equation_2_multiplies_depth_density_and_carbon()
    {
        using var bundle = Sampled("top_cm,bottom_cm,bulk_density,soc_percent\n0,30,1.2,2.5");
        bundle.Check().Metric("round:1", "meanObserved").ShouldNotBeNull().ShouldBe(90, 1e-9);
    }

    [Theory]
    [InlineData("51\n50,48\n50,53\n50,44", 6, 22 / 3.0, 22 / 3.0)] // Errors of 2, 4, 6 and 12%.
    [InlineData("55\n50,45\n50,55\n50,55.1", 10.05, 30.2 / 3, 10.05)] // 10, 10, 10 and 10.2%.
    public void Equation_5_gives_way_to_its_resampled_quantile_only_where_it_is_unstable(
        string rows,
        double mape,
        double high,
        double final
    )
    {
        using var bundle = Sampled("observed,predicted\n50," + rows);
        Report report = bundle.Check();
        report.Metric("round:1", "mapePercent").ShouldNotBeNull().ShouldBe(mape, 1e-9);
        report.Metric("round:1", "mape90Percent").ShouldNotBeNull().ShouldBe(high, 1e-9);
        report.Metric("round:1", "finalMapePercent").ShouldNotBeNull().ShouldBe(final, 1e-9);
    }

    /// <summary>The expected values are NumPy's, from 200,000 draws.</summary>
    [Theory]
    [InlineData(60, 0.2, 9.3001)]
    [InlineData(400, 0.05, 8.4866)]
    public void The_resampled_quantile_is_steady_within_three_in_a_thousand(int count, double share, double expected) =>
        ResampledMean
            .Quantile(Enumerable.Range(1, count).Select(i => Math.Pow(i * 37 % 101, 2) / 400), share, 0.9)
            .ShouldNotBeNull()
            .ShouldBe(expected, 0.003 * expected);

    [Theory]
    [InlineData(100, new[] { 367, 36.7, 330.3, 300, 60, 240 })]
    [InlineData(-100, new[] { -367, 0, -367, -397.3, 0, 0 })]
    public void Equations_4_and_6_to_8_lead_to_the_credits_and_never_shrink_a_loss(double gain, double[] expected)
    {
        var lines = new CreditStatement(gain, 10, 10.3, 20, 0.2);
        new[] { lines.Gross, lines.Uncertainty, lines.Net, lines.Creditable, lines.Buffer, lines.Tradeable }
            .Select(line => line!.Value)
            .ShouldBe(expected, 1e-9);
    }

    [Theory]
    [InlineData(null, 0.2 * 12 * 0.3)]
    [InlineData(7.5, 0)]
    public void Equations_9_and_10_charge_only_the_yield_below_nine_tenths_of_its_reference(
        double? regional,
        double leakage
    )
    {
        using var bundle = TestBundle.From(Sound).Set("standards.ecometric.crops.0.regionalYield", regional);
        bundle.Check().Metric(Eco, "leakageTCO2e").ShouldNotBeNull().ShouldBe(leakage, 1e-9);
    }

    [Fact]
    public void Equation_3_compares_with_the_highest_earlier_total_after_the_amendment_is_deducted()
    {
        using var bundle = TestBundle
            .From(Sound)
            .SetJson(
                "rounds",
                """
                [{ "id": "2023", "targetDate": "2023-10-03", "maps": { "prediction": "soc-2023.tif" } },
                 { "id": "2024", "targetDate": "2024-10-03", "maps": { "prediction": "soc-2024.tif" } },
                 { "id": "2025", "targetDate": "2025-10-03", "maps": { "prediction": "soc-2023.tif" } },
                 { "id": "2026", "targetDate": "2026-10-03", "maps": { "prediction": "soc-2024.tif" }, "amendmentDeductionTC": 10 }]
                """
            );
        bundle.Check().Metric(Eco, "grossTCO2e").ShouldNotBeNull().ShouldBe(-36.7, 1e-6);
    }

    [Theory]
    [InlineData(""" "finalMapePercent": 10.00 """, 310.3, Status.Pass)]
    [InlineData(""" "finalMapePercent": 10.00 """, 347.0, Status.Fail)]
    [InlineData(""" "mapePercent": 10.00 """, 310.3, Status.Pass)]
    [InlineData(""" "mapePercent": 5.00, "mape90Percent": 10.00 """, 310.3, Status.Pass)]
    [InlineData(""" "mapePercent": 5.00, "mape90Percent": 10.00 """, 328.6, Status.Fail)]
    [InlineData(""" "mapePercent": 5.00, "mape90Percent": 10.00, "finalMapePercent": 5.00 """, 328.6, Status.Fail)]
    internal void Reported_totals_and_a_mape_can_fail_a_credit_statement_but_never_pass_it(
        string mapes,
        double claimed,
        Status status
    )
    {
        using var bundle = TestBundle
            .Bare("ecometric")
            .Set("standards.ecometric.emissionsTCO2e", 20)
            .SetJson(
                "rounds",
                """[{ "id": "1", "targetDate": "2023-10-01" }, { "id": "2", "targetDate": "2024-10-01" }]"""
            )
            .SetJson(
                "reported",
                $$"""{ "round:1": { "totalStock": 1000.01 }, "round:2": { "totalStock": 1100.01, {{mapes}} } }"""
            )
            .Set($"reported.{Eco}.creditableTCO2e", claimed);
        Report report = bundle.Check();
        report.ShouldHave("data.consistent", status);
        report.ShouldHave("eco.credits", Status.Missing);
    }

    private static TestBundle Sampled(string csv) =>
        TestBundle
            .Bare("ecometric")
            .Write("samples.csv", csv)
            .Set("files.samples", "samples.csv")
            .SetJson("standards.ecometric.mapeResampling", """{ "iterations": 1000, "omitPercent": 5 }""");
}
