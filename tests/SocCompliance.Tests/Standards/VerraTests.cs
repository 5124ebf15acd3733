using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Metrics;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

/// <summary>The fixtures' reported figures are NumPy's, from the sum over all pairs of pixels.</summary>
public class VerraTests
{
    private const string Sound = "verra-dsm/sound",
        Verra = "standards.verra-dsm";

    [Fact]
    public void The_sound_fixture_leaves_only_judgements_to_a_person()
    {
        Report report = new(Checker.Check(Repository.Fixture(Sound)));
        report
            .Findings.Where(finding => finding.Status is Status.Fail or Status.Missing or Status.Warning)
            .Select(finding => $"{finding.Rule}: {finding.Message}")
            .ShouldBeEmpty();
        report
            .RulesWith(Status.Review)
            .ShouldBe([
                "verra.architecture",
                "verra.covariate-consistency",
                "verra.ime-competence",
                "verra.interval-method",
                "verra.propagation",
                "verra.validation-design",
            ]);
    }

    [Theory]
    [InlineData("round:2020", "varianceOfMean")]
    [InlineData("round:2025", "varianceOfMean")]
    [InlineData("standard:verra-dsm", "varianceOfRemovals")]
    [InlineData("standard:verra-dsm", "deductionPercent")]
    public void The_uncertainty_is_within_half_a_percent_of_brute_force(string subject, string name)
    {
        double expected = (double)
            JsonNode.Parse(File.ReadAllText(Repository.Fixture($"{Sound}/submission.json")))!["reported"]![subject]![
                name
            ]!;
        new Report(Checker.Check(Repository.Fixture(Sound)))
            .Metric(subject, name)!
            .Value.ShouldBe(expected, 0.005 * expected);
    }

    [Fact]
    public void The_faulty_fixture_fails_for_each_of_its_faults_and_no_other()
    {
        Report report = new(Checker.Check(Repository.Fixture("verra-dsm/faulty")));
        report
            .RulesWith(Status.Fail)
            .ShouldBe(["data.reported", "verra.coverage", "verra.cumulative", "verra.mapped-area", "verra.six-weeks"]);
        report.RulesWith(Status.Missing).ShouldBe(["verra.covariates"]);
        report.Finding("verra.six-weeks").Locations.ShouldHaveSingleItem().Id.ShouldBe("2020-008");
        report
            .ShouldHave("verra.mapped-area", Status.Fail, "round:2025")
            .Message.ShouldContain("14 pixels on an exclusion");
    }

    [Fact]
    public void One_core_and_many_give_the_same_report()
    {
        string On(int cores) =>
            Cores.LimitedTo(cores, () => new Report(Checker.Check(Repository.Fixture("verra-dsm/faulty"))).Json());
        On(8).ShouldBe(On(1));
    }

    [Fact]
    public void A_bare_declaration_passes_no_rule_of_the_tool()
    {
        using var bundle = TestBundle.Bare("verra-dsm");
        bundle
            .Check()
            .RulesWith(Status.Pass)
            .ShouldNotContain(rule => rule.StartsWith("verra.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_correlation_that_independent_errors_do_not_show_must_be_explained()
    {
        using var bundle = TestBundle.From(Sound).Set($"{Verra}.errorCorrelation", 0.8);
        bundle.Check().ShouldHave("verra.error-correlation", Status.Missing);
    }

    [Fact]
    public void The_same_errors_in_both_rounds_support_a_high_correlation()
    {
        using var bundle = TestBundle
            .From(Sound)
            .Set($"{Verra}.errorCorrelation", 0.5)
            .EditRows(rows =>
            {
                foreach (var (first, second) in rows[..120].Zip(rows[120..]))
                    (second["observed"], second["predicted"]) = (first["observed"], first["predicted"]);
            });
        bundle.Check().ShouldHave("verra.error-correlation", Status.Pass);
    }

    [Fact]
    public void A_pure_nugget_declared_for_correlated_errors_must_be_explained()
    {
        using var bundle = TestBundle.From(Sound).SetJson("rounds.0.variogram.structures", "[]");
        bundle.Check().ShouldHave("verra.variogram-fit", Status.Missing, "round:2020");
    }

    [Fact]
    public void Without_an_sd_map_the_issuance_cannot_pass()
    {
        using var bundle = TestBundle.From(Sound).Set("rounds.0.maps.sd", null);
        Report report = bundle.Check();
        report.ShouldHave("verra.variance", Status.Missing, "round:2020");
        report.ShouldHave("verra.cumulative", Status.Missing);
    }
}
