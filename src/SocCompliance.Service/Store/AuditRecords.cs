using System.ComponentModel.DataAnnotations.Schema;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Service.Store;

internal enum Act
{
    Accept,
    Reject,
    Waive,
    Withdraw,
}

internal sealed record DecisionEntry(
    [property: Column("UploadId")] string CheckId,
    int Number,
    string Rule,
    string Subject,
    [property: Column("Ruling")] Act Act,
    string Reason,
    string By,
    string Organisation,
    Verdict VerdictAfter,
    DateTime At
)
{
    /// <summary>Null in what the first release wrote.</summary>
    public string? KeyId { get; init; }

    /// <summary>That of its finding. Null for a data check, which counts for every standard.</summary>
    public string? Standard { get; init; }

    /// <summary>Null for a withdrawal.</summary>
    public Decision? AsDecision() =>
        Act switch
        {
            Act.Accept => new(Rule, Subject, Ruling.Accept, By, Reason),
            Act.Reject => new(Rule, Subject, Ruling.Reject, By, Reason),
            Act.Waive => new(Rule, Subject, Ruling.Waive, By, Reason),
            _ => null,
        };
}

internal enum Step
{
    Finding,
    FindingWithdrawn,
    Message,
    SignOff,
    SignOffWithdrawn,
    Handover,
}

/// <summary>A step of a submission's audit other than a decision, with the version and the check at which it was taken.</summary>
internal sealed record AuditEntry(
    string SubmissionId,
    int Number,
    int Version,
    int CheckNumber,
    Step Step,
    string Text,
    string By,
    string Organisation,
    string KeyId,
    DateTime At
)
{
    public string? Standard { get; init; }

    public string? Rule { get; init; }

    public string? Subject { get; init; }

    /// <summary>Of an auditor's own finding.</summary>
    public Status? Status { get; init; }

    /// <summary>The organisation that a handover gives the audit to.</summary>
    public string? Successor { get; init; }
}
