using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

/// <summary>The checks that every submission gets, end to end. Areas and distances are pyproj's, and statistics are SciPy's.</summary>
public class DataRuleTests
{
    private const string Five =
        "observed,predicted,lower,upper\n40,47,42,52\n50,51,46,56\n60,66,59,73\n70,70,65,75\n80,81,76,86";

    [Theory]
    [InlineData("marginOfError", 19.63, "95%")]
    [InlineData("marginOfError", 13.86, "95%")]
    [InlineData("marginOfError", 11.63, "normal quantile")]
    [InlineData("bias", -3.0, "sign")]
    [InlineData("rSquared", 0.968, "correlation")]
    [InlineData("rSquared", 91.3, "percentage for a fraction")]
    [InlineData("standardDeviation", 14.14, "n for n − 1")]
    [InlineData("standardError", 6.32, "n for n − 1")]
    [InlineData("rmse", 4.66, "n − 1 for n")]
    [InlineData("coveragePercent", 0.8, "fraction for a percentage")]
    [InlineData("rsme", 4.17, "the nearest is rmse")]
    public void A_wrong_figure_fails_and_its_slip_is_named(string name, double value, string slip)
    {
        using var bundle = TestBundle.WithSamples(Five).Set($"reported.round:1.{name}", value);
        bundle.Check().ShouldHave("data.reported", Status.Fail, "round:1").Message.ShouldContain(slip);
    }

    [Theory]
    [InlineData("4", true)]
    [InlineData("4.2", true)]
    [InlineData("4.20", false)]
    [InlineData("4.175", true)]
    [InlineData("4.176", false)]
    public void An_RMSE_of_4_1713_is_held_to_the_digits_written_or_a_thousandth(string written, bool agrees)
    {
        using var bundle = TestBundle.WithSamples(Five).SetJson("reported.round:1.rmse", written);
        bundle.Check().ShouldHave("data.reported", agrees ? Status.Pass : Status.Fail);
    }

    [Fact]
    public void Right_figures_pass_and_need_no_test_against_each_other()
    {
        using var bundle = TestBundle
            .WithSamples(Five)
            .SetJson(
                "reported.round:1",
                """{ "n": 5, "standardDeviation": 15.81, "standardError": 7.07, "marginOfError": 15.07, "bias": 3.00, "rSquared": 0.913, "coveragePercent": 80, "mapePercent": 6.15 }"""
            );
        Report report = bundle.Check();
        report.ShouldHave("data.reported", Status.Pass).Message.ShouldStartWith("8 reported figures");
        report.ShouldHave("data.consistent", Status.NotApplicable);
    }

    [Theory]
    [InlineData("48.005,2.005", true)]
    [InlineData("2.005,48.005", false)]
    public void Swapped_axes_are_named_where_the_other_order_is_in_the_parcels(string place, bool isSwapped)
    {
        using var bundle = WithParcels($"longitude,latitude\n{place}", Box("a", 2, 2.01, 48));
        bundle
            .Check()
            .ShouldHave("data.coordinates", isSwapped ? Status.Fail : Status.Pass)
            .Message.Contains("swapped", StringComparison.Ordinal)
            .ShouldBe(isSwapped);
    }

    [Theory]
    [InlineData("46.005,-116.995", true)]
    [InlineData("10,95", false)]
    public void An_impossible_latitude_fails_and_is_called_swapped_only_if_that_helps(string place, bool isSwapped)
    {
        using var bundle = WithParcels($"longitude,latitude\n{place}", Box("a", -117, -116.99, 46));
        bundle
            .Check()
            .ShouldHave("data.coordinates", Status.Fail)
            .Message.Contains("swapped", StringComparison.Ordinal)
            .ShouldBe(isSwapped);
    }

    [Theory]
    [InlineData(0.01, 0.02, 246.181, null)]
    [InlineData(0.005, 0.015, 184.636, "50%")]
    [InlineData(0.002, 0.003, 123.091, "100%")]
    public void An_overlap_is_a_share_of_the_smaller_parcel_and_its_area_counts_once(
        double west,
        double east,
        double areaHa,
        string? share
    )
    {
        using var bundle = WithParcels("observed\n50", Box("a", 0, 0.01), Box("b", west, east));
        Report report = bundle.Check();
        report
            .ShouldHave("data.parcel-overlap", share is null ? Status.Pass : Status.Warning)
            .Message.ShouldContain(share ?? " 0%");
        report.Metric("project", "areaHa")!.Value.ShouldBe(areaHa, 0.001);
    }

    [Fact]
    public void A_project_across_180_degrees_has_its_true_area_and_distances()
    {
        using var bundle = WithParcels(
                "role,longitude,latitude\ncalibration,179.9999,-16.995\nvalidation,-179.9999,-16.995",
                Box("a", 179.99, -179.99, -17)
            )
            .Set("standards.gold-standard.goal", "model-based")
            .Set("rounds.0.dataSource", "A");
        Report report = bundle.Check();
        report.Metric("project", "areaHa")!.Value.ShouldBe(235.700, 0.001);
        report.Metric("round:1", "minSeparationM").ShouldBe(21.298);
        report.ShouldHave("data.geometry", Status.Pass);
        report.ShouldHave("gs.source-a-inside", Status.Pass);
    }

    [Fact]
    public void A_bow_tie_is_a_warning_and_both_its_halves_count()
    {
        using var bundle = WithParcels("observed\n50", Feature("a", "[0,0],[0.01,0.01],[0.01,0],[0,0.01],[0,0]"));
        Report report = bundle.Check();
        report.ShouldHave("data.geometry", Status.Warning).Locations.Single().Id.ShouldBe("a");
        report.Metric("project", "areaHa")!.Value.ShouldBe(123.091 / 2, 0.001);
    }

    [Theory]
    [InlineData("B,0.0000008,0,0,30", true)]
    [InlineData("B,0.000001,0,0,30", false)]
    [InlineData("B,0,0,30,60", false)]
    public void A_clone_is_another_id_within_a_decimetre_at_the_same_depth(string row, bool isClone)
    {
        using var bundle = TestBundle.WithSamples(
            $"id,longitude,latitude,top_cm,bottom_cm\nA,0,0,0,30\n{row}\nC,1,0,0,30"
        );
        bundle
            .Check()
            .ShouldHave("data.clones", isClone ? Status.Missing : Status.Pass)
            .Locations.Count.ShouldBe(isClone ? 2 : 0);
    }

    [Theory]
    [InlineData("north,s1,p,0.005", null)]
    [InlineData("south,s1,q,0.006", "another unit")]
    [InlineData("north,s2,q,0.006", "another stratum")]
    [InlineData("north,s1,q,0.005008", "another site")]
    public void A_label_that_differs_from_its_place_must_be_explained(string row, string? fault)
    {
        using var bundle = WithParcels(
            $"unit,stratum,site,longitude,latitude\nnorth,s1,p,0.005,0.005\n{row},0.005",
            Box("a", 0, 0.01, more: """, "unit": "north", "stratum": "s1" """)
        );
        bundle
            .Check()
            .ShouldHave("data.labels", fault is null ? Status.Pass : Status.Missing)
            .Message.ShouldContain(fault ?? "");
    }

    [Theory]
    [InlineData("A,validation,0,10", true)]
    [InlineData("A,validation,10,30", false)]
    [InlineData("A,calibration,0,10", false)]
    public void An_id_repeats_only_in_the_same_role_and_depth(string row, bool repeats)
    {
        using var bundle = TestBundle.WithSamples($"id,role,top_cm,bottom_cm\nA,validation,0,10\n{row}");
        bundle.Check().ShouldHave("data.unique-ids", repeats ? Status.Fail : Status.Pass);
    }

    [Fact]
    public void A_negative_measurement_counts_as_blank_and_a_negative_prediction_is_kept()
    {
        using var bundle = TestBundle.WithSamples("id,observed,predicted\nA,-5,40\nB,10,-2\nC,50,52");
        Report report = bundle.Check();
        report.ShouldHave("data.values", Status.Fail).Locations.Single().Id.ShouldBe("A");
        report.ShouldHave("data.complete-rows", Status.Fail).Locations.Single().Id.ShouldBe("A");
        report.Metric("round:1", "bias").ShouldBe(-5);
    }

    [Fact]
    public void Undeclared_names_are_found_in_tables_figures_and_evidence()
    {
        using var bundle = TestBundle
            .WithSamples("round,unit\n1,ghost")
            .Set("reported.round:7.n", 3)
            .WithEvidence("gs.similarity@round:8");
        bundle
            .Check()
            .ShouldHave("data.references", Status.Fail)
            .Locations.Select(location => location.Detail)
            .ShouldBe(["the unit 'ghost'", "the round '7'", "the round '8'"]);
    }

    // 2% × 1.25 g/cm³ × 30 cm × (1 − 0.2) is 60 t C/ha.
    [Theory]
    [InlineData("60.5", true)]
    [InlineData("75", false)]
    public void A_stock_that_ignores_the_stones_fails(string observed, bool agrees)
    {
        using var bundle = TestBundle.WithSamples(
            $"observed,soc_percent,bulk_density,coarse_fraction,top_cm,bottom_cm\n{observed},2,1.25,0.2,0,30"
        );
        bundle.Check().ShouldHave("data.stock", agrees ? Status.Pass : Status.Fail);
    }

    [Theory]
    [InlineData("observed\n5\n6\n700", "kg/m2")]
    [InlineData("soc_percent\n22\n25", "g/kg")]
    public void An_implausible_median_names_the_likely_unit(string csv, string unit)
    {
        using var bundle = TestBundle.WithSamples(csv);
        bundle.Check().ShouldHave("data.plausible", Status.Warning).Message.ShouldContain(unit);
    }

    [Theory]
    [InlineData(Five, "20% of the predictions")]
    [InlineData("observed,predicted\n40,41\n60,59\n80,81", "R² is 0.996")]
    public void Copied_or_nearly_perfect_predictions_must_be_explained(string csv, string message)
    {
        using var bundle = TestBundle.WithSamples(csv);
        bundle.Check().ShouldHave("data.too-good", Status.Missing).Message.ShouldContain(message);
    }

    [Theory]
    [InlineData("gs.plots@round:1", false)]
    [InlineData("gs.similarity", true)]
    public void Evidence_is_overused_by_a_sixth_rule_and_not_by_a_second_subject(string sixth, bool isOverused)
    {
        string[] keys = ["gs.plots", "gs.calibration", "gs.lab-methods", "gs.predictions", "gs.parcel-records", sixth];
        using var bundle = TestBundle
            .Bare()
            .Write("all.md", "Everything.")
            .SetJson("evidence", $"{{ {string.Join(',', keys.Select(key => $"\"{key}\": \"all.md\""))} }}");
        bundle.Check().ShouldHave("data.evidence-reuse", isOverused ? Status.Warning : Status.Pass);
    }

    private static string Feature(string id, string ring, string more = "") =>
        $$"""{ "type": "Feature", "properties": { "id": "{{id}}"{{more}} }, "geometry": { "type": "Polygon", "coordinates": [[{{ring}}]] } }""";

    /// <summary>A hundredth of a degree from south to north.</summary>
    private static string Box(string id, double west, double east, double south = 0, string more = "") =>
        Feature(
            id,
            Invariant(
                $"[{west},{south}],[{east},{south}],[{east},{south + 0.01}],[{west},{south + 0.01}],[{west},{south}]"
            ),
            more
        );

    private static TestBundle WithParcels(string csv, params string[] features) =>
        TestBundle
            .WithSamples(csv)
            .Write(
                "parcels.geojson",
                $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', features)}}] }"""
            )
            .Set("files.parcels", "parcels.geojson");
}
