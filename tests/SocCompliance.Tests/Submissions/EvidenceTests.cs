using PdfSharp.Drawing;
using PdfSharp.Pdf;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class EvidenceTests
{
    private const string Markdown = """
        # Report
        ## Plots & *tables*
        See the figures.
        ## Empty
        <!-- To do -->
        ### Also empty
        ## Parent
        ### Child
        Text.

        ```
        ## In code
        ```
        """;

    [Theory]
    [InlineData("report.md#plots--tables", true)]
    [InlineData("Report.MD#Plots & tables", true)]
    [InlineData("report.md#parent", true)]
    [InlineData("report.md", true)]
    [InlineData("report.md#empty", false)]
    [InlineData("report.md#in-code", false)]
    [InlineData("absent.md", false)]
    [InlineData("blank.txt", false)]
    [InlineData("report.pdf#page=1", true)]
    [InlineData("report.pdf#page=2", false)]
    [InlineData("report.pdf#page=3", false)]
    [InlineData("report.pdf", true)]
    [InlineData("broken.pdf", false)]
    public void Evidence_counts_only_where_it_leads_to_content(string reference, bool resolves)
    {
        using var bundle = TestBundle
            .Bare()
            .Write("report.md", Markdown)
            .Write("blank.txt", " \n")
            .Write("broken.pdf", "%PDF-1.7 cut off")
            .Edit(root => root["evidence"] = new System.Text.Json.Nodes.JsonObject { ["gs.calibration"] = reference });
        using (var pdf = new PdfDocument())
        {
            using (var drawing = XGraphics.FromPdfPage(pdf.AddPage()))
                drawing.DrawRectangle(XBrushes.Black, 10, 10, 50, 50);
            pdf.AddPage();
            pdf.Save(bundle.PathOf("report.pdf"));
        }

        var report = bundle.Check();
        report.ShouldHave("gs.calibration", resolves ? Status.Pass : Status.Missing);
        report.ShouldHave("data.evidence", resolves ? Status.Pass : Status.Fail);
    }
}
