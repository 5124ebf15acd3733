using SocCompliance.Checking;
using SocCompliance.Rules.Facts;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

/// <summary>A project of 100 ha, whose period from 2020 to 2022 was issued and ended at 52 t C/ha.</summary>
public class EntitlementTests
{
    private static readonly Issuance Issued = new("i", "farm", "farm", 1, "s", "Growers", "Registry", "", default)
    {
        TCO2e = 700,
        From = Day(2020),
        To = Day(2022),
        AreaHa = 100,
        StartStock = 50,
        EndStock = 52,
    };

    [Theory]
    [InlineData(2022, 52, 53, "")]
    [InlineData(2021, 52, 53, "cuts through one that was issued")]
    [InlineData(2022, 50, 53, "would be credited twice")]
    // 1 t C/ha on 100 ha, times 44/12.
    [InlineData(2020, 52, 51, "a loss of 367 t")]
    public void A_later_period_follows_on_from_the_last_issuance(
        int from,
        double stockIn2022,
        double stockIn2024,
        string obstacle
    )
    {
        Entitlement later = Of(from, 1000, 1000, [new(Day(2022), stockIn2022), new(Day(2024), stockIn2024)]);

        if (obstacle == "")
            later.Obstacles.ShouldBeEmpty();
        else
            later.Obstacles.ShouldHaveSingleItem().ShouldContain(obstacle);
    }

    [Fact]
    public void A_new_baseline_after_a_gap_cannot_hide_a_loss() =>
        Of(2023, 1000, 1000, [new(Day(2023), 45), new(Day(2024), 48)])
            .Obstacles.ShouldHaveSingleItem()
            .ShouldContain("no round from then");

    [Theory]
    [InlineData(1000, 1200, 300)]
    [InlineData(1200, 900, 200)]
    public void What_is_left_is_the_lesser_of_claimed_and_recomputed_less_what_was_issued(
        double claimed,
        double recomputed,
        double left
    )
    {
        Entitlement whole = Of(2020, claimed, recomputed, [new(Day(2022), 52), new(Day(2024), 53)]);

        (whole.LeftTCO2e, whole.StartsOn).ShouldBe((left, Day(2022)));
    }

    [Theory]
    [InlineData(50, 0)]
    [InlineData(51, 1)]
    public void An_earlier_period_may_not_end_above_the_start_of_one_that_was_issued(
        double stockIn2020,
        int obstacles
    ) =>
        new Continuity("farm", [new(Day(2018), 48), new(Day(2020), stockIn2020)], Day(2018), Day(2020))
            .Obstacles([Issued])
            .Count()
            .ShouldBe(obstacles);

    [Fact]
    public void Another_submission_is_not_told_the_stock() =>
        new Continuity("other", [new(Day(2022), 45), new(Day(2024), 48)], Day(2022), Day(2024))
            .Obstacles([Issued])
            .ShouldHaveSingleItem()
            .ShouldNotContain("52");

    [Fact]
    public void A_standard_with_no_claim_issues_a_period_once()
    {
        var summary = new CheckSummary("", "", [], []) { AreaHa = 100, HasLand = true };

        new Entitlement(
            new Upload("farm", "farm", 1, "Growers", "", null, "", default),
            summary,
            new CheckedStandard("s", "", "", []),
            [new(Issued, 100)],
            (Day(2020), Day(2022))
        )
            .Obstacles.ShouldHaveSingleItem()
            .ShouldContain("overlaps");
    }

    [Fact]
    public void A_round_that_is_not_weighed_again_has_a_stock_for_the_ledger()
    {
        Assessment farm = Checker.Check(Repository.Fixture("gcc-ta002/sound"));

        var rounds = ClaimSummary.Of(farm.Claims.Single(), farm).Rounds;

        // The fixture reports 525.96 t CO₂e on three equal strata of 12.01 ha.
        (rounds[1].Stock - rounds[0].Stock)!.Value.ShouldBe(525.96 * 12 / 44 / 36.03, 0.001);
    }

    private static DateOnly Day(int year) => new(year, 10, 1);

    private static Entitlement Of(int from, double claimed, double recomputed, RoundStock[] rounds)
    {
        var claim = new ClaimSummary("s", "")
        {
            EndsInTonnes = true,
            ClaimedTCO2e = claimed,
            RecomputedTCO2e = recomputed,
            From = Day(from),
            To = Day(2024),
            Rounds = rounds,
        };
        var summary = new CheckSummary("", "", [], [])
        {
            Claims = [claim],
            AreaHa = 100,
            HasLand = true,
        };
        return new Entitlement(
            new Upload("second", "farm", 2, "Growers", "", null, "", default),
            summary,
            new CheckedStandard("s", "", "", []) { ClaimsChange = true },
            [new(Issued, 100)],
            null
        );
    }
}
