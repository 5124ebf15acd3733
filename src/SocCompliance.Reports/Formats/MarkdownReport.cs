using SocCompliance.Checking;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Findings;
using static SocCompliance.Reports.Formats.Markdown;

namespace SocCompliance.Reports.Formats;

/// <summary>The report for a ticket or an annex: the open findings in full, and the rest in tables.</summary>
internal sealed class MarkdownReport(Report report, TextWriter page)
{
    private const int LocationsShown = 10;

    public void Write()
    {
        page.Write($"# Findings: {Escape(report.Assessment.ProjectName)}\n");
        Paragraph($"**Verdict: {Phrases.Qualified(report)}.** {Phrases.Verdict(report)}");
        Table(
            ["Standard", "Version", "Verdict"],
            report.Assessment.Standards.Select(standard =>
                new[] { standard.Pack.Name, standard.Pack.Version, report.VerdictOf(standard).Word() }
            )
        );
        foreach (Finding finding in report.Waived)
            Paragraph(
                $"**Waiver:** {Escape($"{finding.Rule} on {finding.Subject}. {report.DecisionOn(finding)!.InWords}")}"
            );
        WriteClaims();
        WriteKeyFigures();
        var open = new OpenFindings(report);
        foreach (FindingGroup group in open.Groups)
            WriteFindings(group);
        WriteAbsentInputs(AbsentInputs.Of(open.Waiting, report.Assessment));
        foreach (PackFindings pack in report.Packs)
            WritePasses(pack);

        Paragraph("## Reported and recomputed figures");
        var figures = FigureRow
            .All(report)
            .Where(row => row.Reported is not null || !row.Subject.Contains('/', StringComparison.Ordinal));
        Table(
            ["Subject", "Figure", "Unit", "Reported", "Recomputed", "Comparison"],
            figures.Select(row =>
                new[]
                {
                    row.Subject,
                    row.Name,
                    row.Unit,
                    Phrases.Of(row.Reported),
                    Phrases.Of(row.Recomputed),
                    row.Comparison,
                }
            )
        );
        foreach (ResultTable table in report.Assessment.Tables)
        {
            Paragraph($"### {Escape($"{table.Title} ({table.Subject})")}");
            Table(table.Columns, table.Rows.Select(row => row.Select(cell => cell is null ? "" : Phrases.Cell(cell))));
        }

        WriteFileAccount();
        Paragraph("## How the files were read");
        Table(
            ["File", "Reading"],
            report.Assessment.Readings.Select(reading => new[] { reading.File, Phrases.InOneLine(reading) })
        );
        Paragraph("## Digests");
        Table(["Of", "SHA-256"], Phrases.Digests(report).Select(entry => new[] { entry.Of, entry.Sha256 }));
        Paragraph("## What was not checked");
        Paragraph(string.Join('\n', Phrases.NotChecked(report).Select(note => $"- {Escape(note)}")));
    }

    private void WriteFileAccount()
    {
        var files = new FileAccount(report.Assessment);
        if (files.Taken.Count > 0)
        {
            Paragraph($"## {FileAccount.TakenTitle}");
            Paragraph(Escape(FileAccount.Guessed));
            Table(["File", "Taken for"], files.Taken.Select(use => new[] { use.File, use.Why }));
        }

        if (files.Joins.Count > 0)
        {
            Paragraph($"## {FileAccount.JoinsTitle}");
            Table(FileAccount.JoinColumns, files.Joins);
        }

        if (files.Unused.Count > 0)
        {
            Paragraph($"## {FileAccount.UnusedTitle}");
            Table(["File", "Why"], files.Unused.Select(use => new[] { use.File, use.Why }));
        }
    }

    private void WriteClaims()
    {
        foreach (var claim in report.Assessment.Claims)
        {
            var words = new ClaimWords(claim);
            Paragraph($"## {Escape($"{ClaimWords.Title} ({claim.Standard})")}");
            Paragraph($"**{Escape(words.Headline)}** {Escape(words.Detail ?? "")}".TrimEnd());
        }
    }

    private void WriteKeyFigures()
    {
        var figures = new KeyFigures(report.Assessment);
        var tables = figures.Tables.ToList();
        Paragraph($"## {KeyFigures.Title}");
        foreach (FigureTable table in tables)
            Table(table.Columns, table.Rows);
        if ((tables.Count == 0 ? KeyFigures.None : figures.Footnote) is { } note)
            Paragraph(Escape(note));
    }

    private void WriteAbsentInputs(List<AbsentInput> inputs)
    {
        if (inputs.Count == 0)
            return;
        Paragraph($"## {AbsentInputs.Title}");
        Paragraph(string.Join('\n', inputs.Select((input, i) => $"{i + 1}. {Escape(input.InWords)}")));
    }

    private void WriteFindings(FindingGroup group)
    {
        Paragraph($"## {group.Title}");
        foreach (Finding finding in group.Findings)
        {
            var lead = FindingLead.Of(finding);
            Paragraph($"### {finding.Status.Word().ToUpperInvariant()}: {Escape(lead.Headline)}");
            if (lead.Rest != "")
                Paragraph(Escape(lead.Rest));
            Paragraph(Escape($"{lead.Requirement} {Phrases.Origin(finding)}".TrimStart()));
            if (finding.Locations.Count > 0)
            {
                string more =
                    finding.Locations.Count > LocationsShown
                        ? $"\n- and {finding.Locations.Count - LocationsShown} more"
                        : "";
                Paragraph(
                    string.Join(
                        '\n',
                        finding.Locations.Take(LocationsShown).Select(location => $"- {Escape(Phrases.Of(location))}")
                    ) + more
                );
            }

            if (finding.Remedy is { } remedy)
                Paragraph($"Remedy: {Escape(remedy)}");
            if (report.DecisionOn(finding) is { } decision)
                Paragraph($"**Decision.** {Escape(decision.InWords)}");
        }
    }

    private void WritePasses(PackFindings pack)
    {
        Paragraph($"## {Escape(pack.Pack.Name)}");
        Paragraph(
            $"### Passed ({pack.Findings.Count(finding => finding.Status == Status.NotApplicable)} more do not apply)"
        );
        Table(
            ["Rule", "Subject", "Clause", "Finding"],
            pack.Findings.Where(finding => finding.Status == Status.Pass)
                .Select(finding =>
                    new[] { finding.Rule, finding.Subject, finding.Clause, $"{finding.Title}. {finding.Message}" }
                )
        );
    }

    private void Paragraph(string markdown) => page.Write($"\n{markdown}\n");

    private void Table(IReadOnlyList<string> columns, IEnumerable<IEnumerable<string>> rows)
    {
        Paragraph($"| {string.Join(" | ", columns.Select(Escape))} |\n|{string.Concat(columns.Select(_ => "---|"))}");
        foreach (var row in rows)
            page.Write($"| {string.Join(" | ", row.Select(Escape))} |\n");
    }
}
