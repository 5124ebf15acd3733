using System.Text.Json.Nodes;
using Markdig;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

/// <summary>The same text is the project's name, an offending sample's id, evidence, and an auditor's reason.</summary>
public class UsersTextTests
{
    private const string Script = "<script>alert(1)</script>",
        Formula = "=1+2",
        Colour = "[red]x[/]",
        Cells = "a|b",
        Link = "[a](javascript:b)",
        Escape = "\u001b[2Jwiped";

    [Fact]
    public void Html_has_no_element_or_link_of_the_users()
    {
        string html = Naming(Script + Link).As("html");
        html.ShouldNotContain("<script");
        html.ShouldNotContain("href=\"javascript");
        html.ShouldContain("<h1>&lt;script&gt;alert(1)&lt;/script&gt;");
    }

    [Fact]
    public void Html_spells_out_a_character_that_would_reverse_the_line()
    {
        string html = Naming("a\u202Eb\"c").As("html");
        html.ShouldContain(@"<h1>a\u202eb&quot;c</h1>");
        System.Net.WebUtility.HtmlDecode(html).ShouldNotContain('\u202E');
    }

    [Theory]
    [InlineData(Script)]
    [InlineData(Cells)]
    [InlineData(Link)]
    [InlineData("*a* `b` _c_ ![d](e)")]
    public void Markdown_renders_it_as_it_was_typed(string text)
    {
        string html = Markdown.ToHtml(
            Naming(text).As("markdown"),
            new MarkdownPipelineBuilder().UsePipeTables().Build()
        );
        string typed = System.Net.WebUtility.HtmlEncode(text);
        html.ShouldContain($"<h1>Findings: {typed}</h1>");
        html.ShouldContain($"row 47 ({typed})");
        html.ShouldNotContain("<script");
        html.ShouldNotContain("<a ");
    }

    [Fact]
    public void A_workbook_has_no_formula()
    {
        Report report = Naming(Formula);
        report.WorkbookElements("f").ShouldBeEmpty();
        var cells = report.WorkbookElements("c").FindAll(cell => cell.Value == Formula);
        cells.ShouldNotBeEmpty();
        cells.ShouldAllBe(cell => cell.Attribute("t")!.Value == "inlineStr");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("html")]
    [InlineData("markdown")]
    [InlineData("xlsx")]
    public void A_terminal_escape_is_shown_and_not_sent(string format)
    {
        string report = Naming(Escape).As(format);
        report.ShouldNotContain('\u001b');
        report.ShouldContain("2Jwiped");
    }

    [Theory]
    [InlineData(Script)]
    [InlineData(Formula)]
    [InlineData(Colour)]
    [InlineData(Cells)]
    public void Text_json_and_the_workbook_keep_it_whole(string text)
    {
        Report report = Naming(text);
        report.As("text").ShouldContain($"({text})");
        report.As("xlsx").ShouldContain($"\t{text}\t");
        JsonNode.Parse(report.As("json"))!["submission"]!["name"]!.GetValue<string>().ShouldBe(text);
    }

    private static Report Naming(string text)
    {
        using var bundle = TestBundle
            .From("gold-standard/faulty")
            .Set("project.name", text)
            .EditRows(rows => rows.Single(row => row["id"] == "P046")["id"] = text);
        string review = bundle.Check().RulesWith(SocCompliance.Rules.Findings.Status.Review).Single();
        return bundle
            .Write("said.md", text)
            .Edit(root => root["evidence"]![review] = "said.md")
            .Check()
            .With([new Decision(review, null, Ruling.Accept, text, text)]);
    }
}
