using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.GoldBundles;

namespace SocCompliance.Tests.Standards;

/// <summary>The facts behind the rules, end to end. On the equator, a degree of longitude is 111,319.49 m.</summary>
public class GoldStandardRuleTests
{
    // Fold a has bias 2, RMSE 2 and R² 1 − 8/200; fold b has −4, 4 and 1 − 48/2. Pooled, the bias is −1.6 and R² is 1 − 56/203.2.
    private const string TwoFolds = "id,fold,observed,predicted\nA,a,40,42\nB,a,60,62\nC,b,50,46\nD,b,51,47\nE,b,52,48";

    [Fact]
    public void K_fold_is_tested_on_unweighted_fold_means()
    {
        using var bundle = ModelBased(TwoFolds).Set("rounds.0.method", "k-fold");
        Report report = bundle.Check();
        ShouldBe(
            report,
            Unit,
            ("foldMeanBias", -1),
            ("foldMeanRmse", 3),
            ("foldMeanRSquared", -11.02),
            ("bias", -1.6),
            ("rSquared", 0.7244)
        );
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
        using var bundle = ModelBased(TwoFolds)
            .Set("rounds.0.method", method)
            .Set($"reported.{Unit}.rSquared", rSquared);
        bundle.Check().ShouldHave("data.reported", PassIf(agrees));
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(99, false)]
    public void Five_folds_need_a_hundred_points(int count, bool enough)
    {
        using var bundle = ModelBased(
                "id,fold,observed\n" + string.Join('\n', Enumerable.Range(0, count).Select(i => $"S{i},{i % 5},50"))
            )
            .Set("rounds.0.method", "k-fold");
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
        using var bundle = ModelBased("fold,longitude,latitude\n10,0.0095,0\n1,0,0\n1,0.01,0\n2,0.002,0")
            .Set("rounds.0.method", "k-fold");
        var table = bundle.Check().Assessment.Tables.Single();
        table.Columns.ShouldBe(["Fold", "1", "2"]);
        table.Rows.SelectMany(row => row).ShouldBe(["2", 222.639, null, "10", 55.660, 834.896]);
    }

    [Fact]
    public void Exactly_30_m_is_enough_from_a_calibration_sample_and_too_little_between_folds()
    {
        using var bundle = ModelBased(
                "role,fold,longitude,latitude\ncalibration,,-0.000269495,0\n,a,0,0\n,b,0.000269495,0"
            )
            .Set("rounds.0.method", "k-fold");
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
    public void A_distance_may_be_reported_in_the_stated_CRS_but_is_judged_on_the_ground(
        string crs,
        double reported,
        bool agrees
    )
    {
        using var bundle = ModelBased("role,longitude,latitude\ntuning,10,60\nvalidation,10.0004,60")
            .Set($"{Gold}.distanceCrs", crs)
            .Set("reported.round:1.minSeparationM", reported);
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
        using var bundle = ModelBased(
                "longitude,latitude,observed,predicted\n0.2,0.5,40,43\n0.4,0.5,45,48\n0.6,0.5,50,53\n1.5,0.5,55,55\n2.5,0.5,80,77"
            )
            .Set("model.predictionUnit", unit)
            .Set("sampling.unit", "point");
        Report report = WithParcels(bundle, """{ "farm": "A" }""", """{ "farm": "A" }""", """{ "farm": "B" }""")
            .Check();
        ShouldBe(report, Unit, ("n", n), ("meanObserved", mean), ("bias", bias));
        ShouldBe(report, "round:1", ("samples", 5));
        report.ShouldHave("gs.unit-match", Status.Pass);
    }

    [Fact]
    public void A_point_in_no_farm_must_be_explained()
    {
        using var bundle = ModelBased("id,longitude,latitude\nA,0.5,0.5\nB,1.5,0.5")
            .Set("model.predictionUnit", "farm")
            .Set("sampling.unit", "point");
        WithParcels(bundle, """{ "farm": "A" }""", "{}")
            .Check()
            .ShouldHave("gs.unit-match", Status.Missing)
            .Locations.Single()
            .Id.ShouldBe("B");
    }
}
