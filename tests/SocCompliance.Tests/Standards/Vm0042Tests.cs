using SocCompliance.Metrics.Stocks;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

public class Vm0042Tests
{
    private const string Ours = "standard:vm0042";

    [Fact]
    public void Figure_3_gives_its_three_stocks()
    {
        using TestBundle bundle = Cores(
            """
            id,top_cm,bottom_cm,fine_mass_g,soc_percent,cores,auger_diameter_mm
            a,0,30,283.2,2.429,4,21.5
            a,30,50,189.2,1.268,4,21.5
            b,0,30,222.7,2.877,4,21.5
            b,30,50,144.3,1.065,4,21.5
            c,0,30,217.5,2.068,4,21.5
            c,30,50,143.5,1.128,4,21.5
            """
        );
        Report report = bundle.Check();
        report.Metric(Ours, "referenceMassTPerHa")!.Value.ShouldBe(1950, 0.5);
        report.Metric("round:1/site:a", "esmStock")!.Value.ShouldBe(47.36, 0.01);
        report.Metric("round:1/site:b", "esmStock")!.Value.ShouldBe(49.9, 0.05);
        report.Metric("round:1/site:c", "esmStock")!.Value.ShouldBe(36.8, 0.05);
    }

    [Fact]
    public void A_short_core_is_not_extrapolated_and_one_on_rock_keeps_its_own_soil()
    {
        using TestBundle bundle = Cores(
            "id,top_cm,bottom_cm,bulk_density,soc_percent,bedrock\nheavy,0,30,1.5,1,\nlight,0,30,1,1,\nrock,0,20,1,2,yes"
        );
        Report report = bundle.Check();
        report.Metric("round:1/site:light", "esmStock").ShouldBeNull();
        report.Metric("round:1/site:rock", "esmStock")!.Value.ShouldBe(40, 1e-9);
        report.ShouldHave("vm42.equal-mass", Status.Fail).Locations.ShouldHaveSingleItem().Id.ShouldBe("light");
    }

    [Fact]
    public void A_spline_that_falls_is_flagged()
    {
        using TestBundle bundle = Cores(
            "id,top_cm,bottom_cm,bulk_density,soc_percent\na,0,10,1,9\na,10,30,1,0.1\na,30,50,1,0.1"
        );
        bundle.Check().ShouldHave("vm42.spline", Status.Review);
    }

    [Fact]
    public void Even_soil_has_the_same_stock_on_equal_mass_however_it_is_cut()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            double[] soil = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => 1000 + 2000 * random.NextDouble())];
            var profile = new MassProfile([.. soil.Select(mass => (mass, 0.02 * mass))]);
            profile.CarbonIn(900)!.Value.ShouldBe(18, 1e-9);
            profile.LeastSlope(soil.Sum()).ShouldBe(0.02, 1e-12);
            profile.CarbonIn(soil.Sum() + 1).ShouldBeNull();
        }
    }

    [Theory]
    [InlineData(300, 100, 100, 0.78464)] // 1 − 0.43073 × 10 / 20
    [InlineData(100, 300, 100, 1.21536)]
    [InlineData(300, 100, 10_000, 0)]
    public void The_deduction_shrinks_a_gain_to_no_less_than_nothing_and_enlarges_a_loss(
        double project,
        double baseline,
        double variance,
        double factor
    ) => new SoilChange(project, baseline, 10, variance, null).Factor(2.0 / 3)!.Value.ShouldBe(factor, 1e-5);

    [Theory]
    [InlineData(100, 30, true, 5, 70, 66)]
    [InlineData(100, -30, true, 35, 100, 120)]
    [InlineData(-20, -50, false, 35, 0, 30)]
    [InlineData(100, 30, false, 75, 0, 66)]
    public void Reductions_and_removals_follow_Equations_37_and_40(
        double project,
        double baseline,
        bool hasGained,
        double reductions,
        double removals,
        double units
    )
    {
        var statement = new UnitStatement(project, baseline, hasGained);
        (statement.Reductions(5), statement.Removals, statement.Units(5, 2, 10)).ShouldBe(
            (reductions, removals, units)
        );
    }

    [Fact]
    public void The_sound_fixture_agrees_with_SciPy_and_leaves_only_judgements()
    {
        using var bundle = TestBundle.From("vm0042/sound");
        Report report = bundle.Check();
        report.Verdict.ShouldBe(Verdict.NeedsReview);
        report.ShouldHave("data.reported", Status.Pass);
        report.Metric(Ours, "vcus")!.Value.ShouldBe(report.Metric("claim:vm0042", "claimedTCO2e")!.Value + 0.5, 0.5);
        report.RulesWith(Status.Review).ShouldAllBe(rule => rule.StartsWith("vm42."));
    }

    [Fact]
    public void The_faulty_fixture_shows_its_faults()
    {
        using var bundle = TestBundle.From("vm0042/faulty");
        bundle
            .Check()
            .RulesWith(Status.Fail)
            .ShouldBe([
                "data.reported",
                "vm42.control-rain",
                "vm42.control-texture",
                "vm42.shipping",
                "vm42.storage",
                "vm42.units",
            ]);
    }

    [Fact]
    public void Fresh_points_give_the_same_change_with_a_greater_deduction()
    {
        using var bundle = TestBundle.From("vm0042/sound");
        Report paired = bundle.Check();
        Report fresh = bundle.EditRows(rows => rows.ForEach(row => row["site"] = row["id"])).Check();
        fresh
            .Metric(Ours, "projectChangeTCO2e")!
            .Value.ShouldBe(paired.Metric(Ours, "projectChangeTCO2e")!.Value, 1e-6);
        fresh
            .Metric(Ours, "deductionPercent")!
            .Value.ShouldBeGreaterThan(2 * paired.Metric(Ours, "deductionPercent")!.Value);
    }

    [Theory]
    [InlineData("vm42.mixed-increments", "soc_percent", "1.2")]
    [InlineData("vm42.revisits", "site", "another")]
    [InlineData("vm42.revisit-distance", "latitude", "48.1215")]
    [InlineData("vm42.core-season", "date", "2025-04-01")]
    public void One_later_core_that_is_treated_otherwise_goes_to_a_person(string rule, string column, string value)
    {
        using var bundle = TestBundle
            .From("vm0042/sound")
            .EditRows(rows => rows.FindAll(row => row["id"] == "2025-upper-1").ForEach(row => row[column] = value));
        bundle.Check().ShouldHave(rule, Status.Review);
    }

    [Fact]
    public void A_class_may_be_spelt_in_its_usual_ways()
    {
        using var bundle = TestBundle
            .From("vm0042/sound")
            .EditJson("parcels.geojson", parcels =>
            {
                var control = parcels["features"]![2]!["properties"]!;
                (control["soil_group"], control["manure"], control["residue_removal"]) = ("LUVISOLS", "N", "Y");
            });
        bundle.Check().RulesWith(Status.Fail).ShouldBeEmpty();
    }

    [Fact]
    public void Biochar_comes_off_the_change()
    {
        using var bundle = TestBundle.From("vm0042/sound");
        double before = bundle.Check().Metric(Ours, "projectChangeTCO2e")!.Value;
        bundle
            .Set("standards.vm0042.biocharCarbonT", 12)
            .Check()
            .Metric(Ours, "projectChangeTCO2e")!
            .Value.ShouldBe(before - 44, 1e-9);
    }

    [Fact]
    public void Approach_1_is_incomplete_and_says_why()
    {
        using var bundle = TestBundle.From("vm0042/sound").Set("standards.vm0042.approach", 1);
        Report report = bundle.Check();
        report.Verdict.ShouldBe(Verdict.Incomplete);
        report.ShouldHave("vm42.approach", Status.Missing).Message.ShouldContain("VMD0053");
        report.Metric(Ours, "vcus").ShouldBeNull();
    }

    [Fact]
    public void The_mapping_tools_change_goes_through_the_deduction_and_the_buffer()
    {
        using var bundle = TestBundle
            .From("verra-dsm/sound")
            .SetJson(
                "standards.vm0042",
                """{ "approach": 2, "riskRatingPercent": 20, "leakageTCO2e": 5, "otherReductionsTCO2e": 0 }"""
            );
        Report report = bundle.Check("vm0042", "verra-dsm");
        double net = report.Metric("standard:verra-dsm", "removalsTCO2e")!.Value;
        double error =
            Math.Sqrt(report.Metric("standard:verra-dsm", "varianceOfRemovals")!.Value)
            * report.Metric("project", "areaHa")!.Value;
        report.Metric(Ours, "vcus")!.Value.ShouldBe(0.8 * (net - 0.430727 * error) - 5, 0.01);
        bundle.Check("vm0042").Metric(Ours, "vcus").ShouldBeNull();
    }

    [Fact]
    public void Equation_2_plans_the_samples() =>
        // By SciPy, 44 points need 44.05 and 45 need 44.00.
        Command
            .Run("plan", "samples", "--standard", "vm0042", "--effect", "2", "--sd", "4")
            .Output.ShouldStartWith("45 revisited");

    private static TestBundle Cores(string csv) =>
        TestBundle
            .Bare("vm0042")
            .Write("s.csv", csv)
            .Set("files.samples", "s.csv")
            .SetJson("project.depthCm", "[0, 30]")
            .Set("standards.vm0042.approach", 2);
}
