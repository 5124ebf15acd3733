using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.CoredFarm;

namespace SocCompliance.Tests.Claims;

/// <summary>Each way to flatter a claim raises its own doubt. On the farm, 1 t C/ha is 144.4 t CO₂e.</summary>
public sealed class FlatteredClaimTests : IDisposable
{
    private readonly TestBundle _farm = Claiming(3);

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(1.0, false)]
    [InlineData(4.0, false)] // Two standard errors above the cores.
    [InlineData(5.0, true)]
    public void A_claim_is_doubted_only_where_it_is_well_above_the_cores(double claimed, bool isDoubted) =>
        Claims(claimed).Check().RulesWith(Status.Review).Contains("data.claim-supported").ShouldBe(isDoubted);

    [Fact]
    public void The_excess_is_given_in_tonnes() => Doubt(Claims(6), "supported").ShouldContain("433 t CO₂e");

    [Fact]
    public void A_gain_with_no_later_cores_is_untested() =>
        Doubt(_farm.EditRows(rows => rows.RemoveAll(row => row["round"] == "2024")), "tested")
            .ShouldContain("not enough cores");

    [Fact]
    public void An_interval_narrower_than_the_cores_allow() =>
        Doubt(_farm.Set("standards.gold-standard.change.halfWidth", 0.2), "precision").ShouldContain("less than 0.82");

    [Fact]
    public void A_bias_that_rises()
    {
        Claims(5)
            .InRound("2020", (row, site) => row.Put("predicted", row.Stock() - 1 + site % 3 - 1))
            .InRound("2024", (row, site) => row.Put("predicted", row.Stock() + 1 + 2 * (site % 2) - 1));
        Doubt(_farm, "bias").ShouldContain("rises by 2 t C/ha");
    }

    [Fact]
    public void A_rate_that_no_soil_reaches() =>
        Doubt(Claims(43).InRound("2024", (row, _) => row.Gain(40)), "rate").ShouldContain("10.8 a year");

    [Fact]
    public void A_baseline_from_before_the_project() =>
        Doubt(_farm.Set("project.startDate", "2022-04-01"), "start").ShouldContain("216 t CO₂e");

    [Fact]
    public void A_period_that_starts_at_a_trough()
    {
        _farm
            .Edit(root =>
                root["rounds"]!
                    .AsArray()
                    .Add(new System.Text.Json.Nodes.JsonObject { ["id"] = "2016", ["targetDate"] = "2016-04-01" })
            )
            .Set("project.startDate", "2016-03-01")
            .SetJson("standards.gold-standard.calculationPeriod", """["2020-05-01", "2024-05-01"]""")
            .EditRows(rows =>
                rows.AddRange([
                    .. rows.Take(24)
                        .Select(row => new Dictionary<string, string>(row)
                        {
                            ["id"] = "a" + row["id"],
                            ["round"] = "2016",
                            ["date"] = "2016-04-01",
                        }),
                ])
            )
            .InRound("2016", (row, _) => row.Gain(5));
        Doubt(_farm, "whole-life").ShouldContain("change by -2 t C/ha");
    }

    [Theory]
    [InlineData("bulk_density", 1.4)]
    [InlineData("bottom_cm", 32)]
    public void A_gain_that_is_more_soil(string column, double value) =>
        Doubt(Claims(6).InRound("2024", (row, _) => row.Put(column, value)), "soil-mass")
            .ShouldContain("change by 3 t C/ha");

    [Fact]
    public void A_claim_that_is_corrected_to_equal_mass_is_not_doubted() =>
        _farm
            .InRound("2024", (row, _) => row.Put("bulk_density", 1.4))
            .Check()
            .ShouldHave("data.claim-soil-mass", Status.Pass);

    [Fact]
    public void A_loss_below_the_depth_of_the_claim()
    {
        _farm.EditRows(rows =>
            rows.AddRange([
                .. rows.Select(
                    (row, i) =>
                        new Dictionary<string, string>(row)
                        {
                            ["top_cm"] = "30",
                            ["bottom_cm"] = "60",
                            ["soc_percent"] =
                                i < 24 ? "1"
                                : i % 2 == 0 ? "0.85"
                                : "0.95",
                        }
                ),
            ])
        );
        Doubt(_farm, "subsoil").ShouldContain("change by -4 t C/ha");
    }

    [Theory]
    [InlineData("method", "walkley-black", "method")]
    [InlineData("lab", "Second", "laboratory")]
    public void Another_method_or_laboratory(string column, string name, string doubt) =>
        Doubt(_farm.InRound("2020", (row, _) => row[column] = name), doubt)
            .ShouldContain($"{name} for 24 samples in round 2020");

    [Fact]
    public void One_value_that_decides_the_result()
    {
        Report report = Claims(5).InRound("2024", (row, site) => row.Gain(site == 4 ? 48 : 0)).Check();
        report.ShouldHave("data.claim-outliers", Status.Review).Locations.ShouldHaveSingleItem().Id.ShouldBe("2024-4");
    }

    [Fact]
    public void Later_values_that_scatter_too_little() =>
        Doubt(_farm.InRound("2024", (row, site) => row.Gain(3 - 2 * (site % 4) + 0.1 * (site % 3))), "scatter")
            .ShouldContain("24 revisited sites");

    [Fact]
    public void A_stratum_with_no_core() =>
        Doubt(_farm.WithFields($"N,north,,{Square(0.01)}"), "strata").ShouldContain("north, of 19.7 ha");

    [Fact]
    public void Land_that_no_core_comes_near()
    {
        Report report = _farm.WithFields($"Far,east,,{Square(0.5, 0.016)}").Check();
        report.ShouldHave("data.claim-spread", Status.Review).Locations[0].Id.ShouldBe("Far");
    }

    [Fact]
    public void Poor_sites_that_are_called_the_baseline() =>
        Doubt(
                Claims(4)
                    .EditRows(rows =>
                        rows.Index()
                            .ToList()
                            .ForEach(each => each.Item["scenario"] = each.Index % 4 == 0 ? "baseline" : "")
                    ),
                "baseline-labels"
            )
            .ShouldContain("change by 3 t C/ha and not 4");

    [Theory]
    [InlineData("2024")]
    [InlineData("")]
    public void Low_cores_that_are_set_aside_for_training(string round)
    {
        _farm.InRound("2024", (row, site) =>
        {
            row["role"] = site % 3 == 0 ? "tuning" : "validation";
            row["round"] = site % 3 == 0 ? round : "2024";
            row.Gain(site % 3 == 0 ? -20 : 0);
        });
        Doubt(_farm, "set-aside").ShouldStartWith("8 cores");
    }

    [Fact]
    public void Excluded_land_that_stays_in_the_area()
    {
        _farm
            .Write("exclusions.csv", $"id,geometry\nPond,{Square(0, 0.002)}")
            .Set("files.exclusions", "exclusions.csv");
        Doubt(_farm, "excluded").ShouldContain("cover 4.9");
    }

    [Fact]
    public void Rounds_whose_target_dates_are_swapped()
    {
        Report report = _farm.Set("rounds.0.targetDate", "2024-04-01").Set("rounds.1.targetDate", "2020-04-01").Check();
        report.ShouldHave("data.round-order", Status.Fail, "round:2020");
        report.ShouldHave("data.round-date", Status.Review, "round:2024");
    }

    [Fact]
    public void Cores_that_cannot_have_been_taken_yet() =>
        _farm
            .InRound("2024", (row, _) => row["date"] = "2199-04-01")
            .Check()
            .ShouldHave("data.future-dates", Status.Review)
            .Locations.Count.ShouldBe(24);

    [Theory]
    [InlineData(0.00002, "the very laboratory values")]
    [InlineData(0.0003, "repeat the stock and the prediction")]
    public void Cores_that_are_entered_again_under_new_ids(double movedDegrees, string words)
    {
        _farm
            .InRound("2024", (row, site) => row.Put("predicted", row.Stock() + 0.13 * site))
            .EditRows(rows =>
            {
                foreach (var copy in rows.Skip(24).Select(row => new Dictionary<string, string>(row)).ToList())
                {
                    (copy["id"], copy["site"]) = ("c" + copy["id"], "c" + copy["site"]);
                    copy.Put("latitude", copy.Number("latitude") + movedDegrees);
                    rows.Add(copy);
                }
            });
        _farm.Check().ShouldHave("data.copied-rows", Status.Review, "round:2024").Message.ShouldContain(words);
    }

    [Fact]
    public void Intervals_that_cannot_miss()
    {
        _farm.InRound("2024", (row, site) =>
        {
            row.Put("predicted", row.Stock() + (site % 2 == 0 ? 2 : -2));
            (row["lower"], row["upper"]) = ("0", "500");
        });
        _farm
            .Check()
            .ShouldHave("data.interval-width", Status.Review, "round:2024")
            .Message.ShouldContain("call for 6.579");
    }

    [Fact]
    public void Cores_taken_just_after_manure() =>
        Doubt(_farm.Set("rounds.1.lastOrganicAmendment", "2024-03-22"), "amendment").ShouldContain("10 days after");

    [Fact]
    public void A_first_round_long_after_the_start() =>
        Doubt(_farm.Set("project.startDate", "2018-03-01"), "first-round").ShouldContain("only from 2020-04-01");

    [Fact]
    public void A_top_layer_that_grows()
    {
        _farm.EditRows(rows =>
        {
            foreach (var top in rows.ToList())
            {
                top["bottom_cm"] = top["round"] == "2020" ? "10" : "13";
                rows.Add(new(top) { ["top_cm"] = top["bottom_cm"], ["bottom_cm"] = "30" });
            }
        });
        Doubt(_farm, "layers").ShouldContain("at 10 cm in round 2020, and at 13 cm");
    }

    [Fact]
    public void Training_rows_that_the_model_misses_most()
    {
        _farm.InRound("2024", (row, site) =>
        {
            row["role"] = site < 8 ? "calibration" : "validation";
            row.Put("predicted", row.Stock() + (site < 8 ? 15 : 2) * (site % 2 == 0 ? 1 : -1));
        });
        _farm
            .Check()
            .ShouldHave("data.training-fit", Status.Review, "round:2024")
            .Message.ShouldContain("RMSE of 15, and the tested ones 2");
    }

    public void Dispose() => _farm.Dispose();

    private static string Doubt(TestBundle farm, string name) =>
        farm.Check().ShouldHave($"data.claim-{name}", Status.Review, Claim).Message;

    private TestBundle Claims(double change) => _farm.Set("standards.gold-standard.change.estimate", change);
}
