using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;

namespace SocCompliance.Service.Store;

internal enum Role
{
    Submitter,
    Auditor,
    Registry,
}

/// <summary>The one record that is ever changed, when it is revoked. All others are only added.</summary>
internal sealed record AccessKey(string Id, string Name, string Organisation, Role Role, string Sha256, DateTime At)
{
    public DateTime? RevokedAt { get; set; }

    public string Signature => $"{Name} ({Organisation})";
}

/// <summary>One version of a submission. The first version's id is the submission's.</summary>
internal sealed record Upload(
    string Id,
    string SubmissionId,
    int Number,
    string Organisation,
    string ZipSha256,
    string? IdempotencyKey,
    string By,
    DateTime At
);

/// <summary>
/// A piece of an upload's zip. They lie in the database, so every instance of the service reaches them and one backup
/// holds all.
/// </summary>
internal sealed record Chunk(string UploadId, int Number, byte[] Bytes, DateTime At);

/// <summary>Written before a check starts, so that one which kills the process is counted.</summary>
internal sealed record Attempt(string UploadId, int Number, DateTime At);

/// <summary>
/// How a check ended: with a report, its summary and a verdict, or with a cause. Its key lets an upload have only one.
/// </summary>
internal sealed record Outcome(
    string UploadId,
    string? Name,
    Verdict? Verdict,
    byte[]? Summary,
    string? Cause,
    DateTime At
);

/// <summary>A report in one format, as it stood after the given number of decisions.</summary>
internal sealed record ReportFile(string UploadId, string Format, int Decisions, byte[] Bytes);

internal sealed record DecisionEntry(
    string UploadId,
    int Number,
    string Rule,
    string Subject,
    Ruling Ruling,
    string Reason,
    string By,
    string Organisation,
    Verdict VerdictAfter,
    DateTime At
)
{
    public Decision AsDecision() => new(Rule, Subject, Ruling, By, Reason);
}

internal sealed record Share(string SubmissionId, string Organisation, string By, DateTime At);
