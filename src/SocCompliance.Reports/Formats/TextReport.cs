using SocCompliance.Rules.Findings;
using SocCompliance.Standards;

namespace SocCompliance.Reports.Formats;

/// <summary>The report for a terminal: the figures and the open findings, and the verdict last, where the eye rests.</summary>
/// <param name="report">What to write.</param>
/// <param name="terminal">Where to write it.</param>
/// <param name="showAll">Whether to list passes and rules that do not apply, and every subject's figures.</param>
internal sealed class TextReport(Report report, Terminal terminal, bool showAll)
{
    private const int Margin = 10;
    private const int LocationsShown = 5;
    private const int SubjectsShown = 16;
    private const int MissingShown = 15;

    public void Write()
    {
        terminal.Line(report.Assessment.ProjectName, style: Terminal.Bold);
        terminal.Line($"{Report.ToolName} {Report.ToolVersion}, submission SHA-256 {report.Sha256}", style: Terminal.Dim);
        WriteInputs();
        WriteFigures();
        foreach (PackFindings pack in report.Packs)
            WriteFindings(pack);
        WriteNextSteps();
        WriteVerdict();
    }

    private static string StyleOf(Status status) => status switch
    {
        Status.Fail => Terminal.Red,
        Status.Missing => Terminal.Magenta,
        Status.Review => Terminal.Cyan,
        Status.Warning => Terminal.Yellow,
        Status.Pass => Terminal.Green,
        _ => Terminal.Dim,
    };

    private void Heading(string text)
    {
        terminal.Blank();
        terminal.Line(text, style: Terminal.Bold);
    }

    private void WriteInputs()
    {
        if (report.Assessment.Readings.Count > 0)
            Heading("How the files were read");
        foreach (var reading in report.Assessment.Readings)
        {
            terminal.Line(reading.File, 2);
            terminal.Line(Phrases.InOneLine(reading), 4, Terminal.Dim);
        }
    }

    private void WriteFigures()
    {
        var subjects = report.Assessment.Metrics.BySubject.ToList();
        if (subjects.Count > 0)
            Heading("Recomputed figures");

        // Parts of a round can number thousands, so they give way to the rounds and the totals.
        var shown = showAll || subjects.Count <= SubjectsShown ? subjects : [.. subjects.Where(entry => !entry.Subject.Contains('/', StringComparison.Ordinal))];
        foreach (var (subject, metrics) in shown)
        {
            terminal.Line(subject, 2);
            terminal.Line(string.Join("  ", metrics.Where(metric => showAll || metric.Value.List is null).Select(metric => $"{metric.Key}={Phrases.Of(metric.Value)}")), 4, Terminal.Dim);
        }

        if (shown.Count < subjects.Count)
            terminal.Line($"and {subjects.Count - shown.Count} more subjects (--all shows them)", 2, Terminal.Dim);
        foreach (ResultTable table in report.Assessment.Tables)
        {
            Heading($"{table.Title} ({table.Subject})");
            terminal.Table([table.Columns, .. table.Rows.Select(row => row.Select(cell => cell is null ? "" : Phrases.Cell(cell)))], 2);
        }
    }

    private void WriteFindings(PackFindings pack)
    {
        Heading($"{pack.Pack.Name}, version {pack.Pack.Version}");
        terminal.Line(Phrases.Counts(pack.Findings));
        foreach (string note in pack.Pack.Notes)
            terminal.Line(note, style: Terminal.Dim);

        // In a new bundle most rules wait on a few inputs, and their findings would bury the figures.
        var waiting = pack.Findings.Where(finding => !showAll && finding is { Status: Status.Missing, Locations.Count: 0 } && report.DecisionOn(finding) is null).ToHashSet();
        if (waiting.Count <= MissingShown)
            waiting.Clear();
        foreach (Finding finding in pack.Findings.Where(finding => showAll || (finding.Status < Status.Pass && !waiting.Contains(finding))).OrderBy(finding => finding.Status))
        {
            terminal.Blank();
            string label = finding.Status == Status.NotApplicable ? "N/A" : finding.Status.Word().ToUpperInvariant();
            terminal.Line(finding.Title, Margin, Terminal.Bold, label, StyleOf(finding.Status));
            terminal.Line(Phrases.Origin(finding), Margin, Terminal.Dim);
            terminal.Line(finding.Message, Margin);
            int shown = showAll ? Finding.MostLocations : LocationsShown;
            foreach (var location in finding.Locations.Take(shown))
                terminal.Line(Phrases.Of(location), Margin + 2, label: "-".PadLeft(Margin + 1));
            if (finding.Locations.Count > shown)
                terminal.Line($"and {finding.Locations.Count - shown} more", Margin + 2, Terminal.Dim);
            if (finding.Remedy is { } remedy)
                terminal.Line($"Remedy: {remedy}", Margin);
            if (report.DecisionOn(finding) is { } decision)
                terminal.Line(decision.InWords, Margin, Terminal.Bold);
        }

        if (waiting.Count == 0)
            return;
        terminal.Blank();
        terminal.Line($"{waiting.Count} findings wait on something to be supplied; --all shows what each needs", Margin, Terminal.Bold, "MISSING", Terminal.Magenta);
        terminal.Line(string.Join(", ", waiting.DistinctBy(finding => finding.Rule).Select(finding => $"{finding.Rule} ({finding.Clause})")), Margin, Terminal.Dim);
    }

    private void WriteNextSteps()
    {
        var steps = NextSteps.Of(report);
        if (steps.Count > 0)
            Heading(NextSteps.Title);
        foreach (var (number, step) in steps.Index())
            terminal.Line(step, 5, label: $"{number + 1,3}.");
    }

    private void WriteVerdict()
    {
        terminal.Blank();
        if (report.Assessment.Standards.Count > 1)
        {
            foreach (PackFindings standard in report.Assessment.Standards)
                terminal.Line($"{standard.Id}: {report.VerdictOf(standard).Word()}");
        }

        terminal.Line($"Verdict: {report.Verdict.Word()}", style: report.Verdict switch
        {
            Verdict.NonCompliant => Terminal.Red,
            Verdict.Incomplete => Terminal.Magenta,
            Verdict.NeedsReview => Terminal.Cyan,
            _ => Terminal.Green,
        });
        terminal.Line($"{Phrases.Verdict(report)}{(showAll ? "" : " --all lists every finding.")}");
    }
}
