using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

/// <summary>The facts behind the rules, end to end. On the equator, a degree of longitude is 111,319.49 m.</summary>
public class GoldStandardRuleTests
{
    private const string Gold = "standards.gold-standard", Standard = "standard:gold-standard", Unit = "round:1/unit:u";

    // Fold a has bias 2, RMSE 2 and R² 1 − 8/200; fold b has −4, 4 and 1 − 48/2. Pooled, the bias is −1.6 and R² is 1 − 56/203.2.
    private const string TwoFolds = "id,fold,observed,predicted\nA,a,40,42\nB,a,60,62\nC,b,50,46\nD,b,51,47\nE,b,52,48";

    [Fact]
    public void K_fold_is_tested_on_unweighted_fold_means()
    {
        using var bundle = ModelBased(TwoFolds).Set("rounds.0.method", "k-fold");
        Report report = bundle.Check();
        ShouldBe(report, Unit, ("foldMeanBias", -1), ("foldMeanRmse", 3), ("foldMeanRSquared", -11.02), ("bias", -1.6), ("rSquared", 0.7244));
        report.ShouldHave("gs.r-squared", Status.Fail, Unit).Message.ShouldContain("averaged over the folds");
    }

    [Fact]
    public void Leave_one_out_is_tested_pooled_and_has_no_least_fold_size()
    {
        using var bundle = ModelBased(TwoFolds).Set("rounds.0.method", "leave-one-out");
        Report report = bundle.Check();
        ShouldBe(report, "round:1", ("folds", 5));
        report.ShouldHave("gs.r-squared", Status.Pass, Unit);
        report.ShouldHave("gs.cv-fold-size", Status.NotApplicable);
        report.Assessment.Tables.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("k-fold", -11.02, true)]
    [InlineData("k-fold", 0.72, true)]
    [InlineData("leave-one-out", -11.02, false)]
    public void A_k_fold_report_may_give_a_fold_mean_under_the_plain_name(string method, double rSquared, bool agrees)
    {
        using var bundle = ModelBased(TwoFolds).Set("rounds.0.method", method).Set($"reported.{Unit}.rSquared", rSquared);
        bundle.Check().ShouldHave("data.reported", PassIf(agrees));
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(99, false)]
    public void Five_folds_need_a_hundred_points(int count, bool enough)
    {
        using var bundle = ModelBased("id,fold,observed\n" + string.Join('\n', Enumerable.Range(0, count).Select(i => $"S{i},{i % 5},50"))).Set("rounds.0.method", "k-fold");
        Report report = bundle.Check();
        report.ShouldHave("gs.cv-folds", Status.Pass);
        report.ShouldHave("gs.cv-ten-folds", Status.Warning);
        report.ShouldHave("gs.cv-fold-size", PassIf(enough));
        report.ShouldHave("gs.cv-total", PassIf(enough));
    }

    [Fact]
    public void A_sample_in_two_folds_is_listed_twice_and_counted_once()
    {
        using var bundle = ModelBased(TwoFolds + "\nA,b,40,41").Set("rounds.0.method", "k-fold");
        Report report = bundle.Check();
        report.ShouldHave("gs.cv-disjoint", Status.Fail).Locations.Select(location => location.Row).ShouldBe([2, 7]);
        report.Finding("gs.cv-total").Message.ShouldContain("5 points");
    }

    [Fact]
    public void The_table_has_the_least_distance_between_each_two_folds_in_numeric_order()
    {
        using var bundle = ModelBased("fold,longitude,latitude\n10,0.0095,0\n1,0,0\n1,0.01,0\n2,0.002,0").Set("rounds.0.method", "k-fold");
        var table = bundle.Check().Assessment.Tables.Single();
        table.Columns.ShouldBe(["Fold", "1", "2"]);
        table.Rows.SelectMany(row => row).ShouldBe(["2", 222.639, null, "10", 55.660, 834.896]);
    }

    [Fact]
    public void Exactly_30_m_is_enough_from_a_calibration_sample_and_too_little_between_folds()
    {
        using var bundle = ModelBased("role,fold,longitude,latitude\ncalibration,,-0.000269495,0\n,a,0,0\n,b,0.000269495,0").Set("rounds.0.method", "k-fold");
        Report report = bundle.Check();
        report.ShouldHave("gs.separation", Status.Pass);
        report.ShouldHave("gs.cv-separation", Status.Fail).Locations.Count.ShouldBe(2);
    }

    // By pyproj, the points are 22.320 m apart on the ground and 38.595 m in EPSG:6933.
    [Theory]
    [InlineData("EPSG:6933", 38.6, true)]
    [InlineData("EPSG:6933", 22.3, true)]
    [InlineData("EPSG:6933", 31.5, false)]
    [InlineData("EPSG:4326", 38.6, false)]
    public void A_distance_may_be_reported_in_the_stated_CRS_but_is_judged_on_the_ground(string crs, double reported, bool agrees)
    {
        using var bundle = ModelBased("role,longitude,latitude\ntuning,10,60\nvalidation,10.0004,60").Set($"{Gold}.distanceCrs", crs).Set("reported.round:1.minSeparationM", reported);
        Report report = bundle.Check();
        report.ShouldHave("data.reported", PassIf(agrees));
        report.ShouldHave("gs.separation", Status.Fail).Message.ShouldContain("22.32");
    }

    [Theory]
    [InlineData("point", 5, 54, 1.2)]
    [InlineData("parcel", 3, 60, 0)]
    [InlineData("farm", 2, 63.75, -0.375)]
    public void Points_are_averaged_to_the_prediction_unit(string unit, int n, double mean, double bias)
    {
        using var bundle = ModelBased("longitude,latitude,observed,predicted\n0.2,0.5,40,43\n0.4,0.5,45,48\n0.6,0.5,50,53\n1.5,0.5,55,55\n2.5,0.5,80,77")
            .Set("model.predictionUnit", unit).Set("sampling.unit", "point");
        Report report = WithParcels(bundle, """{ "farm": "A" }""", """{ "farm": "A" }""", """{ "farm": "B" }""").Check();
        ShouldBe(report, Unit, ("n", n), ("meanObserved", mean), ("bias", bias));
        ShouldBe(report, "round:1", ("samples", 5));
        report.ShouldHave("gs.unit-match", Status.Pass);
    }

    [Fact]
    public void A_point_in_no_farm_must_be_explained()
    {
        using var bundle = ModelBased("id,longitude,latitude\nA,0.5,0.5\nB,1.5,0.5").Set("model.predictionUnit", "farm").Set("sampling.unit", "point");
        WithParcels(bundle, """{ "farm": "A" }""", "{}").Check().ShouldHave("gs.unit-match", Status.Missing).Locations.Single().Id.ShouldBe("B");
    }

    [Theory]
    [InlineData(2025, true)]
    [InlineData(2026, false)]
    public void A_verification_must_sample_every_unit_that_is_enrolled_by_then(int enrolled, bool isDue)
    {
        using var bundle = Verified(again: null).SetJson("units", """[{ "id": "u" }, { "id": "w" }]""");
        WithParcels(bundle, $$"""{ "unit": "w", "enrolment_year": {{enrolled}} }""").Check().ShouldHave("gs.bias", isDue ? Status.Fail : Status.NotApplicable, "round:2/unit:w");
    }

    [Fact]
    public void A_revalidation_supersedes_the_failed_tests_and_still_needs_the_shortfall_plan()
    {
        using var bundle = Verified(again: "2025-06-30");
        Report report = bundle.Check();
        report.ShouldHave("gs.revalidation", Status.Pass, "round:2").Message.ShouldContain("90 days");
        report.ShouldHave("gs.bias", Status.Review, "round:2/unit:u").Message.ShouldContain("superseded");
        report.ShouldHave("gs.shortfall-plan", Status.Missing, "round:2");
        report.ShouldHave("gs.predictions-first", Status.NotApplicable, "round:3");
        report.ShouldHave("gs.equivalent-soil-mass", Status.NotApplicable);
    }

    [Theory]
    [InlineData(null, "no validation round follows")]
    [InlineData("2025-07-01", "91 days")]
    public void Without_a_timely_revalidation_the_failure_stands_whatever_the_evidence(string? again, string message)
    {
        using var bundle = Verified(again);
        bundle.Check().ShouldHave("gs.revalidation", Status.Fail).Message.ShouldContain(message);
        Report excused = bundle.WithEvidence("gs.revalidation").Check();
        excused.ShouldHave("gs.revalidation", Status.Review);
        excused.ShouldHave("gs.bias", Status.Fail, "round:2/unit:u");
    }

    [Theory]
    [InlineData("id", "other", "leaves out 1")]
    [InlineData("observed", "71", "alters the observation of 1")]
    [InlineData("scenario", "baseline", "relabels 1 sample")]
    [InlineData("predicted", "170", "so does the validation")]
    public void A_revalidation_must_pass_on_the_failed_samples_as_they_were(string column, string value, string message)
    {
        using var bundle = Verified(again: "2025-06-30").EditRows(rows => rows[^1][column] = value);
        Report report = bundle.Check();
        report.ShouldHave("gs.revalidation", Status.Fail).Message.ShouldContain(message);
        report.ShouldHave("gs.bias", Status.Fail, "round:2/unit:u");
    }

    [Fact]
    public void A_unit_that_the_verification_skipped_is_not_cleared_by_revalidating_another()
    {
        using var bundle = Verified(again: "2025-06-30").SetJson("units", """[{ "id": "u" }, { "id": "w" }]""")
            .EditRows(rows => rows.Add(new(rows[0]) { ["id"] = "W", ["unit"] = "w" }));
        Report report = bundle.Check();
        report.ShouldHave("gs.revalidation", Status.Fail).Message.ShouldContain("units: w");
        report.ShouldHave("gs.bias", Status.Fail, "round:2/unit:w");
    }

    [Fact]
    public void A_new_sample_under_a_verifications_id_must_still_follow_the_predictions()
    {
        using var bundle = Verified(again: "2025-06-30").EditRows(rows => (rows[^1]["date"], rows[^1]["observed"]) = ("2025-05-01", "72"));
        bundle.Check().ShouldHave("gs.predictions-first", Status.Fail, "round:3").Locations.Single().Id.ShouldBe("V70");
    }

    [Fact]
    public void A_verification_may_not_reuse_an_earlier_id()
    {
        using var bundle = Verified(again: null).EditRows(rows => rows[^1]["id"] = "S40");
        bundle.Check().ShouldHave("gs.verification-independent", Status.Fail).Locations.Single().Detail.ShouldBe("also in round 1");
    }

    [Theory]
    [InlineData("2020-04-01", "2030-04-01", true)]
    [InlineData("2020-03-31", "2030-04-01", false)]
    [InlineData("2020-04-01", "2030-04-02", false)]
    public void The_five_years_run_from_the_start_to_a_verification_and_on_to_the_periods_end(string start, string end, bool met)
    {
        using var bundle = Verified(again: null).Set("project.startDate", start).Set($"{Gold}.calculationPeriod", new JsonArray("2020-07-01", end));
        bundle.Check().ShouldHave("gs.verification-interval", PassIf(met));
    }

    [Theory]
    [InlineData("s", "s", 0.001, true)]
    [InlineData("", "", 0.000008, true)]
    [InlineData("s", "", 0.000008, true)]
    [InlineData("", "", 0.00001, false)]
    public void A_revisit_is_known_by_its_site_or_else_by_lying_within_a_metre(string first, string second, double longitude, bool isRevisit)
    {
        using var bundle = ModelBased(
            Invariant($"id,site,round,date,longitude,latitude,cores\nA,{first},1,2020-04-01,0,0,1\nB,{second},2,2025-04-02,{longitude:0.######},0,1"),
            Round("1", "2020-04-01"), Round("2", "2025-04-02", "verification"));
        Report report = bundle.Check();
        report.ShouldHave("gs.revisit-interval", isRevisit ? Status.Fail : Status.NotApplicable, "round:2");
        report.ShouldHave("gs.composite-radius", isRevisit ? Status.Fail : Status.NotApplicable, "round:1");
        report.ShouldHave("gs.equivalent-soil-mass", isRevisit ? Status.Missing : Status.NotApplicable);
    }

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
        report.ShouldHave("gs.residual-model", Status.Fail).Locations.Select(location => location.Id).ShouldBe(["A", "D"]);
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
        using var bundle = AnnexA().SetJson($"{Gold}.change", """{ "method": "linear-residual", "estimate": 9, "halfWidth": 0.1 }""");
        bundle.Check().ShouldHave("gs.residual-model", Status.Missing).Message.ShouldContain("meanPredicted");
    }

    [Theory]
    [InlineData("D", "A", "A", 0)]
    [InlineData("D", "B", "A", 10)]
    [InlineData("A", "B", "C", 30)]
    [InlineData("A", "D", "A", 50)]
    public void The_safety_discount_is_the_highest_among_each_units_latest_validation(string replaced, string ofU, string ofW, double discount)
    {
        using var bundle = ModelBased("round,unit,observed\n1,u,50\n2,u,50\n3,w,50", Round("1", "2018-04-01", source: replaced), Round("2", "2019-04-01", source: ofU), Round("3", "2020-04-01", source: ofW))
            .SetJson("units", """[{ "id": "u" }, { "id": "w" }]""").SetJson($"{Gold}.change", """{ "estimate": -4, "halfWidth": 1 }""");
        ShouldBe(bundle.Check(), Standard, ("safetyDiscountPercent", discount), ("totalUncertaintyPercent", 25 + discount));
    }

    [Fact]
    public void A_lower_declared_discount_fails_and_a_TU_without_it_is_told_so()
    {
        using var bundle = ModelBased("observed\n50").Set("rounds.0.dataSource", "C").Set($"{Gold}.safetyDiscountPercent", 20)
            .SetJson($"{Gold}.change", """{ "estimate": 4, "halfWidth": 1 }""").Set($"reported.{Standard}.totalUncertaintyPercent", 25);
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
        using var bundle = ModelBased("observed\n50").SetJson($"{Gold}.sampleSize", """{ "marginOfError": 2, "variance": 140 }""").Set($"{Gold}.sampleSize.paired", paired);
        Report report = bundle.Check();
        ShouldBe(report, Standard, ("requiredSampleSize", required));
        report.ShouldHave("gs.sample-size", Status.Warning);
    }

    private static Status PassIf(bool met) => met ? Status.Pass : Status.Fail;

    private static void ShouldBe(Report report, string subject, params (string Name, double Value)[] expected)
    {
        foreach (var (name, value) in expected)
            report.Metric(subject, name).ShouldNotBeNull(name).ShouldBe(value, 0.001, name);
    }

    private static JsonObject Round(string id, string date, string purpose = "validation", string source = "A") =>
        new() { ["id"] = id, ["targetDate"] = date, ["purpose"] = purpose, ["method"] = "holdout", ["dataSource"] = source };

    private static TestBundle ModelBased(string csv, params JsonObject[] rounds) => TestBundle.WithSamples(csv)
        .Set($"{Gold}.goal", "model-based").Set("project.startDate", "2020-01-01").SetJson("units", """[{ "id": "u" }]""")
        .Set("rounds", new JsonArray(rounds.Length > 0 ? rounds : [Round("1", "2020-04-01")]));

    /// <summary>Squares of one degree in a row, east from 0°.</summary>
    private static TestBundle WithParcels(TestBundle bundle, params string[] properties)
    {
        var features = properties.Select((json, x) =>
            $$"""{ "type": "Feature", "properties": {{json}}, "geometry": { "type": "Polygon", "coordinates": [[[{{x}},0],[{{x + 1}},0],[{{x + 1}},1],[{{x}},1],[{{x}},0]]] } }""");
        return bundle.Write("parcels.geojson", $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', features)}}] }""").Set("files.parcels", "parcels.geojson");
    }

    /// <summary>A sound validation, a verification that is 30 t C/ha too high, and perhaps a sound revalidation on its samples.</summary>
    private static TestBundle Verified(string? again)
    {
        string csv = "id,round,unit,date,observed,predicted" + Rows("S", 1, "2020-04-01", 1) + Rows("V", 2, "2025-04-01", 30);
        JsonObject[] rounds = [Round("1", "2020-04-01"), Round("2", "2025-04-01", "verification")];
        return again is null ? ModelBased(csv, rounds)
            : ModelBased(csv + Rows("V", 3, "2025-04-01", 1), [.. rounds, Round("3", again)]).Set("rounds.2.predictionsSubmitted", "2025-06-01");

        static string Rows(string prefix, int round, string date, int error) =>
            string.Concat(Enumerable.Range(4, 4).Select(tens => $"\n{prefix}{tens}0,{round},u,{date},{tens}0,{tens * 10 + error}"));
    }

    private static TestBundle AnnexA() => ModelBased(
        "id,round,date,observed,predicted\nA,1,2012-01-01,49,50\nB,1,2012-01-01,50,50\nC,1,2012-01-01,51,50\nD,2,2016-01-01,51,50\nE,2,2016-01-01,52,50\nF,2,2016-01-01,53,50",
        Round("1", "2012-01-01"), Round("2", "2016-01-01"))
        .Set("sampling.design", "simple-random").Set($"{Gold}.calculationPeriod", new JsonArray("2020-01-01", "2024-01-01"))
        .SetJson($"{Gold}.change", """{ "method": "linear-residual", "meanPredicted": [50, 53], "confidence": 0.9 }""");
}
