using System.Globalization;
using CsCheck;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

/// <summary>The standard's own worked figures, and the fixtures.</summary>
public class GoldStandardFigureTests
{
    private const string Unit = "round:2020/unit:plateau";

    [Fact]
    public void The_sound_fixture_agrees_with_SciPy_and_leaves_only_the_uncertainty_method_to_a_person()
    {
        using var bundle = TestBundle.From("gold-standard/sound");
        Report report = bundle.Check();
        report
            .Findings.Where(finding => finding.Status < Status.Pass)
            .Select(finding => finding.Rule)
            .ShouldBe(["gs.uncertainty-method"]);
        report.ShouldHave("data.reported", Status.Pass, Unit).Message.ShouldStartWith("9 reported figures");
    }

    [Fact]
    public void The_faulty_fixture_shows_each_planted_fault()
    {
        using var bundle = TestBundle.From("gold-standard/faulty");
        Report report = bundle.Check();
        report.ShouldHave("gs.bias", Status.Fail, "round:2024/unit:valley");
        report.ShouldHave("gs.bias", Status.Pass, "round:2024/unit:plateau");
        report
            .ShouldHave("gs.separation", Status.Fail)
            .Locations.ShouldBe([new("samples.csv", 42, "P041", "11.119 m from P001")]);
        report.ShouldHave("gs.depth", Status.Fail).Locations.Single().Id.ShouldBe("P046");
        report.ShouldHave("data.reported", Status.Fail, Unit).Message.ShouldContain("95%");
        report.ShouldHave("gs.lab-methods", Status.Missing);
    }

    [Fact]
    public void The_order_of_the_rows_changes_no_metric()
    {
        using var bundle = TestBundle.From("gold-standard/faulty");
        var expected = Metrics(bundle.Check());
        Gen.Int.Holds(
            seed =>
                Metrics(
                        bundle
                            .EditRows(rows =>
                                new Random(seed).Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(rows))
                            )
                            .Check()
                    )
                    .ShouldBe(expected),
            count: 5
        );

        static List<(string, string, double?)> Metrics(Report report) =>
            [
                .. report.Assessment.Metrics.BySubject.SelectMany(entry =>
                    entry.Metrics.Select(metric => (entry.Subject, metric.Key, metric.Value.Value))
                ),
            ];
    }

    [Theory]
    [InlineData(100, 49.82, 49.69, 12.57, 7.40, 1.26, 2.09, 0.65)]
    [InlineData(100, 48.42, 48.01, 10.85, 7.76, 1.08, 1.80, 0.48)]
    [InlineData(200, 49.12, 48.85, 11.74, 7.59, 0.83, 1.37, 0.58)]
    public void Rows_with_the_means_and_spreads_of_Table_A4_give_its_other_figures(
        int n,
        double meanPredicted,
        double meanObserved,
        double deviation,
        double rmse,
        double standardError,
        double margin,
        double rSquared
    )
    {
        double bias = meanPredicted - meanObserved,
            step = deviation * Math.Sqrt((n - 1.0) / n),
            scatter = Math.Sqrt(rmse * rmse - bias * bias);
        var rows = Enumerable
            .Range(0, n)
            .Select(i =>
                (Observed: meanObserved + (i % 2 == 0 ? step : -step), Error: bias + (i % 4 < 2 ? scatter : -scatter))
            );
        using var bundle = TestBundle.WithSamples(
            "observed,predicted\n"
                + string.Join(
                    '\n',
                    rows.Select(row =>
                        string.Create(CultureInfo.InvariantCulture, $"{row.Observed},{row.Observed + row.Error}")
                    )
                )
        );
        Report report = bundle.Check();
        report.Metric("round:1", "standardError")!.Value.ShouldBe(standardError, 0.0051);
        report.Metric("round:1", "marginOfError")!.Value.ShouldBe(margin, 0.0051);
        report.Metric("round:1", "rSquared")!.Value.ShouldBe(rSquared, 0.0051);
        report.Metric("round:1", "bias")!.Value.ShouldBeGreaterThan(0);
    }

    [Theory]
    [InlineData("""{ "n": 93, "standardError": 1.19, "marginOfError": 2.36 }""", "95%")]
    [InlineData(
        """{ "n": 93, "standardError": 1.19, "marginOfError": 1.98, "meanPredicted": 10.29, "meanObserved": 11.81, "bias": -1.52 }""",
        null
    )]
    [InlineData("""{ "n": 93, "standardError": 1.19, "standardDeviation": 11.42 }""", "n for n − 1")]
    [InlineData(
        """{ "n": 93, "standardError": 1.19, "standardDeviation": 11.48, "rmse": 5.31, "rSquared": 0.78 }""",
        null
    )]
    [InlineData("""{ "meanPredicted": 49.82, "meanObserved": 49.69, "bias": -0.13 }""", "sign")]
    [InlineData("""{ "meanPredicted": 49.82, "meanObserved": 49.69, "bias": 0.13 }""", null)]
    public void The_slips_in_the_standards_examples_are_named_and_their_corrections_agree(string figures, string? slip)
    {
        using var bundle = WithoutData(figures);
        Finding finding = bundle.Check().ShouldHave("data.consistent", slip is null ? Status.Pass : Status.Fail, Unit);
        finding.Message.ShouldContain(slip ?? "within their rounding");
    }

    [Fact]
    public void Figures_without_data_can_fail_a_test_and_never_pass_it()
    {
        using var bundle = WithoutData("""{ "bias": 2.5, "marginOfError": 2.09, "rSquared": 0.65 }""");
        Report report = bundle.Check();
        report.ShouldHave("gs.bias", Status.Fail, Unit).Basis.ShouldBe(Basis.Declared);
        report.ShouldHave("gs.r-squared", Status.Missing, Unit);
    }

    private static TestBundle WithoutData(string figures) =>
        TestBundle.From("gold-standard/sound").Set("files.samples", null).SetJson($"reported.{Unit}", figures);
}
