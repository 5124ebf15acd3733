using SocCompliance.Reports;

namespace SocCompliance.Service.Workflow;

internal enum CheckState
{
    Queued,
    Running,
    Done,
    Rejected,
}

/// <summary>One version of a submission, as the API shows it.</summary>
internal sealed record VersionView(
    string Id,
    int Version,
    CheckState State,
    Verdict? Verdict,
    string? Name,
    string? Cause,
    string? Progress,
    string Organisation,
    string UploadedBy,
    DateTime UploadedAt,
    DateTime? CheckedAt
)
{
    [System.Text.Json.Serialization.JsonIgnore]
    public string UploadId { get; init; } = "";
}

internal sealed record SubmissionPage(IReadOnlyList<VersionView> Items, int Page, int PageSize, int Total);
