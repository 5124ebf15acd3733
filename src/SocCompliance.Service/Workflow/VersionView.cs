using System.Text.Json.Serialization;
using SocCompliance.Reports;
using SocCompliance.Service.Store;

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
    /// <summary>Which of its checks it is shown by, from 1. A change of the rules adds one.</summary>
    public int Check => Run.Number;

    public IReadOnlyList<string> Standards => Run.Standards.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In t C/ha.</summary>
    public double? ClaimedChange => Run.ClaimedChange;

    /// <summary>By the cores alone, in t C/ha.</summary>
    public double? MeasuredChange => Run.MeasuredChange;

    [JsonIgnore]
    public Upload Upload { get; init; } = null!;

    [JsonIgnore]
    public CheckRun Run { get; init; } = null!;
}

internal sealed record SubmissionPage(IReadOnlyList<VersionView> Items, int Page, int PageSize, int Total);

/// <summary>Which submissions to list, and in what order: newest, doubt or name.</summary>
internal sealed record ListQuery(
    string? Q = null,
    string? Standard = null,
    string? Verdict = null,
    string? Sort = null,
    int Page = 1,
    int PageSize = VisibleSubmissions.DefaultPageSize
);
