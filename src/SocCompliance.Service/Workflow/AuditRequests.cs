using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A decision on the version with this digest. With no subject, it answers all of the rule's findings that it fits. A withdrawal
/// may also name an auditor's own finding, or the rule "sign-off".
/// </summary>
internal sealed record DecisionRequest(
    string? SubmissionSha256,
    string? Rule,
    string? Decision,
    string? Reason,
    string? Subject = null
);

internal sealed record SignOffRequest(string? SubmissionSha256, string? Standard, string? Reason);

/// <summary>A finding of the auditor's own. Its status is fail or review.</summary>
internal sealed record FindingRequest(string? SubmissionSha256, string? Standard, string? Status, string? Message);

/// <summary>A question or an answer under a finding.</summary>
internal sealed record MessageRequest(string? Rule, string? Subject, string? Text);

internal sealed record HandoverRequest(string? Organisation, string? Reason);

internal sealed record DecisionView(string Rule, string Subject, Act Decision, string Reason, string By, DateTime At)
{
    public int Version { get; init; }

    /// <summary>Whether the key that it was made with has been revoked since. It still counts.</summary>
    public bool KeyRevoked { get; init; }
}

/// <summary>A step of the audit other than a decision.</summary>
internal sealed record StepView(
    Step Step,
    int Version,
    string? Standard,
    string? Rule,
    string? Subject,
    Status? Status,
    string? Successor,
    string Text,
    string By,
    DateTime At,
    bool KeyRevoked
);

/// <summary>Shows decisions and steps, marking those whose keys were revoked.</summary>
internal sealed class Revocations(StoreContext store)
{
    private List<AccessKey> Revoked => field ??= [.. store.Keys.Where(key => key.RevokedAt != null)];

    /// <summary>The first release kept only the name of a key, so there the name and the time decide.</summary>
    public DecisionView View(DecisionEntry entry, int version) =>
        new(entry.Rule, entry.Subject, entry.Act, entry.Reason, entry.By, entry.At)
        {
            Version = version,
            KeyRevoked = Revoked.Exists(key =>
                entry.KeyId is null
                    ? key.Signature == entry.By && key.At <= entry.At && entry.At <= key.RevokedAt
                    : key.Id == entry.KeyId
            ),
        };

    public StepView View(AuditEntry step) =>
        new(
            step.Step,
            step.Version,
            step.Standard,
            step.Rule,
            step.Subject,
            step.Status,
            step.Successor,
            step.Text,
            step.By,
            step.At,
            Revoked.Exists(key => key.Id == step.KeyId)
        );
}
