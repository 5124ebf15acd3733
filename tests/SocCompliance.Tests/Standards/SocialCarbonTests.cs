using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

public class SocialCarbonTests
{
    private const string Sound = "socialcarbon/sound",
        Social = "standards.socialcarbon",
        Own = "combination:c",
        Follower = "combination:follower";

    /// <summary>Study A errs by 1, 2 and 3, and study B by −1. C is of another practice, and D of another technique too.</summary>
    private const string Trials = """
        study,practice,crop_group,source,technique,depth_cm,observed,predicted,standard_error,replicates
        A,cropping,maize,SOC,dumas,10,1,2,1,3
        A,cropping,maize,SOC,dumas,20,1,3,2,5
        A,cropping,maize,SOC,dumas,20,1,4,9,1
        B,cropping,maize,SOC,dumas,50,1,0,,
        C,grazing,rye,SOC,Dumas,30,1,1,3,4
        D,grazing,rye,SOC,ignition,30,1,1,8,4
        """;

    private const string Groups = """
        [{ "id": "maize", "lifeCycle": "annual", "growthForm": "herbaceous" }, { "id": "wheat", "lifeCycle": "annual", "growthForm": "herbaceous" },
         { "id": "rye", "lifeCycle": "perennial", "growthForm": "herbaceous" }, { "id": "clover", "lifeCycle": "perennial", "growthForm": "herbaceous" },
         { "id": "rice", "lifeCycle": "annual", "flooded": true }, { "id": "apple", "lifeCycle": "perennial", "growthForm": "tree", "flooded": false }]
        """;

    [Fact]
    public void The_sound_fixture_leaves_only_judgements_to_a_person()
    {
        Report report = new(Checker.Check(Repository.Fixture(Sound)));
        report
            .Findings.Where(finding => finding.Status is Status.Fail or Status.Missing or Status.Warning)
            .Select(finding => $"{finding.Rule}: {finding.Message}")
            .ShouldBeEmpty();
        report.RulesWith(Status.Review).ShouldBe(["sc.ime-competence", "sc.model-reviewed"]);
        report.ShouldHave("data.reported", Status.Pass, "combination:cover");
    }

    [Fact]
    public void The_faulty_fixture_fails_for_each_of_its_faults_and_no_other()
    {
        Report report = new(Checker.Check(Repository.Fixture("socialcarbon/faulty")));
        report
            .RulesWith(Status.Fail)
            .ShouldBe(["sc.bias", "sc.coverage", "sc.independent", "sc.model-version", "sc.zones"]);
        report.RulesWith(Status.Missing).ShouldBe(["sc.initialisation"]);
    }

    [Fact]
    public void Equation_1_gives_each_study_the_same_weight()
    {
        using var bundle = Tested(Trials);
        Report report = bundle.Check();
        report.Metric(Own, "meanStudyBias").ShouldBe((2 - 1) / 2.0);
        report.Metric(Own, "mse").ShouldBe((1 + 4 + 9 + 1) / 4.0);
    }

    [Theory]
    [InlineData("""{ "method": "own" }""", 1.7320508, Status.Pass)] // √((2 + 16) / 6)
    [InlineData("""{ "method": "technique" }""", 2.2360680, Status.Pass)] // √((2 + 16 + 27) / 9)
    [InlineData("""{ "method": "default", "value": 0.7 }""", 0.7, Status.Missing)]
    [InlineData("""{ "method": "depth", "byDepthCm": { "10": 1, "30": 2, "50": 4 } }""", (1.5 + 4) / 2, Status.Missing)]
    internal void The_pmu_comes_by_one_of_four_routes_and_two_must_be_explained(string route, double pmu, Status status)
    {
        using var bundle = Tested(Trials).SetJson($"{Social}.combinations.0.pmu", route);
        Report report = bundle.Check();
        report.Metric(Own, "pmu").ShouldNotBeNull().ShouldBe(pmu, 1e-6);
        report.ShouldHave("sc.pmu", status);
    }

    [Fact]
    public void A_study_below_the_listed_depths_leaves_the_bias_untested()
    {
        using var bundle = Tested(Trials)
            .SetJson($"{Social}.combinations.0.pmu", """{ "method": "depth", "byDepthCm": { "10": 1, "30": 2 } }""");
        bundle.Check().ShouldHave("sc.bias", Status.Missing);
    }

    [Fact]
    public void A_derived_interval_rests_on_the_other_rows_errors()
    {
        // The others' SDs are 2.08, 2, 1.53 and 1, so the half-widths are 3.42, 3.29, 2.51 and 1.64. Only the error of 3 is outside.
        using var bundle = Tested(Trials);
        bundle.Check().Metric(Own, "coveragePercent").ShouldBe(75);
    }

    [Theory]
    [InlineData(0, "lower", "sc.coverage")]
    [InlineData(20, "location", "sc.independent")]
    public void A_blank_bound_or_calibration_site_does_not_pass(int row, string column, string rule)
    {
        using var bundle = TestBundle.From(Sound).EditRows(rows => rows[row][column] = "", "observations.csv");
        bundle.Check().ShouldHave(rule, Status.Missing, "combination:tillage");
    }

    [Fact]
    public void A_row_with_no_parameter_set_does_not_escape_the_sets_tests()
    {
        using var bundle = TestBundle
            .From(Sound)
            .EditRows(
                rows =>
                    (rows[0]["parameter_set"], rows[1]["parameter_set"], rows[2]["parameter_set"]) = (
                        "other",
                        "other",
                        ""
                    ),
                "observations.csv"
            )
            .SetJson($"{Social}.combinations.0.pmu", """{ "method": "default", "value": 2 }""");
        bundle.Check().ShouldHave("sc.parameter-set-fit", Status.Missing, "combination:tillage");
    }

    [Theory]
    [InlineData("organic-amendments", "maize", "wheat", Status.Pass)]
    [InlineData("organic-amendments", "rye", "clover", Status.Fail)]
    [InlineData("soil-disturbance", "maize", "wheat", Status.Fail)]
    [InlineData("grazing", "rye", "clover", Status.Pass)]
    [InlineData("grazing", "rye", "apple", Status.Fail)]
    [InlineData("cropping", "maize", "wheat+maize", Status.Pass)]
    [InlineData("soil-disturbance", "maize", "wheat+maize", Status.Fail)]
    [InlineData("inorganic-nitrogen", "rye", "clover+rye", Status.Pass)]
    internal void Rows_pool_across_crop_groups_only_by_the_special_rules(
        string practice,
        string group,
        string rowGroups,
        Status status
    )
    {
        using var bundle = Tested(
            $"study,practice,crop_group,source,observed,predicted\nA,{practice},{rowGroups},SOC,1,2",
            practice,
            group
        );
        bundle.Check().ShouldHave("sc.validated", status);
    }

    [Theory]
    [InlineData("rice", Status.Pass)]
    [InlineData("apple", Status.Fail)]
    internal void Sulphur_is_a_category_only_on_a_flooded_crop(string group, Status status)
    {
        using var bundle = Tested(Trials, "inorganic-sulphur", group);
        bundle.Check().ShouldHave("sc.practices", status);
    }

    [Theory]
    [InlineData("grazing", "perennial", 2, Status.Pass)]
    [InlineData("grazing", "perennial", 0.001, Status.Fail)]
    [InlineData("grazing", "annual", 2, Status.Fail)]
    [InlineData("inorganic-nitrogen", "annual", 2, Status.Pass)]
    [InlineData("inorganic-nitrogen", "annual", 0.001, Status.Fail)]
    [InlineData("inorganic-nitrogen", "perennial", 2, Status.Fail)]
    internal void Residue_grazing_and_nitrogen_on_a_fixer_stand_or_fall_with_two_other_combinations(
        string practice,
        string otherLifeCycle,
        double otherPmu,
        Status status
    )
    {
        using var bundle = TestBundle
            .From(Sound)
            .EditRows(rows => rows[..10].ForEach(row => row["practice"] = practice), "observations.csv")
            .Set($"{Social}.cropGroups.0.lifeCycle", otherLifeCycle)
            .Set($"{Social}.combinations.0.practice", practice)
            .Set($"{Social}.combinations.0.pmu.method", "default")
            .Set($"{Social}.combinations.0.pmu.value", otherPmu)
            .WithEvidence("sc.pmu")
            .Edit(root =>
                root["standards"]!["socialcarbon"]!["combinations"]!
                    .AsArray()
                    .Add(
                        JsonNode.Parse(
                            $$"""{ "id": "follower", "practice": "{{practice}}", "cropGroup": "legumes", "source": "SOC", "onResidue": true }"""
                        )
                    )
            );
        Report report = bundle.Check();
        report.ShouldHave("sc.validated", status, Follower);
        report.ShouldHave("sc.bias", Status.NotApplicable, Follower);
    }

    private static TestBundle Tested(string rows, string practice = "cropping", string group = "maize") =>
        TestBundle
            .Bare("socialcarbon")
            .Write("observations.csv", rows)
            .Set("files.observations", "observations.csv")
            .Set($"{Social}.route", "report")
            .SetJson($"{Social}.cropGroups", Groups)
            .SetJson(
                $"{Social}.combinations",
                $$"""[{ "id": "c", "practice": "{{practice}}", "cropGroup": "{{group}}", "source": "SOC" }]"""
            );
}
