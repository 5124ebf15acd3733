using System.Text.Json;
using System.Text.Json.Serialization;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A finding that blocks unless someone decides on it. A null standard marks a data check, which counts for every
/// standard.
/// </summary>
internal sealed record OpenFinding(
    string? Standard,
    string Rule,
    string Subject,
    Status Status,
    string Clause,
    string Title,
    string Message,
    string? EvidenceText
);

internal sealed record CheckedStandard(string Id, string Name, string RulesSha256, IReadOnlyList<string> ChangedRules);

/// <summary>
/// What the gate and the pages need of a report. It is stored, so its keys may be added to and never changed.
/// </summary>
internal sealed record CheckSummary(
    string Sha256,
    string DataRulesSha256,
    IReadOnlyList<CheckedStandard> Standards,
    IReadOnlyList<OpenFinding> Findings
)
{
    private static readonly JsonSerializerOptions Stored = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static CheckSummary Of(Report report) =>
        new(
            report.Sha256,
            report.Assessment.Data.Pack.Sha256,
            [
                .. report.Assessment.Standards.Select(standard => new CheckedStandard(
                    standard.Id,
                    standard.Pack.Name,
                    standard.Pack.Sha256,
                    [.. report.Assessment.Data.Pack.Changes.Keys, .. standard.Pack.Changes.Keys]
                )),
            ],
            [
                .. from pack in report.Packs
                from finding in pack.Findings
                where finding.Status <= Status.Review
                orderby finding.Status
                select new OpenFinding(
                    pack == report.Assessment.Data ? report.ClaimantOf(finding) : pack.Id,
                    finding.Rule,
                    finding.Subject,
                    finding.Status,
                    finding.Clause,
                    finding.Title,
                    finding.Message,
                    finding.Status == Status.Review ? finding.Evidence?.Text : null
                ),
            ]
        );

    public static CheckSummary FromBytes(byte[] bytes) => JsonSerializer.Deserialize<CheckSummary>(bytes, Stored)!;

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(this, Stored);
}
