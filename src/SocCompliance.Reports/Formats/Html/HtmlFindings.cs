using SocCompliance.Checking;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>The findings by standard, worst first, with a filter that works by CSS alone.</summary>
internal sealed class HtmlFindings(Report report, HtmlWriter html)
{
    private const int LocationsInOpen = 5;

    private readonly OpenFindings _open = new(report);
    private readonly Dictionary<Finding, int> _numbers = new(report.Findings.Select((finding, i) => KeyValuePair.Create(finding, i + 1)), ReferenceEqualityComparer.Instance);

    public static Markup Badge(Status status) =>
        $"""<span class="badge {status.Word()}"><span aria-hidden="true">{status switch { Status.Fail => "✕", Status.Missing => "○", Status.Review => "?", Status.Warning => "!", Status.Pass => "✓", _ => "–" }}</span> {status.Word()}</span>""";

    public Markup Link(Finding finding, string text) => $"""<a href="#finding-{_numbers[finding]}">{text}</a>""";

    /// <summary>An item of a list, which leads to the finding's rows and remedy.</summary>
    public Markup Summary(Finding finding) => $"""
        <li>{Badge(finding.Status)} <span>{Link(finding, finding.Title)} <span class="meta">{finding.Subject}</span>
        <br>{finding.Message} {report.DecisionOn(finding)?.InWords}</span></li>
        """;

    public void Write()
    {
        html.Write($"""<section aria-labelledby="findings" class="findings"><h2 id="findings">Findings</h2><fieldset><legend>Show</legend>""");
        foreach (Status status in Enum.GetValues<Status>())
        {
            bool isShown = status < Status.Pass || (status == Status.Pass && report.Findings.All(finding => finding.Status >= Status.Pass));
            html.Write($"""<label><input type="checkbox" id="show-{status.Word()}" {(isShown ? "checked" : "")}> {Badge(status)} {report.Findings.Count(finding => finding.Status == status)}</label>""");
        }

        html.Write($"</fieldset>");
        foreach (PackFindings pack in report.Packs)
        {
            html.Write($"""<h3>{pack.Pack.Name}</h3><p class="meta">Version {pack.Pack.Version}: {Phrases.Counts(pack.Findings)}.</p>""");
            var byWaiting = pack.Findings.OrderBy(finding => finding.Status).ToLookup(_open.OnlyWaits);
            foreach (Finding finding in byWaiting[false])
                Write(finding);
            WriteFolded([.. byWaiting[true]]);
        }

        html.Write($"</section>");
    }

    /// <summary>The overview has said what these wait for. A link to one of them unfolds them.</summary>
    private void WriteFolded(List<Finding> waiting)
    {
        if (waiting.Count == 0)
            return;
        string count = Metrics.Text.Figures.Count(waiting.Count, "finding waits", "findings wait");
        html.Write($"""<details class="waiting"><summary>{count} for something to be supplied</summary>""");
        waiting.ForEach(Write);
        html.Write($"</details>");
    }

    private void Write(Finding finding)
    {
        html.Write($"""<article class="finding {finding.Status.Word()}" id="finding-{_numbers[finding]}"><h4>{Badge(finding.Status)} {finding.Title}</h4><p class="meta">{Phrases.Origin(finding)}</p><p>{finding.Message}</p>""");
        if (finding is { Status: < Status.Pass, Test: { } test, Values.Count: > 0 })
            html.Write($"""<p class="meta">Tested: <code>{test}</code>, with {string.Join(", ", finding.Values.Select(value => $"{value.Name} = {Template.Show(value.Value)}"))}.</p>""");
        if (finding.Locations.Count > 0)
        {
            var listed = finding.Locations.Take(Finding.MostLocations).ToList();
            html.Write($"<details {(listed.Count <= LocationsInOpen ? "open" : "")}><summary>Where: {Metrics.Text.Figures.Count(finding.Locations.Count, "row")}{(listed.Count < finding.Locations.Count ? $", of which the worst {listed.Count} are listed" : "")}</summary>");
            html.Write($"<ul>{listed.Select(location => Markup.Of($"<li>{Phrases.Of(location)}</li>"))}</ul></details>");
        }

        if (finding is { Status: Status.Review, Evidence: { } evidence })
            html.Write($"""<blockquote><p class="meta">From {evidence.Reference}</p>{(evidence.Text is { } text ? EvidenceText.Render(text) : Markup.Of($"<p>Open it in the bundle.</p>"))}</blockquote>""");
        if (finding.Remedy is { } remedy)
            html.Write($"<p><strong>Remedy.</strong> {remedy}</p>");
        if (report.DecisionOn(finding) is { } decision)
            html.Write($"""<p class="decision"><strong>Decision.</strong> {decision.InWords}</p>""");
        html.Write($"</article>");
    }
}
