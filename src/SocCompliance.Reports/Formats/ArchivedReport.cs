using System.Text.Json;
using SocCompliance.Formats.Json;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Reports.Formats.Spreadsheet;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats;

/// <summary>
/// A JSON report in the other formats, for one that the rules in force would no longer give. It has all that the JSON has, and
/// so no plots.
/// </summary>
internal sealed class ArchivedReport
{
    private const string Note =
        "This report is shown as it was stored, under the rules of its day. Plots and maps were not stored with it.";

    private readonly string _title;
    private readonly string _verdict;
    private readonly List<Sheet> _sections;

    public ArchivedReport(JsonElement json)
    {
        var report = new JsonSection(json, "");
        (_title, _verdict) = (report["submission"].Text("name") ?? "", $"Verdict: {report.Text("verdict")}");
        var findings = report
            .Items("findings")
            .OrderBy(finding => Words.Parse<Status>(finding.Text("status")))
            .ToList();
        List<Sheet> sections =
        [
            new("Summary", [("Item", 44), ("Value", 110)], Summary(report)),
            new(
                "Findings",
                [
                    ("Status", 14),
                    ("Rule", 26),
                    ("Subject", 24),
                    ("Clause", 12),
                    ("Finding", 80),
                    ("Rows", 40),
                    ("Decision", 34),
                ],
                findings.Select(RowOf)
            ),
            new(
                "Figures",
                [("Subject", 32), ("Figure", 26), ("Value", 20)],
                report["metrics"]
                    .Entries.SelectMany(subject =>
                        subject.Value.Entries.Select(figure =>
                            new object?[] { subject.Name, figure.Name, Cell(figure.Value) }
                        )
                    )
            ),
            .. report
                .Items("tables")
                .Select(
                    (table, at) =>
                        new Sheet(
                            $"Table {at + 1}",
                            [("Table", 30), .. (table.Texts("columns") ?? []).Select(column => (column, 20))],
                            table
                                .Items("rows")
                                .Select(row =>
                                    (object?[])
                                        [
                                            $"{table.Text("title")} ({table.Text("subject")})",
                                            .. (row.AsItems ?? []).Select(Cell),
                                        ]
                                )
                        )
                ),
            new(
                "Files",
                [("File", 44), ("SHA-256", 70)],
                report["submission"]
                    .Items("files")
                    .Select(file => new object?[] { file.Text("path"), file.Text("sha256") })
            ),
        ];
        _sections = sections.FindAll(section => section.Rows.Any());
    }

    public void Write(string format, Stream output)
    {
        if (format == "xlsx")
        {
            XlsxWriter.Write(output, [.. _sections]);
            return;
        }

        using var text = new StreamWriter(output, leaveOpen: true);
        if (format == "html")
            text.Write(Html().ToString());
        else if (format == "markdown")
            WriteMarkdown(text);
        else
            WriteText(new Terminal(text));
    }

    private static object? Cell(JsonSection value) =>
        value.AsNumber ?? (object?)value.AsText ?? (value.Exists ? value.Element.ToString() : null);

    private static string Shown(object? cell) => cell is null ? "" : Phrases.Cell(cell);

    private static object?[] RowOf(JsonSection finding)
    {
        var rows = finding
            .Items("locations")
            .Select(place => new Location(
                place.Text("file") ?? "",
                (int?)place.Number("row"),
                place.Text("id"),
                place.Text("detail")
            )
            {
                Page = (int?)place.Number("page"),
            });
        JsonSection decision = finding["decision"];
        return
        [
            finding.Text("status"),
            finding.Text("rule"),
            finding.Text("subject"),
            finding.Text("clause"),
            $"{finding.Text("message")} Requirement: {finding.Text("title")}.",
            string.Join("; ", rows.Select(Phrases.Of)),
            decision.Exists ? $"{decision.Text("decision")} by {decision.Text("by")}: {decision.Text("reason")}" : null,
        ];
    }

    private IEnumerable<object?[]> Summary(JsonSection report) =>
        [
            ["Submission", _title],
            ["Verdict", report.Text("verdict")],
            ["Note", Note],
            ["Made by", $"{report["tool"].Text("name")} {report["tool"].Text("version")}"],
            ["SHA-256 of the submission", report["submission"].Text("sha256")],
            .. report
                .Items("standards")
                .Select(standard =>
                    new object?[]
                    {
                        $"{standard.Text("name")}, version {standard.Text("version")}",
                        $"{standard.Text("verdict")}; rules {standard.Text("rulesSha256")}",
                    }
                ),
            .. report.Items("claims").Select(claim => new object?[] { ClaimWords.Title, claim.Text("summary") }),
        ];

    private void WriteText(Terminal terminal)
    {
        terminal.Line(_title);
        foreach (Sheet section in _sections)
        {
            terminal.Blank();
            terminal.Line(section.Name);
            foreach (object?[] row in section.Rows)
                terminal.Line(string.Join(" | ", row.Select(Shown).Where(cell => cell != "")), indent: 2);
        }

        terminal.Blank();
        terminal.Line(_verdict);
    }

    private void WriteMarkdown(TextWriter text)
    {
        text.Write($"# {Markdown.Escape(_title)}\n\n**{_verdict}**\n");
        foreach (Sheet section in _sections)
        {
            text.Write(
                $"\n## {section.Name}\n\n{Row(section.Columns.Select(column => column.Title))}|{string.Concat(section.Columns.Select(_ => "---|"))}\n"
            );
            foreach (object?[] row in section.Rows)
                text.Write(Row(row.Select(Shown)));
        }

        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(Markdown.Escape))} |\n";
    }

    private Markup Html() =>
        $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Findings: {_title}</title><link rel="icon" href="data:,"><style>{Markup.Trusted(
                ReportStylesheet.Text
            )}</style></head>
            <body><main><h1>{_title}</h1><h2>{_verdict}</h2>{_sections.Select(Table)}</main></body></html>
            """;

    private static Markup Table(Sheet section)
    {
        var heads = section.Columns.Select(column => Markup.Of($"<th scope=\"col\">{column.Title}</th>"));
        var rows = section.Rows.Select(row =>
            Markup.Of($"<tr>{row.Select(cell => Markup.Of($"<td>{Shown(cell)}</td>"))}</tr>")
        );
        return $"""<h2>{section.Name}</h2><div class="scroll" role="group" aria-label="{section.Name}" tabindex="0"><table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table></div>""";
    }
}
