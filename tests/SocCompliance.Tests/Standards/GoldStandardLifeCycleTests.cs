using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;
using static SocCompliance.Tests.Support.GoldBundles;

namespace SocCompliance.Tests.Standards;

/// <summary>Verifications, revalidations and revisits, end to end.</summary>
public class GoldStandardLifeCycleTests
{
    [Theory]
    [InlineData(2025, true)]
    [InlineData(2026, false)]
    public void A_verification_must_sample_every_unit_that_is_enrolled_by_then(int enrolled, bool isDue)
    {
        using var bundle = Verified(again: null).SetJson("units", """[{ "id": "u" }, { "id": "w" }]""");
        WithParcels(bundle, $$"""{ "unit": "w", "enrolment_year": {{enrolled}} }""")
            .Check()
            .ShouldHave("gs.bias", isDue ? Status.Fail : Status.NotApplicable, "round:2/unit:w");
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
        using var bundle = Verified(again: "2025-06-30")
            .SetJson("units", """[{ "id": "u" }, { "id": "w" }]""")
            .EditRows(rows => rows.Add(new(rows[0]) { ["id"] = "W", ["unit"] = "w" }));
        Report report = bundle.Check();
        report.ShouldHave("gs.revalidation", Status.Fail).Message.ShouldContain("units: w");
        report.ShouldHave("gs.bias", Status.Fail, "round:2/unit:w");
    }

    [Fact]
    public void A_new_sample_under_a_verifications_id_must_still_follow_the_predictions()
    {
        using var bundle = Verified(again: "2025-06-30")
            .EditRows(rows => (rows[^1]["date"], rows[^1]["observed"]) = ("2025-05-01", "72"));
        bundle.Check().ShouldHave("gs.predictions-first", Status.Fail, "round:3").Locations.Single().Id.ShouldBe("V70");
    }

    [Fact]
    public void A_verification_may_not_reuse_an_earlier_id()
    {
        using var bundle = Verified(again: null).EditRows(rows => rows[^1]["id"] = "S40");
        bundle
            .Check()
            .ShouldHave("gs.verification-independent", Status.Fail)
            .Locations.Single()
            .Detail.ShouldBe("also in round 1");
    }

    [Theory]
    [InlineData("2020-04-01", "2030-04-01", true)]
    [InlineData("2020-03-31", "2030-04-01", false)]
    [InlineData("2020-04-01", "2030-04-02", false)]
    public void The_five_years_run_from_the_start_to_a_verification_and_on_to_the_periods_end(
        string start,
        string end,
        bool met
    )
    {
        using var bundle = Verified(again: null)
            .Set("project.startDate", start)
            .Set($"{Gold}.calculationPeriod", new JsonArray("2020-07-01", end));
        bundle.Check().ShouldHave("gs.verification-interval", PassIf(met));
    }

    [Theory]
    [InlineData("s", "s", 0.001, true)]
    [InlineData("", "", 0.000008, true)]
    [InlineData("s", "", 0.000008, true)]
    [InlineData("", "", 0.00001, false)]
    public void A_revisit_is_known_by_its_site_or_else_by_lying_within_a_metre(
        string first,
        string second,
        double longitude,
        bool isRevisit
    )
    {
        using var bundle = ModelBased(
            Invariant(
                $"id,site,round,date,longitude,latitude,cores\nA,{first},1,2020-04-01,0,0,1\nB,{second},2,2025-04-02,{longitude:0.######},0,1"
            ),
            Round("1", "2020-04-01"),
            Round("2", "2025-04-02", "verification")
        );
        Report report = bundle.Check();
        report.ShouldHave("gs.revisit-interval", isRevisit ? Status.Fail : Status.NotApplicable, "round:2");
        report.ShouldHave("gs.composite-radius", isRevisit ? Status.Fail : Status.NotApplicable, "round:1");
        report.ShouldHave("gs.equivalent-soil-mass", isRevisit ? Status.Missing : Status.NotApplicable);
    }

    /// <summary>A sound validation, a verification that is 30 t C/ha too high, and perhaps a sound revalidation on its samples.</summary>
    private static TestBundle Verified(string? again)
    {
        string csv =
            "id,round,unit,date,observed,predicted" + Rows("S", 1, "2020-04-01", 1) + Rows("V", 2, "2025-04-01", 30);
        JsonObject[] rounds = [Round("1", "2020-04-01"), Round("2", "2025-04-01", "verification")];
        return again is null
            ? ModelBased(csv, rounds)
            : ModelBased(csv + Rows("V", 3, "2025-04-01", 1), [.. rounds, Round("3", again)])
                .Set("rounds.2.predictionsSubmitted", "2025-06-01");

        static string Rows(string prefix, int round, string date, int error) =>
            string.Concat(
                Enumerable.Range(4, 4).Select(tens => $"\n{prefix}{tens}0,{round},u,{date},{tens}0,{tens * 10 + error}")
            );
    }
}
