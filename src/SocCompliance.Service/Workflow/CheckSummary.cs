using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Ledger;

namespace SocCompliance.Service.Workflow;

/// <summary>A finding that blocks unless someone decides on it. A null standard marks a data check, which counts for every standard.</summary>
internal sealed record OpenFinding(
    string? Standard,
    string Rule,
    string Subject,
    Status Status,
    string Clause,
    string Title,
    string Message,
    string? EvidenceText
)
{
    private const int MostRows = 10;

    public string? Remedy { get; init; }

    /// <summary>The worst of its rows, in words.</summary>
    public IReadOnlyList<string> Rows { get; init; } = [];

    public int RowCount { get; init; }

    public string? EvidenceAt { get; init; }

    public bool EvidenceIsPage { get; init; }

    public IReadOnlyList<string> Suggestions { get; init; } = [];

    public static OpenFinding Of(string? standard, Finding finding) =>
        new(
            standard,
            finding.Rule,
            finding.Subject,
            finding.Status,
            finding.Clause,
            finding.Title,
            finding.Message,
            finding.Status == Status.Review ? finding.Evidence?.Text : null
        )
        {
            Remedy = finding.Remedy,
            Rows = [.. finding.Locations.Take(MostRows).Select(Phrases.Of)],
            RowCount = finding.Locations.Count,
            EvidenceAt = finding.Evidence?.Reference,
            EvidenceIsPage = finding.Evidence?.IsPage ?? false,
            Suggestions = finding.Suggestions,
        };

    public Finding AsFinding() => new(Rule, Subject, Status, Basis.Evidence, Clause, Title, Message);

    public bool Concerns(string? standard) => standard is null || Standard is null || Standard == standard;
}

internal sealed record CheckedStandard(string Id, string Name, string RulesSha256, IReadOnlyList<string> ChangedRules)
{
    public bool ClaimsChange { get; init; }
}

/// <summary>What the gate and the pages need of a report. It is stored, so its keys may be added to and never changed.</summary>
internal sealed record CheckSummary(
    string Sha256,
    string DataRulesSha256,
    IReadOnlyList<CheckedStandard> Standards,
    IReadOnlyList<OpenFinding> Findings
)
{
    public IReadOnlyList<ClaimSummary> Claims { get; init; } = [];

    public double? AreaHa { get; init; }

    /// <summary>Whether its land is in the index.</summary>
    public bool HasLand { get; init; }

    public static CheckSummary Of(Report report, bool hasLand)
    {
        Assessment assessment = report.Assessment;
        var standards = assessment.Standards.Select(standard => new CheckedStandard(
            standard.Id,
            standard.Pack.Name,
            standard.Pack.Sha256,
            [.. assessment.Data.Pack.Changes.Keys, .. standard.Pack.Changes.Keys]
        )
        {
            ClaimsChange = standard.ClaimsChange,
        });
        var findings =
            from pack in report.Packs
            from finding in pack.Findings
            where finding.Status <= Status.Review
            orderby finding.Status
            select OpenFinding.Of(pack == assessment.Data ? report.ClaimantOf(finding) : pack.Id, finding);
        return new CheckSummary(report.Sha256, assessment.Data.Pack.Sha256, [.. standards], [.. findings])
        {
            Claims = [.. assessment.Claims.Select(claim => ClaimSummary.Of(claim, assessment))],
            AreaHa = hasLand ? assessment.Study.AreaHa : null,
            HasLand = hasLand,
        };
    }
}
