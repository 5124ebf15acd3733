using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public class FormatTests
{
    private static readonly JsonSchema ReportSchema = JsonSchema.FromFile(
        Repository.PathOf("schemas", "report.schema.json")
    );

    public static TheoryData<string> Fixtures =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("fixtures"), "submission.json", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Repository.PathOf("fixtures"), Path.GetDirectoryName(file)!)),
        ];

    internal static void ShouldFitTheSchema(Report report)
    {
        using var json = JsonDocument.Parse(report.Json());
        EvaluationResults result = ReportSchema.Evaluate(json.RootElement, new() { OutputFormat = OutputFormat.List });
        result.IsValid.ShouldBeTrue(
            string.Join(
                '\n',
                (result.Details ?? [])
                    .Where(one => one.Errors is not null)
                    .Take(5)
                    .Select(one => $"{one.InstanceLocation}: {string.Join(' ', one.Errors!.Values)}")
            )
        );
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void A_report_fits_the_schema_and_every_format_has_each_open_finding_and_the_same_bytes_twice(string fixture)
    {
        using var bundle = TestBundle.From(fixture);
        Report report = bundle.Check(),
            again = bundle.Check();
        ShouldFitTheSchema(report);
        foreach (string format in new[] { "text", "json", "html", "markdown", "xlsx" })
        {
            string text = report.As(format);
            report.Blocking.ShouldAllBe(finding => text.Contains(finding.Rule));
            again.Bytes(format).SequenceEqual(report.Bytes(format)).ShouldBeTrue(format);
        }

        report.As("html").ShouldNotMatch("<(path|text) [^>]*(NaN|Infinity)");
    }

    [Theory]
    [InlineData(
        "gold-standard",
        "Observed against predicted",
        "Residuals",
        "90% intervals",
        "Timeline of rounds",
        "Parcels and samples"
    )]
    [InlineData("verra-dsm", "Variogram of the standardised errors")]
    [InlineData("socialcarbon", "Study biases against the PMU")]
    [InlineData("ecometric", "Credit statement")]
    public void Each_standard_has_its_plots(string standard, params string[] titles)
    {
        using var bundle = TestBundle.From($"{standard}/sound");
        string html = bundle.Check().As("html");
        titles.ShouldAllBe(title => html.Contains($"<strong>{title}."));
    }

    [Fact]
    public void The_log_has_a_request_for_each_open_finding_whose_number_outlives_the_others_and_no_remedy()
    {
        using var bundle = TestBundle.From("gold-standard/faulty");
        Report report = bundle.Check();
        string log = report.As("xlsx");
        (Regex.Count(log, "\tCorrective action request\t"), Regex.Count(log, "\tClarification request\t")).ShouldBe(
            (5, 3)
        );
        log.ShouldNotContain(report.ShouldHave("gs.bias", Status.Fail).Remedy!);

        string next = bundle.EditRows(rows => rows.RemoveAll(row => row["id"] == "P046")).Check().As("xlsx");
        Number(next).ShouldBe(Number(log));

        static string Number(string log) =>
            log.Split('\n')
                .Single(row =>
                    row.StartsWith("CAR-", StringComparison.Ordinal)
                    && row.Contains("request\tfail\tgold-standard\t6.1.3")
                )
                .Split('\t')[0];
    }

    [Fact]
    public void A_finding_shows_its_threshold_with_its_inputs()
    {
        using var bundle = TestBundle.From("gold-standard/faulty");
        bundle.Check().As("html").ShouldContain("LeastM = 30");
    }
}
