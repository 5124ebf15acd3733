using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>What a reader wants first: the figures, what failed, what needs a person, and what to supply.</summary>
internal sealed class HtmlOverview(Report report, HtmlFindings findings, HtmlWriter html)
{
    private const int MostInGroup = 30;

    public void Write()
    {
        var open = new OpenFindings(report);
        html.Write($"""<section aria-labelledby="overview" class="overview">""");
        html.Write($"""<h2 id="overview">{KeyFigures.Title}</h2>""");
        WriteFigures();
        foreach (FindingGroup group in open.Groups)
            WriteGroup(group);
        if (AbsentInputs.Of(open.Waiting) is { Count: > 0 } inputs)
            html.Write($"""<h2>{AbsentInputs.Title}</h2><ol class="supply">{inputs.Select(Item)}</ol>""");
        html.Write($"</section>");
    }

    private void WriteFigures()
    {
        var figures = new KeyFigures(report.Assessment.Metrics);
        var tables = figures.Tables.ToList();
        html.Write($"""<div class="key-figures">""");
        foreach (FigureTable table in tables)
            html.Table($"Figures: {string.Join(", ", table.Columns)}", table.Columns, table.Rows, "numbers");
        html.Write($"</div>");
        if ((tables.Count == 0 ? KeyFigures.None : figures.Footnote) is { } note)
            html.Write($"""<p class="meta">{note}</p>""");
    }

    private void WriteGroup(FindingGroup group)
    {
        var listed = group.Findings.Take(MostInGroup).Select(findings.Summary);
        html.Write($"""<h2>{group.Title}</h2><ul class="summary">{listed}</ul>""");
        if (group.Findings.Count > MostInGroup)
            html.Write($"<p>And {group.Findings.Count - MostInGroup} more, listed under the findings.</p>");
    }

    private Markup Item(AbsentInput input)
    {
        var rules = input.RulesByRounds.Select((inRounds, i) =>
            Markup.Of($"{(i == 0 ? "" : "; ")}{inRounds.Select(Link)}{inRounds.Key}"));
        return $"""<li>{input.Name}. <span class="meta">For {rules}.</span> {input.Where}</li>""";
    }

    private Markup Link(Finding finding, int position) =>
        $"{(position == 0 ? "" : ", ")}{findings.Link(finding, AbsentInput.Cite(finding))}";
}
