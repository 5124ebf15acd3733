using System.Text.Json.Nodes;
using SocCompliance.Checking;
using SocCompliance.Checking.Results;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>A stored JSON report, with what people have added since.</summary>
internal static class AuditedJson
{
    public static byte[] Of(byte[] json, Audit audit)
    {
        if (audit.History.Count + audit.Steps.Count == 0)
            return json;
        JsonNode report = JsonNode.Parse(json)!;
        report["verdict"] = audit.VerdictOf(null).Word();
        foreach (JsonNode? standard in report["standards"]!.AsArray())
            standard!["verdict"] = audit.VerdictOf((string?)standard["id"]).Word();
        if (report["waivers"] is not null)
            report["waivers"] = audit.InForce.Count(entry => entry.Act == Act.Waive);
        JsonArray findings = report["findings"]!.AsArray();
        foreach (OpenFinding own in audit.OwnFindings)
            findings.Add(NodeOf(own));
        var inForce = audit.InForce.ToLookup(entry => (entry.Rule, entry.Subject));
        foreach (JsonNode? finding in findings)
        {
            if (inForce[((string)finding!["rule"]!, (string)finding["subject"]!)].FirstOrDefault() is { } entry)
                finding["decision"] = new JsonObject
                {
                    ["decision"] = entry.Act.Word(),
                    ["by"] = entry.By,
                    ["reason"] = entry.Reason,
                };
        }

        if (audit.Steps.Count > 0)
        {
            var table = new ResultTable(
                SubjectNames.Project,
                AuditLine.Title,
                AuditLine.Columns,
                [.. audit.Steps.Select(step => Audit.LineOf(step).Cells())]
            );
            report["tables"]!.AsArray().Add(JsonNode.Parse(StoredJson.Bytes(table)));
        }

        return InMemory.Write(bytes => JsonWriting.Document(bytes, writer => report.WriteTo(writer)));
    }

    private static JsonObject NodeOf(OpenFinding own) =>
        new()
        {
            ["rule"] = own.Rule,
            ["subject"] = own.Subject,
            ["status"] = own.Status.Word(),
            ["basis"] = Basis.Evidence.Word(),
            ["clause"] = own.Clause,
            ["title"] = own.Title,
            ["message"] = own.Message,
            ["locations"] = new JsonArray(),
            ["locationCount"] = 0,
        };
}
