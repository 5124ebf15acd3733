using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Documents;

/// <summary>The reports are synthetic. Their sums are by hand.</summary>
public class FiledReportTests
{
    private const string Baseline =
        "Monitoring year: 2022\nTotal project area|20.00|(ha)\nMAPE|10.00|(%)\nGross SOC total|1000.00\nNet SOC|900.00|(tonnes)";

    // The stock rises by 20 t, and the net stock by 69 t, which is 253.23 t CO₂e.
    private const string Monitoring =
        "Monitoring year: 2023\nTotal project area|20.00|(ha)\nMAPE|5.00|(%)\nGross SOC total|1020.00\nNet SOC|969.00|(tonnes)\nSOC change|69.00|(tonnes)\n"
        + "Carbon balance (tCO2e)\nSOC sequestered|253.23\nGHG emissions|50.00\nLeakage|3.00\nBalance|200.23\nCredit statement\nBuffer pool|40\nCredits pending issue|160\nTotal|200";

    [Fact]
    public void A_folder_of_reports_shows_the_gain_that_is_a_smaller_deduction()
    {
        Report report = CheckFolder(Monitoring);
        report.ShouldHave("eco.report-sums", Status.Pass, "round:2023");
        report
            .ShouldHave("eco.report-deduction", Status.Review)
            .Message.ShouldMatch("by 20 t C, and 69 t count.*180 t");
        report.Metric("standard:ecometric", "leakageTCO2e").ShouldBeNull();
    }

    [Theory]
    [InlineData("Total|200", "Total|2000", "creditableTCO2e")]
    [InlineData("Balance|200.23", "Balance|250.23", "balanceTCO2e")]
    [InlineData("Net SOC|969.00", "Net SOC|999.00", "netStock")]
    [InlineData("issue|160", "issue|200", "tradeableTCO2e")]
    public void A_wrong_line_fails_and_is_quoted(string right, string wrong, string name)
    {
        var place = CheckFolder(Monitoring.Replace(right, wrong))
            .ShouldHave("eco.report-sums", Status.Fail)
            .Locations.Single(each => each.Id == name);
        place.Page.ShouldBe(1);
        place.Quote!.ShouldContain(wrong.Split('|')[1]);
    }

    [Fact]
    public void The_credits_are_held_to_whichever_lines_there_are() =>
        CheckFolder("MAPE|5.00\nGross SOC total|1020.00\nTotal credits|700").ShouldHave("eco.report-sums", Status.Fail);

    [Fact]
    public void Another_version_of_the_standard_is_named_beside_the_verdict() =>
        Phrases
            .Qualified(CheckFolder($"Applied methodology: Soil carbon v1.1\n{Monitoring}"))
            .ShouldEndWith("ecometric 1.1 checked against 1.2.4");

    [Fact]
    public void The_report_is_held_to_the_data_and_to_what_is_typed()
    {
        using var bundle = TestBundle
            .WithSamples("id,observed,predicted\na,50,53\nb,60,57")
            .Set("rounds.0.report", "r.pdf")
            .Write("r.pdf", TestDocuments.Pdf("Cover", "RMSE|2.0"));
        bundle
            .Check()
            .ShouldHave("data.reported", Status.Fail)
            .Locations.Single()
            .ShouldSatisfyAllConditions(place => (place.File, place.Page).ShouldBe(("r.pdf", 2)));
        Report typed = bundle.SetJson("reported", """{ "round:1": { "rmse": 3.0 } }""").Check();
        typed.ShouldHave("data.reported", Status.Pass);
        typed
            .ShouldHave("data.report-agrees", Status.Fail)
            .Message.ShouldContain("2.0 in r.pdf, page 2, and 3 in submission.json");
    }

    [Theory]
    [InlineData("r.pdf", true, "may be a scan")]
    [InlineData("r.pdf", false, "damaged or need a password")]
    [InlineData("r.docx", false, "damaged or need a password")]
    public void A_report_that_cannot_be_read_is_named_and_the_data_are_still_checked(
        string name,
        bool isSound,
        string said
    )
    {
        using var bundle = TestBundle
            .WithSamples("id,observed\na,50")
            .Set("project.report", name)
            .Write(name, isSound ? TestDocuments.Pdf("") : "no document"u8.ToArray());
        Report report = bundle.Check();
        report.ShouldHave("data.report-readable", Status.Warning).Message.ShouldMatch($"{name}.*{said}");
        report.Metric("round:1", "meanObserved").ShouldBe(50);
    }

    [Fact]
    public void A_page_is_shown_beside_its_finding_and_a_placeholder_or_a_suggestion_satisfies_nothing()
    {
        using var bundle = TestBundle
            .From("gcc-ta002/sound")
            .Set("project.report", "r.pdf")
            .Write(
                "r.pdf",
                TestDocuments.Pdf(
                    "Handling\nTODO\nPage 1",
                    "The farm was <ploughed> for ten years.",
                    "Litter and stones were cleared from the surface, and the samples were kept cool and sealed in transport."
                )
            )
            .Edit(root =>
                (root["evidence"]!["gcc.handling"], root["evidence"]!["gcc.baseline-ground"]) = (
                    "r.pdf#page=1",
                    "r.pdf#page=2"
                )
            );
        Report report = bundle.Check();
        report.ShouldHave("gcc.handling", Status.Missing);
        Command
            .Run("check", bundle.Folder, "--format", "html")
            .Output.ShouldContain("The farm was &lt;ploughed&gt; for ten years.");
        bundle
            .Edit(root => root["evidence"]!.AsObject().Remove("gcc.handling"))
            .Check()
            .ShouldHave("gcc.handling", Status.Missing)
            .Suggestions.ShouldBe(["r.pdf#page=3"]);
    }

    private static Report CheckFolder(string monitoring)
    {
        using var folder = TestBundle
            .Bare()
            .Write("report 2022.pdf", TestDocuments.Pdf(Baseline))
            .Write("report 2023.pdf", TestDocuments.Pdf(monitoring));
        File.Delete(folder.PathOf("submission.json"));
        return folder.Check("ecometric");
    }
}
