using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A decision on the version with this digest. With no subject, it answers all of the rule's findings that it fits.
/// </summary>
internal sealed record DecisionRequest(
    string? SubmissionSha256,
    string? Rule,
    string? Decision,
    string? Reason,
    string? Subject = null
);

internal sealed record DecisionView(string Rule, string Subject, Ruling Decision, string Reason, string By, DateTime At)
{
    public static DecisionView Of(DecisionEntry entry) =>
        new(entry.Rule, entry.Subject, entry.Ruling, entry.Reason, entry.By, entry.At);
}

/// <summary>Records auditors' decisions and registries' waivers on a submission's latest version.</summary>
internal sealed class DecisionRecorder(StoreContext store, VisibleSubmissions submissions, Caller caller)
{
    private const int LongestReason = 10_000;

    public async Task<IEnumerable<DecisionView>> Decide(string id, DecisionRequest request)
    {
        VersionView version = await submissions.Find(id);
        Ruling ruling = Words.Parse<Ruling>(request.Decision)
            ?? throw new RequestException(400, "The decision must be accept, reject or waive.");
        if (!caller.MayDecide(ruling, version))
            throw new RequestException(
                403,
                "Only an auditor accepts or rejects, only a registry waives, and neither on their own organisation's submission."
            );
        var decision = new Decision(
            RequestException.Required(request.Rule, "rule"),
            request.Subject,
            ruling,
            caller.Key.Signature,
            RequestException.Required(request.Reason, "reason", LongestReason)
        );
        while (true)
        {
            DecidedFindings decided = await submissions.FindingsOf(version);
            if (
                !decided.Summary.Sha256.Equals(
                    RequestException.Required(request.SubmissionSha256, "submissionSha256 of the report that you read"),
                    StringComparison.OrdinalIgnoreCase
                )
            )
                throw new RequestException(
                    409,
                    $"That digest is not the latest version's. Read version {version.Version}, and decide on it."
                );
            var entries = Entries(decision, version, decided);
            if (await store.TryAdd([.. entries]))
                return entries.Select(DecisionView.Of);
        }
    }

    private List<DecisionEntry> Entries(Decision decision, VersionView version, DecidedFindings decided)
    {
        var entries = new List<DecisionEntry>();
        foreach (
            OpenFinding finding in decided.Summary.Findings.Where(finding =>
                decision.Fits(finding.Rule, finding.Subject, finding.Status)
            )
        )
        {
            // Otherwise a developer could share the submission around until someone accepts.
            if (decided.DecisionOn(finding) is { } earlier && earlier.Organisation != caller.Key.Organisation)
                throw new RequestException(
                    409,
                    $"{earlier.By} has decided this, and only their organisation can change it."
                );
            int number = decided.History.Count + entries.Count + 1;
            entries.Add(
                new DecisionEntry(
                    version.UploadId,
                    number,
                    finding.Rule,
                    finding.Subject,
                    decision.Ruling,
                    decision.Reason,
                    decision.By,
                    caller.Key.Organisation,
                    default,
                    DateTime.UtcNow
                )
            );
        }

        if (entries.Count == 0)
            throw new RequestException(
                422,
                "The decision fits no finding. Accept and reject answer a review, and waive a fail or a missing."
            );

        // The entries are stored together or not at all, so they share one verdict.
        Verdict after = new DecidedFindings(decided.Summary, [.. decided.History, .. entries]).VerdictOf(null);
        return entries.ConvertAll(entry => entry with { VerdictAfter = after });
    }
}
