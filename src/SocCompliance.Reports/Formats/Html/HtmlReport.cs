using SocCompliance.Checking;
using SocCompliance.Checking.Exhibits;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>The report as one page that needs no network and no script: the verdict, the findings, the figures, and how it all was read.</summary>
internal sealed class HtmlReport(Report report, HtmlWriter html)
{
    private const int MostOpenReadings = 6;
    private const int MostSubjects = 300;
    private const int MostPlots = 120;

    public static string Stylesheet { get; } = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!).ReadToEnd();

    public void Write()
    {
        html.Write($"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"><link rel="icon" href="data:,">
            <title>Findings: {report.Assessment.ProjectName}</title><style>{Markup.Trusted(Stylesheet)}</style></head><body>
            <header><p class="meta">Soil-carbon findings report</p><h1>{report.Assessment.ProjectName}</h1>
            <nav aria-label="Sections"><a href="#overview">Overview</a>
            <a href="#findings">Findings</a> <a href="#plots">Map and plots</a> <a href="#figures">Figures</a>
            <a href="#inputs">Inputs</a> <a href="#limits">What was not checked</a></nav></header><main>
            """);
        var findings = new HtmlFindings(report, html);
        WriteVerdict(findings);
        new HtmlOverview(report, findings, html).Write();
        findings.Write();
        WritePlots();
        WriteFigures();
        WriteProvenance();
        html.Write($"""</main><footer class="meta">Made by {Report.ToolName} {Report.ToolVersion} from the submission with SHA-256 <code>{report.Sha256}</code>.</footer></body></html>""");
    }

    private void WriteVerdict(HtmlFindings findings)
    {
        html.Write($"""<section class="verdict {report.Verdict.Word()}" aria-labelledby="verdict"><h2 id="verdict">Verdict: {report.Verdict.Word().Replace("s-r", "s r", StringComparison.Ordinal)}</h2><p>{Phrases.Verdict(report)}</p>""");
        html.Write($"<ul>{report.Assessment.Standards.Select(standard => Markup.Of($"<li>{standard.Pack.Name}, version {standard.Pack.Version}: <strong>{report.VerdictOf(standard).Word()}</strong></li>"))}</ul>");
        if (report.Waived.Any())
            html.Write($"""<h3>Waivers</h3><ul class="summary">{report.Waived.Select(findings.Summary)}</ul>""");
        html.Write($"</section>");
    }

    private void WritePlots()
    {
        html.Write($"""<section aria-labelledby="plots"><h2 id="plots">Map and plots</h2>""");
        var maps = new SvgMap(report).Figures().ToList();
        maps.ForEach(html.Write);

        // The plots of whole rounds come first, so that a project with hundreds of units still shows them.
        var plots = report.Assessment.Plots.OrderBy(plot => plot.Subject.Contains("/unit:", StringComparison.Ordinal)).ToList();
        foreach (var subject in plots.Take(MostPlots).GroupBy(plot => plot.Subject))
            html.Write($"""<h3>{subject.Key}</h3><div class="plots">{subject.Select(Figure)}</div>""");
        if (plots.Count > MostPlots)
            html.Write($"<p>{plots.Count - MostPlots} more plots are left out.</p>");
        foreach (ResultTable table in report.Assessment.Tables)
        {
            html.Write($"<h3>{table.Title} ({table.Subject})</h3>");
            html.Table(table.Title, table.Columns, table.Rows.Select(row => row.Select(cell => cell is null ? "" : Phrases.Cell(cell))), "numbers");
        }

        html.Write($"{(plots.Count + maps.Count == 0 ? Markup.Of($"<p>The submission has no data to draw.</p>") : default)}</section>");

        static Markup Figure(Plot plot) => $"<figure>{new SvgPlot(plot).Draw()}<figcaption><strong>{plot.Title}.</strong> {plot.Caption}</figcaption></figure>";
    }

    private void WriteFigures()
    {
        html.Write($"""<section aria-labelledby="figures"><h2 id="figures">Reported and recomputed figures</h2>""");
        var subjects = FigureRow.All(report).GroupBy(row => row.Subject)
            .OrderByDescending(subject => subject.Any(row => row.Differs)).ThenByDescending(subject => subject.Any(row => row.Reported is not null)).ThenBy(subject => subject.Key.Contains('/', StringComparison.Ordinal)).ToList();

        // Hundreds of parcels or plots with two figures each read better as one table.
        var (own, small) = (subjects.FindAll(subject => !IsSmallPart(subject)), subjects.FindAll(IsSmallPart));
        foreach (var subject in own.Take(MostSubjects))
            Table(subject.Key, subject.Any(row => row.Reported is not null), subject, row => row.Name);
        if (small.Count > 0)
            Table("Parcels and plots", small.SelectMany(subject => subject).Any(row => row.Differs), small.Take(MostSubjects).SelectMany(subject => subject), row => $"{row.Subject} {row.Name}");
        if (Math.Max(0, own.Count - MostSubjects) + Math.Max(0, small.Count - MostSubjects) is > 0 and var left)
            html.Write($"<p>The figures of {left} more subjects are in the JSON and XLSX reports.</p>");
        html.Write($"{(subjects.Count == 0 ? Markup.Of($"<p>No figure is reported, and none can be computed.</p>") : default)}</section>");

        static bool IsSmallPart(IGrouping<string, FigureRow> subject) => subject.Key.Contains('/', StringComparison.Ordinal) && subject.Count() <= 2 && !subject.Key.Contains("/scenario:", StringComparison.Ordinal);

        void Table(string title, bool isOpen, IEnumerable<FigureRow> rows, Func<FigureRow, string> name)
        {
            html.Write($"<details {(isOpen ? "open" : "")}><summary>{title}</summary>");
            html.Table(title, ["Figure", "Reported", "Recomputed", "Comparison"], rows.OrderBy(row => row.Reported is null).Select(row =>
                new[] { name(row) + (row.Unit == "" ? "" : $" ({row.Unit})"), Phrases.Of(row.Reported), Phrases.Of(row.Recomputed), row.Comparison }), "numbers figures");
            html.Write($"</details>");
        }
    }

    private void WriteFileAccount()
    {
        var files = new FileAccount(report.Assessment);
        if (report.Assessment.IsGuessed)
            html.Write($"<p>{FileAccount.Guessed}</p>");
        Table(FileAccount.TakenTitle, ["File", "Taken for"], [.. files.Taken.Select(use => new[] { use.File, use.Why })]);
        Table(FileAccount.JoinsTitle, FileAccount.JoinColumns, files.Joins);
        Table(FileAccount.UnusedTitle, ["File", "Why"], [.. files.Unused.Select(use => new[] { use.File, use.Why })]);
        if (report.Assessment.Readings.Count > 0)
            html.Write($"<h3>Each file's columns and units</h3>");

        void Table(string title, string[] columns, IReadOnlyList<string[]> rows)
        {
            if (rows.Count == 0)
                return;
            html.Write($"<h3>{title}</h3>");
            html.Table(title, columns, rows, "files");
        }
    }

    private void WriteProvenance()
    {
        html.Write($"""<section aria-labelledby="inputs"><h2 id="inputs">How each input was read</h2>""");
        WriteFileAccount();
        foreach (var reading in report.Assessment.Readings)
        {
            var facts = Phrases.Of(reading).Select(fact => Markup.Of($"<dt>{fact.Label}</dt><dd>{fact.Value}</dd>"));
            html.Write($"<details {(report.Assessment.Readings.Count <= MostOpenReadings ? "open" : "")}><summary>{reading.File}</summary><dl>{facts}</dl></details>");
        }

        html.Write($"<h3>Digests (SHA-256)</h3><dl>{Phrases.Digests(report).Select(digest => Markup.Of($"<dt>{digest.Of}</dt><dd><code>{digest.Sha256}</code></dd>"))}</dl></section>");
        html.Write($"""<section aria-labelledby="limits"><h2 id="limits">What was not checked</h2><ul>{Phrases.NotChecked(report).Select(note => Markup.Of($"<li>{note}</li>"))}</ul></section>""");
    }
}
