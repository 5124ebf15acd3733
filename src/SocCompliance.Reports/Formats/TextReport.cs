using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;

namespace SocCompliance.Reports.Formats;

/// <summary>
/// The report for a terminal: the figures and the open findings, and the verdict last, so that it stays on screen.
/// </summary>
/// <param name="report">What to write.</param>
/// <param name="terminal">Where to write it.</param>
/// <param name="showAll">Whether to give every finding in full, and every figure.</param>
internal sealed class TextReport(Report report, Terminal terminal, bool showAll)
{
    private const int Margin = 10;
    private const int LocationsShown = 5;
    private const int FilesShown = 10;

    public void Write()
    {
        terminal.Line(report.Assessment.ProjectName, style: Terminal.Bold);
        terminal.Line(
            $"{Report.ToolName} {Report.ToolVersion}, submission SHA-256 {report.Sha256}",
            style: Terminal.Dim
        );
        WriteClaims();
        WriteKeyFigures();
        if (showAll)
            WriteEveryFigure();
        var open = new OpenFindings(report);
        foreach (FindingGroup group in open.Groups)
            WriteFindings(group);
        WriteAbsentInputs(AbsentInputs.Of(open.Waiting, report.Assessment));
        if (showAll)
            WriteOtherFindings(open);
        WriteTables();
        WriteInputs();
        WriteRules();
        WriteVerdict();
    }

    private static string StyleOf(Status status) =>
        status switch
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
        var files = new FileAccount(report.Assessment);
        WriteUses(FileAccount.TakenTitle, files.Taken);
        if (files.Taken.Count > 0)
            terminal.Line(
                $"{FileAccount.Guessed}{(showAll ? "" : " --all lists each file's columns.")}",
                2,
                Terminal.Dim
            );
        if (showAll || !report.Assessment.IsGuessed)
            WriteReadings();
        if (files.Joins.Count > 0)
            Heading(FileAccount.JoinsTitle);
        foreach (var table in files.Joins.GroupAdjacent(join => join[0]))
        {
            terminal.Line(table.Key, 2);
            foreach (string[] join in table.Items)
                terminal.Line(FileAccount.InWords(join), 6, Terminal.Dim, "    +");
        }

        WriteUses(FileAccount.UnusedTitle, files.Unused);
    }

    private void WriteReadings()
    {
        if (report.Assessment.Readings.Count > 0)
            Heading("How the files were read");
        foreach (var reading in report.Assessment.Readings)
        {
            terminal.Line(reading.File, 2);
            terminal.Line(Phrases.InOneLine(reading), 4, Terminal.Dim);
        }
    }

    /// <summary>Files with the same description share one line, which keeps a folder of photographs short.</summary>
    private void WriteUses(string title, IReadOnlyList<FileUse> uses)
    {
        if (uses.Count > 0)
            Heading(title);
        foreach (var alike in uses.GroupBy(use => use.Why))
        {
            terminal.Line(alike.Key, 2);
            int shown = showAll ? int.MaxValue : FilesShown;
            foreach (FileUse use in alike.Take(shown))
                terminal.Line(use.File, 4, Terminal.Dim);
            if (alike.Count() > shown)
                terminal.Line($"and {alike.Count() - shown} more", 4, Terminal.Dim);
        }
    }

    private void WriteClaims()
    {
        foreach (var claim in report.Assessment.Claims)
        {
            var words = new ClaimWords(claim);
            Heading($"{ClaimWords.Title} ({claim.Standard})");
            terminal.Line(words.Headline, 2);
            if (words.Detail is { } detail)
                terminal.Line(detail, 2, Terminal.Dim);
        }
    }

    private void WriteKeyFigures()
    {
        var figures = new KeyFigures(report.Assessment);
        var tables = figures.Tables.ToList();
        Heading(KeyFigures.Title);
        foreach (var (number, table) in tables.Index())
        {
            if (number > 0)
                terminal.Blank();
            terminal.Table([table.Columns, .. table.Rows], 2);
        }

        if ((tables.Count == 0 ? KeyFigures.None : figures.Footnote) is { } note)
            terminal.Line(note, 2, Terminal.Dim);
    }

    private void WriteEveryFigure()
    {
        if (report.Assessment.Metrics.BySubject.Any())
            Heading("Every figure");
        foreach (var (subject, metrics) in report.Assessment.Metrics.BySubject)
        {
            terminal.Line(subject, 2);
            var figures = metrics.Select(metric => $"{metric.Key}={Phrases.Of(metric.Value)}");
            terminal.Line(string.Join("  ", figures), 4, Terminal.Dim);
        }
    }

    private void WriteTables()
    {
        foreach (ResultTable table in report.Assessment.Tables)
        {
            Heading($"{table.Title} ({table.Subject})");
            terminal.Table(
                [
                    table.Columns,
                    .. table.Rows.Select(row => row.Select(cell => cell is null ? "" : Phrases.Cell(cell))),
                ],
                2
            );
        }
    }

    private void WriteFindings(FindingGroup group)
    {
        if (group.Findings.Count > 0)
            Heading(group.Title);
        foreach (var (number, finding) in group.Findings.Index())
        {
            if (number > 0)
                terminal.Blank();
            WriteFinding(finding);
        }
    }

    private void WriteFinding(Finding finding)
    {
        string label = finding.Status == Status.NotApplicable ? "N/A" : finding.Status.Word().ToUpperInvariant();
        var lead = FindingLead.Of(finding);
        terminal.Line(lead.Headline, Margin, Terminal.Bold, label, StyleOf(finding.Status));
        if (lead.Rest != "")
            terminal.Line(lead.Rest, Margin);
        if (lead.Requirement is { } requirement)
            terminal.Line(requirement, Margin, Terminal.Dim);
        terminal.Line(Phrases.Origin(finding), Margin, Terminal.Dim);
        int shown = showAll ? Finding.MostLocations : LocationsShown;
        WriteLocations(finding.Locations.Take(shown));
        if (finding.Locations.Count > shown)
            terminal.Line($"and {finding.Locations.Count - shown} more", Margin + 2, Terminal.Dim);
        if (finding.Remedy is { } remedy)
            terminal.Line($"Remedy: {remedy}", Margin);
        if (report.DecisionOn(finding) is { } decision)
            terminal.Line(decision.InWords, Margin, Terminal.Bold);
    }

    /// <summary>A long path is given once, above its rows.</summary>
    private void WriteLocations(IEnumerable<Location> locations)
    {
        string dash = "-".PadLeft(Margin + 1);
        foreach (var (file, rows) in locations.GroupAdjacent(location => location.File))
        {
            bool isHeaded = rows.Count > 1 && FileNames.Short(file) != file;
            if (isHeaded)
                terminal.Line($"In {file}:", Margin);
            foreach (Location location in rows)
                terminal.Line(
                    Phrases.Of(isHeaded ? location with { File = "" } : location).TrimStart(' ', ':'),
                    Margin + 2,
                    label: dash
                );
        }
    }

    private void WriteAbsentInputs(List<AbsentInput> inputs)
    {
        if (inputs.Count > 0)
            Heading(AbsentInputs.Title);
        foreach (var (number, input) in inputs.Index())
            terminal.Line(input.InWords, 5, label: $"{number + 1, 3}.");
    }

    private void WriteOtherFindings(OpenFindings open)
    {
        WriteFindings(new FindingGroup("What waits", open.Waiting));
        foreach (PackFindings pack in report.Packs)
        {
            var settled = pack.Findings.Where(each => each.Status >= Status.Pass).OrderBy(each => each.Status);
            WriteFindings(new FindingGroup($"{pack.Pack.Name}: what passed or does not apply", [.. settled]));
        }
    }

    private void WriteRules()
    {
        Heading("What was checked");
        foreach (PackFindings pack in report.Packs)
        {
            terminal.Line($"{pack.Pack.Name}, version {pack.Pack.Version}: {Phrases.Counts(pack.Findings)}", 2);
            if (pack.Pack.Notes.Count > 0)
                terminal.Line(string.Join(' ', pack.Pack.Notes), 4, Terminal.Dim);
        }
    }

    private void WriteVerdict()
    {
        terminal.Blank();
        if (report.Assessment.Standards.Count > 1)
        {
            foreach (PackFindings standard in report.Assessment.Standards)
                terminal.Line($"{standard.Id}: {report.VerdictOf(standard).Word()}");
        }

        terminal.Line(
            $"Verdict: {Phrases.Qualified(report)}",
            style: report.Verdict switch
            {
                Verdict.NonCompliant => Terminal.Red,
                Verdict.Incomplete => Terminal.Magenta,
                Verdict.NeedsReview => Terminal.Cyan,
                _ => Terminal.Green,
            }
        );
        terminal.Line(Phrases.Verdict(report) + (showAll ? "" : " --all lists every finding and figure."));
    }
}
