using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

/// <summary>
/// The scenarios of Appendix 2. A step is a sampling campaign: V or R (recalibration), the year, and the instances sampled.
/// Instance k starts in year k − 1. A round is dated by its samples, so scenarios that differ only in when the report is
/// reviewed have the same steps.
/// </summary>
public class VerraLifeCycleTests
{
    private static readonly string[] CycleRules =
    [
        "data.references",
        "verra.round-purpose",
        "verra.five-years",
        "verra.instance-sampled",
        "verra.recalibration-size",
        "verra.same-locations",
        "verra.random-subset",
        "verra.enrolment-strata",
        "verra.ime-current",
        "verra.six-weeks",
        "verra.inside-project",
        "verra.independent",
    ];

    private static readonly (string Steps, int[] Issuances)[] Scenarios =
    [
        ("V0:1 R3:1 V5:1 R7:1 V10:1", [3, 5, 7, 10]),
        ("V0:1 R3:1 V5:1 R7:1 V10:1", [3, 5, 7, 10]),
        ("V0:1 V1:2 V2:3 V5:123 V10:123", [5, 10]),
        ("V0:1 V1:2 V2:3 R3:123 V5:123 R7:123 V10:123", [3, 5, 7, 10]),
        ("V0:1 V1:2 V2:3 R3:123 V5:123 R7:123 V10:123", [3, 5, 7, 10]),
        ("V0:1 V1:2 V2:3 V3:4 R3:123 V4:5 V5:12345 R7:12345 V10:12345", [3, 5, 7, 10]),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(1, Scenarios.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_scenario_of_Appendix_2_meets_the_life_cycle_rules(int number)
    {
        using var bundle = Project(number);
        Unmet(bundle, Status.Fail, Status.Missing, Status.Warning).ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_scenario_does_not_pass_without_any_one_of_its_campaigns(int number)
    {
        foreach (string step in Scenarios[number - 1].Steps.Split(' '))
        {
            using var bundle = Project(number, without: step);
            Unmet(bundle, Status.Fail, Status.Missing).ShouldNotBeEmpty($"without {step}");
        }
    }

    [Theory]
    [InlineData(1, "V0:1", "verra.instance-sampled")]
    [InlineData(2, "V5:1", "verra.five-years")]
    [InlineData(3, "V1:2", "verra.instance-sampled")]
    [InlineData(4, "V5:123", "verra.five-years")]
    [InlineData(5, "V2:3", "verra.instance-sampled")]
    [InlineData(6, "V4:5", "verra.instance-sampled")]
    public void A_validation_that_is_left_out_fails_the_rule_that_asks_for_it(int number, string step, string rule)
    {
        using var bundle = Project(number, without: step);
        bundle.Check().ShouldHave(rule, Status.Fail);
    }

    [Fact]
    public void A_verification_needs_a_recalibration_and_a_validation_needs_the_expert()
    {
        using var bundle = Project(1)
            .Set("rounds.1.purpose", "monitoring")
            .SetJson("ime.reviewedRounds", """["V0", "V10"]""");
        Report report = bundle.Check();
        report.ShouldHave("verra.round-purpose", Status.Fail, "round:R3");
        report.ShouldHave("verra.ime-current", Status.Fail).Message.ShouldContain("V5");
    }

    [Theory]
    [InlineData(7, true)]
    [InlineData(6, false)]
    public void Exactly_a_tenth_of_the_samples_is_enough_to_recalibrate(int samples, bool enough)
    {
        using var bundle = Project(1, validated: 70, recalibrated: samples);
        bundle.Check().ShouldHave("verra.recalibration-size", enough ? Status.Pass : Status.Fail, "round:R3");
    }

    [Fact]
    public void A_new_instance_may_not_join_an_old_stratum()
    {
        using var bundle = Project(3)
            .EditRows(rows => rows.FindAll(row => row["stratum"] == "s2").ForEach(row => row["stratum"] = "s1"));
        bundle.Check().ShouldHave("verra.enrolment-strata", Status.Fail);
    }

    [Fact]
    public void Sites_sampled_the_year_before_the_start_are_still_to_be_revisited()
    {
        using var bundle = Project(1)
            .Set("project.startDate", "2011-01-01")
            .EditJson("parcels.geojson", root => root["features"]![0]!["properties"]!["enrolment_year"] = 2011)
            .EditRows(rows =>
                rows.FindAll(row => row["round"] == "V5")
                    .ForEach(row => (row["site"], row["latitude"]) = ("new" + row["site"], "0.008"))
            );
        bundle.Check().ShouldHave("verra.same-locations", Status.Warning, "round:V5");
    }

    private static string[] Unmet(TestBundle bundle, params Status[] statuses) =>
        [
            .. bundle
                .Check()
                .Findings.Where(finding => CycleRules.Contains(finding.Rule) && statuses.Contains(finding.Status))
                .Select(finding => $"{finding.Rule}: {finding.Message}"),
        ];

    private static TestBundle Project(int number, string? without = null, int validated = 10, int recalibrated = 1)
    {
        var (text, issuances) = Scenarios[number - 1];
        var all = text.Split(' ')
            .Select(step =>
                (
                    Text: step,
                    Id: step.Split(':')[0],
                    Year: 2010 + int.Parse(step.Split(':')[0][1..], null),
                    Instances: step.Split(':')[1].Select(digit => digit - '0'),
                    Validates: step[0] == 'V'
                )
            )
            .ToList();
        var steps = all.FindAll(step => step.Text != without);
        var rows =
            from step in steps
            from k in step.Instances
            from i in Enumerable.Range(1, step.Validates ? validated : recalibrated)
            select Invariant(
                $"{step.Id}-{k}-{i},{k}-{i},{step.Id},s{k},{step.Year}-06-06,{0.02 * k + 0.0001 * i:0.####},0.005,{50 + i},{50 + i + i % 3 - 1}"
            );
        var parcels = all[^1]
            .Instances.Select(k =>
                MapRuleTests.Parcel(200 * k, 0, 200 * k + 100, 100, $"\"id\": \"{k}\", \"enrolment_year\": {2009 + k}")
            );
        return TestBundle
            .Bare("verra-dsm")
            .Set("project.startDate", "2010-07-01")
            .Write(
                "samples.csv",
                string.Join('\n', rows.Prepend("id,site,round,stratum,date,longitude,latitude,observed,predicted"))
            )
            .Set("files.samples", "samples.csv")
            .Write("parcels.geojson", MapRuleTests.Features([.. parcels]))
            .Set("files.parcels", "parcels.geojson")
            .Set("strata", List(all[^1].Instances.Select(k => new JsonObject { ["id"] = $"s{k}" })))
            .Set(
                "rounds",
                List(
                    steps.Select(step => new JsonObject
                    {
                        ["id"] = step.Id,
                        ["targetDate"] = $"{step.Year}-06-06",
                        ["purpose"] = step.Validates ? "validation" : "recalibration",
                    })
                )
            )
            .Set(
                "ime.reviewedRounds",
                List(steps.Where(step => step.Validates).Select(step => JsonValue.Create(step.Id)))
            )
            .Set(
                "standards.verra-dsm.issuances",
                List(
                    issuances.Select(year => new JsonObject
                    {
                        ["round"] = all.FindLast(step => step.Year == 2010 + year).Id,
                        ["tCO2e"] = 1,
                    })
                )
            );

        static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);
    }
}
