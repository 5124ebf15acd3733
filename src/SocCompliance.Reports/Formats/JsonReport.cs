using System.Text.Json;
using SocCompliance.Checking;
using SocCompliance.Checking.Claims;
using SocCompliance.Formats;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Reports.Formats;

/// <summary>The report for programs. Its keys are a promise: add, and never rename or remove.</summary>
internal static class JsonReport
{
    public static void Write(Report report, Stream output) => JsonWriting.Document(output, json =>
        {
            Assessment assessment = report.Assessment;
            json.WriteStartObject();
            json.WriteNumber("formatVersion", Report.FormatVersion);
            json.Object("tool", () =>
            {
                json.WriteString("name", Report.ToolName);
                json.WriteString("version", Report.ToolVersion);
            });
            json.Object("submission", () =>
            {
                json.WriteString("name", assessment.ProjectName);
                json.WriteString("sha256", report.Sha256);
                json.WriteBoolean("guessed", assessment.IsGuessed);
                var uses = assessment.FileUses.ToDictionary(use => use.File);
                json.Objects("files", assessment.Files, file =>
                {
                    json.WriteString("path", file.Path);
                    json.WriteString("sha256", file.Sha256);
                    json.WriteBoolean("used", uses[file.Path].IsUsed);
                    json.WriteString("why", uses[file.Path].Why);
                });
            });
            json.Objects("standards", assessment.Standards, standard =>
            {
                WritePack(json, standard);
                json.WriteString("verdict", report.VerdictOf(standard).Word());
            });
            json.Object("dataRules", () => WritePack(json, assessment.Data));
            json.WriteString("verdict", report.Verdict.Word());
            json.WriteNumber("waivers", report.Waived.Count());
            json.Optional("switchedOff", report.SwitchedOff.ToList());
            json.Objects("lapsedDecisions", report.Lapsed, decision =>
            {
                json.WriteString("rule", decision.Rule);
                json.Optional("subject", decision.Subject);
                WriteDecision(json, decision);
            });
            json.Objects("claims", assessment.Claims, claim => WriteClaim(json, claim));
            json.Objects("findings", report.Findings, finding =>
            {
                WriteFinding(json, finding);
                if (report.DecisionOn(finding) is not { } decision)
                    return;
                json.Object("decision", () => WriteDecision(json, decision));
            });
            json.Object("metrics", () =>
            {
                foreach (var (subject, metrics) in assessment.Metrics.BySubject)
                    json.Object(subject, () =>
                        metrics
                            .ToList()
                            .ForEach(metric =>
                                json.Optional(metric.Key, (object?)metric.Value.List ?? metric.Value.Value)
                            )
                    );
            });
            WriteFiledReports(json, assessment);
            json.Objects("tables", assessment.Tables, table =>
            {
                json.WriteString("subject", table.Subject);
                json.WriteString("title", table.Title);
                json.Optional("columns", table.Columns);
                json.Optional("rows", table.Rows);
            });
            json.Objects("inputs", assessment.Readings, reading => WriteReading(json, reading));
            json.Objects("joins", assessment.Joins, join => WriteJoin(json, join));
            json.WriteEndObject();
        });

    private static void WriteFiledReports(Utf8JsonWriter json, Assessment assessment)
    {
        json.Objects("reportedFigures", assessment.Study.Submission.Reports.Figures, figure =>
        {
            json.WriteString("subject", figure.Subject);
            json.WriteString("name", figure.Name);
            json.WriteNumber("value", figure.Number!.Value);
            json.WriteNumber("rounding", figure.Number.Rounding);
            json.Optional("round", figure.Round);
            json.WriteString("file", figure.File);
            json.Optional("page", figure.Page);
            json.WriteString("quote", figure.Quote);
        });
        json.Objects("otherVersions", assessment.OtherVersions, named =>
        {
            json.WriteString("file", named.File);
            json.WriteString("standard", named.Standard);
            json.WriteString("version", named.Version);
        });
    }

    private static void WriteDecision(Utf8JsonWriter json, Decision decision)
    {
        json.WriteString("decision", decision.Ruling.Word());
        json.WriteString("by", decision.By);
        json.WriteString("reason", decision.Reason);
    }

    private static void WriteClaim(Utf8JsonWriter json, Claim claim)
    {
        json.WriteString("standard", claim.Standard);
        json.WriteString("summary", new ClaimWords(claim).Headline);
        json.Optional("fromRound", claim.Period?.From.Id);
        json.Optional("toRound", claim.Period?.To.Id);
        foreach (var figure in claim.Figures())
            json.Optional(figure.Name, figure.Metric.Value);
        if (claim.SupportedTCO2e is var (least, most))
            json.Optional("supportedTCO2e", new List<double?> { least, most });
    }

    private static void WriteJoin(Utf8JsonWriter json, JoinReading join)
    {
        json.WriteString("key", join.Key);
        json.Optional("files", join.Files);
        json.Optional("joinedFiles", join.JoinedFiles);
        json.Object("on", () => join.On.ToList().ForEach(pair => json.WriteString(pair.Key, pair.Value)));
        json.WriteNumber("rows", join.Rows);
        json.WriteNumber("matchedRows", join.MatchedRows);
        json.Optional("columns", join.Columns);
    }

    private static void WritePack(Utf8JsonWriter json, PackFindings pack)
    {
        json.WriteString("id", pack.Id);
        json.WriteString("name", pack.Pack.Name);
        json.WriteString("version", pack.Pack.Version);
        json.WriteString("rulesSha256", pack.Pack.Sha256);
        if (pack.Pack.Changes.Count > 0)
            json.Object("changedRules", () =>
                pack.Pack.Changes.ToList().ForEach(change => json.WriteString(change.Key, change.Value.Word()))
            );
        json.Optional("notes", pack.Pack.Notes);
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("rule", finding.Rule);
        json.WriteString("subject", finding.Subject);
        json.WriteString("status", finding.Status.Word());
        json.WriteString("basis", finding.Basis.Word());
        json.WriteString("clause", finding.Clause);
        json.WriteString("title", finding.Title);
        json.WriteString("message", finding.Message);
        json.Optional("remedy", finding.Remedy);
        json.Optional("test", finding.Test);
        if (finding.Values.Count > 0)
            json.Object("values", () =>
                finding.Values.ToList().ForEach(value => json.Optional(value.Name, value.Value))
            );
        json.Optional("evidence", finding.Evidence?.Reference);
        if (finding.Suggestions.Count > 0)
            json.Optional("suggestedEvidence", finding.Suggestions);
        json.Optional("interpretation", finding.Interpretation);
        json.Objects("locations", finding.Locations.Take(Finding.MostLocations), location =>
        {
            json.WriteString("file", location.File);
            json.Optional("row", location.Row);
            json.Optional("page", location.Page);
            json.Optional("quote", location.Quote);
            json.Optional("id", location.Id);
            json.Optional("detail", location.Detail);
        });
        json.WriteNumber("locationCount", finding.Locations.Count);
    }

    private static void WriteReading(Utf8JsonWriter json, InputReading reading)
    {
        json.WriteString("key", reading.Key);
        json.WriteString("file", reading.File);
        json.WriteString("format", reading.Format);
        json.Optional("sheet", reading.Sheet);
        json.Optional("layer", reading.Layer);
        json.Optional("encoding", reading.Encoding);
        json.Optional("separator", reading.Separator);
        json.Optional("decimalMark", reading.DecimalMark);
        json.Optional("dateOrder", reading.DateOrder);
        json.Optional("crs", reading.Crs);
        json.Optional("headerRow", reading.HeaderRow);
        json.Objects("columns", reading.Columns, column =>
        {
            json.WriteString("name", column.Name);
            json.WriteString("header", column.Header);
            json.Optional("unit", column.Unit);
        });
        json.Optional("ignoredColumns", reading.IgnoredColumns);
        json.Optional("rowsUsed", reading.RowsUsed);
        json.Optional("rowsSkipped", reading.RowsSkipped);
        if (reading.Changes.Count > 0)
            json.Object("changed", () =>
                reading.Changes.ToList().ForEach(change => json.WriteNumber(change.Key, change.Count))
            );
        json.Optional("notes", reading.Notes);
    }
}
