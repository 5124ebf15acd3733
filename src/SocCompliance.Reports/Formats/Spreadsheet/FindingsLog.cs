using System.Security.Cryptography;
using System.Text;
using SocCompliance.Checking.Results;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Spreadsheet;

/// <summary>The findings log as auditors keep one. It has no remedies, because an auditor may not advise.</summary>
internal static class FindingsLog
{
    private const int LocationsInLog = 5;

    public static void Write(Report report, Stream output)
    {
        var requests = report
            .Findings.Where(finding => finding.Status <= Status.Review)
            .OrderBy(finding => finding.Status)
            .ToList();
        var standards = report
            .Packs.SelectMany(pack => pack.Findings.Select(finding => (finding.Rule, pack.Id)))
            .Distinct()
            .ToDictionary();
        XlsxWriter.Write(
            output,
            [
                new Sheet(
                    "Findings log",
                    [
                        ("Number", 15),
                        ("Type", 16),
                        ("Status", 9),
                        ("Standard", 14),
                        ("Clause", 12),
                        ("Rule", 24),
                        ("Subject", 22),
                        ("Requirement", 34),
                        ("Finding", 60),
                        ("Rows", 40),
                        ("Decision", 34),
                        ("Response", 40),
                        ("Closing", 30),
                    ],
                    requests.Select(finding =>
                        new object?[]
                        {
                            NumberOf(finding),
                            finding.Status == Status.Fail ? "Corrective action request" : "Clarification request",
                            finding.Status.Word(),
                            standards[finding.Rule],
                            finding.Clause,
                            finding.Rule,
                            finding.Subject,
                            finding.Title,
                            finding.Message,
                            RowsOf(finding),
                            report.DecisionOn(finding)?.InWords,
                            ThreadOf(report, finding),
                            null,
                        }
                    )
                ),
                new Sheet(
                    "Summary",
                    [("Item", 44), ("Value", 110)],
                    Summary(report).Select(entry => new object?[] { entry.Item, entry.Value })
                ),
                new Sheet(
                    "All findings",
                    [
                        ("Status", 14),
                        ("Standard", 14),
                        ("Clause", 12),
                        ("Rule", 26),
                        ("Subject", 24),
                        ("Basis", 12),
                        ("Requirement", 44),
                        ("Finding", 80),
                        ("Decision", 34),
                    ],
                    report.Findings.Select(f =>
                        new object?[]
                        {
                            f.Status.Word(),
                            standards[f.Rule],
                            f.Clause,
                            f.Rule,
                            f.Subject,
                            f.Basis.Word(),
                            f.Title,
                            f.Message,
                            report.DecisionOn(f)?.InWords,
                        }
                    )
                ),
                new Sheet(
                    "Metrics",
                    [
                        ("Subject", 32),
                        ("Figure", 26),
                        ("Unit", 12),
                        ("Reported", 14),
                        ("Recomputed", 14),
                        ("Comparison", 14),
                    ],
                    FigureRow
                        .All(report)
                        .Select(row =>
                            new object?[]
                            {
                                row.Subject,
                                row.Name,
                                row.Unit,
                                Cell(row.Reported),
                                Cell(row.Recomputed),
                                row.Comparison,
                            }
                        )
                ),
                new Sheet(
                    "Offending rows",
                    [
                        ("Number", 15),
                        ("Rule", 26),
                        ("Subject", 24),
                        ("File", 22),
                        ("Row", 8),
                        ("Id", 18),
                        ("Detail", 70),
                    ],
                    report
                        .Findings.Where(finding => finding.Status < Status.Pass)
                        .OrderBy(finding => finding.Status)
                        .SelectMany(finding =>
                            NumberOf(finding) is var number
                                ? finding.Locations.Select(location =>
                                    new object?[]
                                    {
                                        number,
                                        finding.Rule,
                                        finding.Subject,
                                        location.File,
                                        location.Row ?? location.Page,
                                        location.Id,
                                        location.Detail,
                                    }
                                )
                                : []
                        )
                ),
                .. RecordOf(report),
            ]
        );
    }

    /// <summary>
    /// The number depends only on the rule and the subject, so a request keeps its number in every version of a
    /// submission.
    /// </summary>
    private static string? NumberOf(Finding finding) =>
        finding.Status > Status.Review
            ? null
            : $"{(finding.Status == Status.Fail ? "CAR" : "CL")}-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{finding.Rule}@{finding.Subject}")), 0, 4)}";

    private static string? ThreadOf(Report report, Finding finding) =>
        report.Record.Where(line => (line.Rule, line.Subject) == (finding.Rule, finding.Subject)).ToList()
            is { Count: > 0 } lines
            ? string.Join('\n', lines.Select(line => $"{line.By}: {line.Text}"))
            : null;

    private static Sheet[] RecordOf(Report report) =>
        report.Record.Count == 0
            ? []
            :
            [
                new Sheet(
                    "Audit record",
                    [.. AuditLine.Columns.Zip([20, 26, 20, 34, 80])],
                    report.Record.Select(line => line.Cells())
                ),
            ];

    private static string RowsOf(Finding finding) =>
        string.Join('\n', finding.Locations.Take(LocationsInLog).Select(Phrases.Of))
        + (
            finding.Locations.Count > LocationsInLog
                ? $"\nand {finding.Locations.Count - LocationsInLog} more, on the sheet of offending rows"
                : ""
        );

    private static object? Cell(Metric? metric) => metric?.List is null ? metric?.Value : Phrases.Of(metric);

    private static IEnumerable<(string Item, string Value)> FilesOf(FileAccount files) =>
        [
            .. files.Taken.Select(use => ($"What {use.File} was taken for", use.Why)),
            .. files.Joins.Select(join => ($"Joined to {join[0]}", FileAccount.InWords(join))),
            .. files.Unused.Select(use => ($"Not used: {use.File}", use.Why)),
        ];

    private static IEnumerable<(string Item, string Value)> Summary(Report report) =>
        [
            ("Submission", report.Assessment.ProjectName),
            ("Verdict", $"{Phrases.Qualified(report)}. {Phrases.Verdict(report)}"),
            .. report.Assessment.Standards.Select(standard =>
                ($"{standard.Pack.Name}, version {standard.Pack.Version}", report.VerdictOf(standard).Word())
            ),
            .. from claim in report.Assessment.Claims
            let words = new ClaimWords(claim)
            select ($"{ClaimWords.Title} ({claim.Standard})", $"{words.Headline} {words.Detail}".TrimEnd()),
            .. report.Waived.Select(finding =>
                ($"Waiver: {finding.Rule} on {finding.Subject}", report.DecisionOn(finding)!.InWords)
            ),
            .. report.Assessment.Readings.Select(reading =>
                ($"How {reading.File} was read", Phrases.InOneLine(reading))
            ),
            .. FilesOf(new FileAccount(report.Assessment)),
            .. Phrases.Digests(report).Select(digest => ($"SHA-256 of {digest.Of}", digest.Sha256)),
            .. Phrases.NotChecked(report).Select(note => ("Not checked", note)),
        ];
}
