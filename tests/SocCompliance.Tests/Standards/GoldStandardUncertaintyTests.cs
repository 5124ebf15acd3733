using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.GoldBundles;

namespace SocCompliance.Tests.Standards;

/// <summary>Annex A, the safety discount and the sample size, end to end.</summary>
public class GoldStandardUncertaintyTests
{
    // The slope is 2 in 4 years and the error variance is 1, so the half-width is Annex C's 2.1319 × 4 / √24.
    [Fact]
    public void Annex_A_adds_the_trend_of_observed_less_predicted_to_the_modelled_change()
    {
        using var bundle = AnnexA();
        Report report = bundle.Check();
        report.ShouldHave("gs.residual-model", Status.Pass);
        ShouldBe(report, Standard, ("change", 5), ("halfWidth", 1.7407), ("uncertaintyPercent", 34.813));
    }

    [Fact]
    public void A_revisited_site_spoils_Annex_A_and_the_change_is_still_given()
    {
        using var bundle = AnnexA().EditRows(rows => rows[0]["site"] = rows[3]["site"] = "s");
        Report report = bundle.Check();
        report
            .ShouldHave("gs.residual-model", Status.Fail)
            .Locations.Select(location => location.Id)
            .ShouldBe(["A", "D"]);
        ShouldBe(report, Standard, ("change", 5));
    }

    [Theory]
    [InlineData(5.0, 1.7, true)]
    [InlineData(6.0, 1.7, false)]
    [InlineData(5.0, 0.9, false)]
    public void An_estimate_stated_beside_Annex_A_must_be_Annex_As(double estimate, double halfWidth, bool agrees)
    {
        using var bundle = AnnexA().Set($"{Gold}.change.estimate", estimate).Set($"{Gold}.change.halfWidth", halfWidth);
        bundle.Check().ShouldHave("gs.residual-model", PassIf(agrees));
    }

    [Fact]
    public void An_estimate_does_not_stand_in_for_Annex_As_inputs()
    {
        using var bundle = AnnexA()
            .SetJson($"{Gold}.change", """{ "method": "linear-residual", "estimate": 9, "halfWidth": 0.1 }""");
        bundle.Check().ShouldHave("gs.residual-model", Status.Missing).Message.ShouldContain("meanPredicted");
    }

    [Theory]
    [InlineData("D", "A", "A", 0)]
    [InlineData("D", "B", "A", 10)]
    [InlineData("A", "B", "C", 30)]
    [InlineData("A", "D", "A", 50)]
    public void The_safety_discount_is_the_highest_among_each_units_latest_validation(
        string replaced,
        string ofU,
        string ofW,
        double discount
    )
    {
        using var bundle = ModelBased(
                "round,unit,observed\n1,u,50\n2,u,50\n3,w,50",
                Round("1", "2018-04-01", source: replaced),
                Round("2", "2019-04-01", source: ofU),
                Round("3", "2020-04-01", source: ofW)
            )
            .SetJson("units", """[{ "id": "u" }, { "id": "w" }]""")
            .SetJson($"{Gold}.change", """{ "estimate": -4, "halfWidth": 1 }""");
        ShouldBe(
            bundle.Check(),
            Standard,
            ("safetyDiscountPercent", discount),
            ("totalUncertaintyPercent", 25 + discount)
        );
    }

    [Fact]
    public void A_lower_declared_discount_fails_and_a_TU_without_it_is_told_so()
    {
        using var bundle = ModelBased("observed\n50")
            .Set("rounds.0.dataSource", "C")
            .Set($"{Gold}.safetyDiscountPercent", 20)
            .SetJson($"{Gold}.change", """{ "estimate": 4, "halfWidth": 1 }""")
            .Set($"reported.{Standard}.totalUncertaintyPercent", 25);
        Report report = bundle.Check();
        report.ShouldHave("gs.safety-discount", Status.Fail);
        ShouldBe(report, Standard, ("totalUncertaintyPercent", 45));
        report.ShouldHave("data.reported", Status.Fail).Message.ShouldContain("leaves out the safety discount");
    }

    // 1.6449² × 140 / 2² is 94.7.
    [Theory]
    [InlineData(true, 95)]
    [InlineData(false, 190)]
    public void Independent_rounds_need_twice_the_samples_of_paired_ones(bool paired, int required)
    {
        using var bundle = ModelBased("observed\n50")
            .SetJson($"{Gold}.sampleSize", """{ "marginOfError": 2, "variance": 140 }""")
            .Set($"{Gold}.sampleSize.paired", paired);
        Report report = bundle.Check();
        ShouldBe(report, Standard, ("requiredSampleSize", required));
        report.ShouldHave("gs.sample-size", Status.Warning);
    }

    private static TestBundle AnnexA() =>
        ModelBased(
                "id,round,date,observed,predicted\nA,1,2012-01-01,49,50\nB,1,2012-01-01,50,50\nC,1,2012-01-01,51,50\nD,2,2016-01-01,51,50\nE,2,2016-01-01,52,50\nF,2,2016-01-01,53,50",
                Round("1", "2012-01-01"),
                Round("2", "2016-01-01")
            )
            .Set("sampling.design", "simple-random")
            .Set($"{Gold}.calculationPeriod", new JsonArray("2020-01-01", "2024-01-01"))
            .SetJson(
                $"{Gold}.change",
                """{ "method": "linear-residual", "meanPredicted": [50, 53], "confidence": 0.9 }"""
            );
}
