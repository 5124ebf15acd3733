using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Claims;

/// <summary>What each standard's own rules make of a flattered submission, and of an honest but unusual one.</summary>
public class StandardsClaimTests
{
    [Theory]
    [InlineData("gcc-ta002", "reported.standard:gcc-ta002.changeTCO2e", 400)]
    [InlineData("gcc-ta002", "reported.standard:gcc-ta002.changeTCO2e", 0)]
    [InlineData("verra-dsm", "reported.standard:verra-dsm.removalsTCO2e", 300)]
    [InlineData("ecometric", "reported.standard:ecometric.grossTCO2e", 100)]
    public void Claiming_less_never_fails(string standard, string key, double less)
    {
        using var bundle = Sound(standard).Set(key, less);
        bundle.Check().RulesWith(Status.Fail).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("[null]")]
    [InlineData("[]")]
    public void A_claim_that_is_no_number_is_not_reported(string json)
    {
        using var bundle = Sound("gcc-ta002").SetJson("reported.standard:gcc-ta002.changeTCO2e", json);
        bundle.Check().ShouldHave("gcc.change", Status.Missing);
    }

    [Theory]
    [InlineData("TODO", false)]
    [InlineData("**tbd.**", false)]
    [InlineData("To be written after the harvest.", false)]
    [InlineData("Lorem ipsum dolor sit amet.", false)]
    [InlineData("N/A", false)]
    [InlineData("To do this, the cores were sieved.", true)]
    [InlineData("Draft animals are not used.", true)]
    public void A_placeholder_is_no_evidence(string text, bool counts)
    {
        foreach (string file in (string[])["handling.md", "handling.txt"])
        {
            using var bundle = Sound("gcc-ta002")
                .Write(file, text)
                .Edit(root => root["evidence"]!["gcc.handling"] = file);
            bundle.Check().ShouldHave("gcc.handling", counts ? Status.Pass : Status.Missing);
        }
    }

    [Fact]
    public void Land_cannot_be_moved_to_the_stratum_that_gained_most()
    {
        using var bundle = Sound("gcc-ta002");
        int best = Enumerable
            .Range(0, 3)
            .MaxBy(at => bundle.Check().Metric($"stratum:{((string[])["ridge", "slope", "flat"])[at]}", "changeTCO2e"));
        foreach (int at in Enumerable.Range(0, 3))
            bundle.Set($"strata.{at}.areaHa", at == best ? 32 : 2);
        Report report = bundle.Check();
        report.ShouldHave("gcc.stratum-areas", Status.Fail).Message.ShouldContain("give only 526");
        report.ShouldHave("data.stratum-areas", Status.Review);
    }

    [Fact]
    public void Strata_may_be_drawn_anew()
    {
        using var bundle = Sound("gcc-ta002")
            .EditJson("parcels.geojson", root =>
                root["features"]!
                    .AsArray()
                    .ToList()
                    .ForEach(field => field!["properties"]!.AsObject().Remove("stratum"))
            )
            .SetJson(
                "strata",
                $"[{string.Join(',', ((string[])["ridge", "slope", "flat", "new-ridge", "new-slope", "new-flat"]).Select(id => $$"""{ "id": "{{id}}", "areaHa": 12.01 }"""))}]"
            )
            .InRound("2024", (row, _) => row["stratum"] = "new-" + row["stratum"]);
        Report report = bundle.Check();
        report.Metric("standard:gcc-ta002", "changeTCO2e")!.Value.ShouldBe(525.96, 0.01);
        report.RulesWith(Status.Fail).Concat(report.RulesWith(Status.Missing)).ShouldBeEmpty();
    }

    [Fact]
    public void A_core_cannot_be_smaller_than_its_auger()
    {
        using var bundle = Sound("gcc-ta002").InRound("2020", (row, _) => row["volume_cm3"] = "460");
        bundle.Check().ShouldHave("gcc.auger-volume", Status.Fail, "round:2020").Message.ShouldContain("460 for 589");
    }

    [Fact]
    public void Each_campaign_may_number_its_samples_afresh()
    {
        using var plots = Sound("gcc-ta002").EditRows(rows => rows.ForEach(row => row["id"] = row["site"]));
        plots.Check().ShouldHave("gcc.labels", Status.Pass);

        using var model = Sound("gold-standard");
        foreach (string round in (string[])["2020", "2024"])
            model.InRound(round, (row, number) => row["id"] = $"K{number}");
        model.Check().RulesWith(Status.Fail).ShouldBeEmpty();
    }

    [Fact]
    public void Nothing_is_issued_on_the_first_round()
    {
        using var bundle = Sound("verra-dsm").Set("standards.verra-dsm.issuances.0.round", "2020");
        bundle.Check().ShouldHave("verra.first-issuance", Status.Fail);
    }

    [Fact]
    public void One_wide_bin_cannot_hide_a_correlation()
    {
        using var bundle = Sound("verra-dsm")
            .SetJson("rounds.0.variogram.binEdgesM", "[0, 650]")
            .SetJson("rounds.0.variogram.structures", "[]")
            .Set("rounds.0.variogram.nugget", 0.9);
        bundle.Check().ShouldHave("verra.variogram-bins", Status.Review, "round:2020");
    }

    [Fact]
    public void A_map_above_the_tested_predictions_is_doubted_in_a_cross_validation_too()
    {
        using var bundle = Sound("verra-dsm")
            .Set("rounds.1.method", "leave-one-out")
            .InRound("2025", (row, _) => row.Put("predicted", row.Number("predicted") - 2));
        bundle.Check().ShouldHave("data.claim-map", Status.Review).Message.ShouldContain("gain 2 t C/ha more");
    }

    [Fact]
    public void The_emissions_cover_those_of_the_crops()
    {
        // 12 × 7 × 0.3 + 9.5 × 4.2 × 0.2
        using var bundle = Sound("ecometric").Set("standards.ecometric.emissionsTCO2e", 0);
        bundle.Check().ShouldHave("eco.crop-emissions", Status.Missing).Message.ShouldContain("give 33.2");
    }

    [Fact]
    public void A_report_is_no_older_than_its_samples()
    {
        using var bundle = Sound("gold-standard").Set("standards.gold-standard.reportSubmitted", "2020-01-25");
        bundle.Check().ShouldHave("gs.report-on-time", Status.Fail);
    }

    [Fact]
    public void A_verification_is_no_cross_validation()
    {
        using var bundle = Sound("gold-standard").Set("rounds.1.method", "leave-one-out");
        bundle.Check().ShouldHave("gs.verification-independent", Status.Fail, "round:2024");
    }

    [Theory]
    [InlineData("practice", "tillage", "sc.rows-tested")]
    [InlineData("clay_percent", "45", "sc.row-clay")]
    [InlineData("zone", "Warm temperate moist", "sc.row-zones")]
    public void A_trial_row_that_contradicts_the_others_is_listed(string column, string value, string rule)
    {
        using var bundle = Sound("socialcarbon").EditRows(rows => rows[0][column] = value, "observations.csv");
        bundle.Check().ShouldHave(rule, Status.Review).Locations.ShouldContain(place => place.Row == 2);
    }

    [Theory]
    [InlineData("tillage-1", "sc.rows-distinct", false)]
    [InlineData("another", "sc.rows-copied", true)]
    public void A_trial_row_that_is_pasted_again_is_found(string study, string rule, bool isDoubt)
    {
        using var bundle = Sound("socialcarbon")
            .EditRows(rows => rows.Add(new(rows[0]) { ["study"] = study }), "observations.csv");
        bundle.Check().ShouldHave(rule, isDoubt ? Status.Review : Status.Fail).Locations.ShouldHaveSingleItem();
    }

    private static TestBundle Sound(string standard) => TestBundle.From($"{standard}/sound");
}
