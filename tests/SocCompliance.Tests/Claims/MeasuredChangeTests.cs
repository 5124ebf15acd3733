using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.CoredFarm;

namespace SocCompliance.Tests.Claims;

public sealed class MeasuredChangeTests : IDisposable
{
    private readonly TestBundle _farm = Claiming(3);

    // Each field's 12 changes have a variance of 60/11, and t is 1.7171 on 22 degrees of freedom.
    [Fact]
    public void The_cores_give_the_paired_change_and_its_interval()
    {
        Report report = _farm.Check();
        report.Metric(Claim, "claimedChange").ShouldBe(3);
        report.Metric(Claim, "measuredChange")!.Value.ShouldBe(3, 1e-6);
        report.Metric(Claim, "measuredHalfWidth")!.Value.ShouldBe(1.717144 * Math.Sqrt(60.0 / 11 / 24), 1e-5);
        report.Metric(Claim, "measuredChangeOnEqualMass")!.Value.ShouldBe(3, 1e-6);
        report.Findings.Where(finding => finding.Subject == Claim && finding.Status < Status.Pass).ShouldBeEmpty();
    }

    [Fact]
    public void Denser_soil_raises_the_change_at_a_fixed_depth_and_not_on_equal_mass()
    {
        Report report = _farm.InRound("2024", (row, _) => row.Put("bulk_density", 1.4)).Check();
        report.Metric(Claim, "measuredChange")!.Value.ShouldBeGreaterThan(6);
        report.Metric(Claim, "measuredChangeOnEqualMass")!.Value.ShouldBe(3, 1e-6);
    }

    [Theory]
    [InlineData("role", "calibration")]
    [InlineData("role", "tuning")]
    [InlineData("scenario", "baseline")]
    [InlineData("stratum", "east")]
    public void No_label_takes_a_core_out_of_the_change(string column, string label) =>
        _farm
            .InRound("2024", (row, site) => row[column] = site % 4 == 0 ? label : "")
            .Check()
            .Metric(Claim, "measuredChange")!
            .Value.ShouldBe(3, 1e-6);

    [Fact]
    public void Training_cores_from_another_time_or_place_do_not_count_and_are_listed()
    {
        Report report = _farm
            .EditRows(rows =>
            {
                rows.Add(
                    new(rows[0])
                    {
                        ["id"] = "old",
                        ["site"] = "A",
                        ["role"] = "calibration",
                        ["date"] = "2005-01-01",
                        ["soc_percent"] = "9",
                    }
                );
                rows.Add(
                    new(rows[0])
                    {
                        ["id"] = "far",
                        ["site"] = "B",
                        ["role"] = "calibration",
                        ["latitude"] = "1",
                        ["soc_percent"] = "9",
                    }
                );
                rows.Add(new(rows[0]) { ["round"] = "2024", ["role"] = "calibration" });
            })
            .Check();
        report.Metric(Claim, "measuredChange")!.Value.ShouldBe(3, 1e-6);
        report
            .Assessment.Tables.Single(table => table.Title.StartsWith("What each sample", StringComparison.Ordinal))
            .Rows.Select(row => (row[1], row[2]))
            .ShouldBe([(48.0, "2020-0"), (1.0, "old"), (1.0, "far"), (1.0, "2020-0")], ignoreOrder: true);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("markdown")]
    [InlineData("html")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void Every_report_sets_the_claim_beside_the_cores(string format)
    {
        // The fields are 0.008° by 0.004° at the equator, or 39.39 ha, and 3 ± 0.82 t C/ha on them are 315 to 552 t CO₂e.
        string text = _farm.Check().As(format);
        text.ShouldContain("Claimed 433 t CO");
        text.ShouldContain("The cores support 315 to 552 t");
    }

    [Fact]
    public void The_library_and_the_JSON_have_the_claim()
    {
        CheckClaim claim = SocCheck.Check(_farm.Folder).Claims.ShouldHaveSingleItem();
        (claim.Standard, claim.ClaimedChange).ShouldBe(("gold-standard", 3));
        claim.MeasuredChange!.Value.ShouldBe(3, 1e-6);

        JsonNode json = JsonNode.Parse(_farm.Check().Json())!["claims"]![0]!;
        ((string?)json["fromRound"], (string?)json["toRound"]).ShouldBe(("2020", "2024"));
    }

    [Fact]
    public void A_doubt_about_one_claim_leaves_another_standard_alone()
    {
        Report report = _farm.Set("standards.gold-standard.change.estimate", 7).Check("gold-standard", "verra-dsm");
        report.ClaimantOf(report.ShouldHave("data.claim-supported", Status.Review, Claim)).ShouldBe("gold-standard");
        report.ShouldHave("data.claim-supported", Status.NotApplicable, "claim:verra-dsm");
    }

    public void Dispose() => _farm.Dispose();
}
