using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Records auditors' decisions, registries' waivers, and the withdrawal of either.</summary>
internal sealed class DecisionRecorder(
    VisibleSubmissions submissions,
    AuditWriter writer,
    Revocations views,
    Caller caller
)
{
    private string Own => caller.Key.Organisation;

    public async Task<List<DecisionView>> Decide(string id, DecisionRequest request)
    {
        VersionView seen = await submissions.Find(id);
        Act act = Words.Parse<Act>(request.Decision)
            ?? throw new RequestException(400, "The decision must be accept, reject, waive or withdraw.");
        if (!caller.MayDecide(act, seen))
            throw new RequestException(
                403,
                "Only an auditor accepts or rejects, only a registry waives, and neither on their own organisation's submission."
            );
        var wanted = new DecisionEntry(
            "",
            0,
            RequestException.Required(request.Rule, "rule"),
            request.Subject ?? "",
            act,
            RequestException.Required(request.Reason, "reason", RequestException.LongestText),
            caller.Key.Signature,
            Own,
            default,
            DateTime.UtcNow
        )
        {
            KeyId = caller.Key.Id,
        };
        var (version, records) = await writer.Add(id, AuditWriter.Digest(request.SubmissionSha256), (latest, audit) =>
            act == Act.Withdraw
                ? Withdrawals(wanted with { CheckId = audit.CheckId }, latest, audit)
                : Decisions(wanted with { CheckId = audit.CheckId }, audit)
        );
        return records.ConvertAll(record => views.View(record as DecisionEntry ?? wanted, version.Version));
    }

    private static bool IsNamed(DecisionEntry wanted, string rule, string? subject) =>
        rule == wanted.Rule && (wanted.Subject == "" || wanted.Subject == subject);

    private List<object> Decisions(DecisionEntry wanted, Audit audit)
    {
        Decision decision = wanted.AsDecision()! with { Subject = null };
        var fitting = audit
            .Findings.Where(finding =>
                IsNamed(wanted, finding.Rule, finding.Subject)
                && decision.Fits(finding.Rule, finding.Subject, finding.Status)
            )
            .ToList();
        if (fitting.Count == 0)
            throw new RequestException(
                422,
                "The decision fits no finding. Accept and reject answer a review, and waive a fail or a missing."
            );
        // Otherwise a developer could share the submission around until someone accepts.
        foreach (OpenFinding finding in fitting.Where(_ => wanted.Act != Act.Waive))
        {
            var rejections = audit
                .Rejections()
                .Select(past => past.Entry)
                .Where(entry => (entry.Rule, entry.Subject) == (finding.Rule, finding.Subject));
            var holders = audit
                .DecisionsOn(finding)
                .Concat(rejections)
                .Select(entry => (entry.By, entry.Organisation, entry.At))
                .Concat(
                    audit
                        .Raised.Where(step => step.Rule == finding.Rule)
                        .Select(step => (step.By, step.Organisation, step.At))
                );
            foreach (var holder in holders.Where(holder => !IsOurs(audit, holder.Organisation, holder.At)))
                throw new RequestException(
                    409,
                    $"{holder.By} has decided this. Only their organisation can change it, unless a registry hands you the audit."
                );
        }

        return [.. fitting.Select(finding => wanted with { Subject = finding.Subject, Standard = finding.Standard })];
    }

    /// <summary>Of the caller's decisions if there are any, and else of their own finding or their sign-off.</summary>
    private List<object> Withdrawals(DecisionEntry wanted, VersionView version, Audit audit)
    {
        var standing = audit
            .Findings.SelectMany(audit.DecisionsOn)
            .Concat(audit.Rejections().Select(past => past.Entry))
            .Where(entry => IsNamed(wanted, entry.Rule, entry.Subject))
            .ToList();
        var raised = audit.Raised.Where(step => IsNamed(wanted, step.Rule!, step.Subject)).ToList();
        var signOffs = audit.SignOffs.Where(step => IsNamed(wanted, Audit.SignOffRule, step.Standard)).ToList();
        bool isAuditor = caller.IsAuditorOf(version);
        List<object> records =
        [
            .. standing
                .Where(entry => entry.Organisation == Own && (entry.Act == Act.Waive) != isAuditor)
                .DistinctBy(entry => entry.Subject)
                .Select(entry => wanted with { Subject = entry.Subject, Standard = entry.Standard }),
        ];
        if (records.Count == 0 && isAuditor)
        {
            records.AddRange(
                raised
                    .Where(step => IsOurs(audit, step.Organisation, step.At))
                    .Select(step =>
                        writer.NewStep(version, Step.FindingWithdrawn, wanted.Reason) with
                        {
                            Rule = step.Rule,
                            Subject = step.Subject,
                        }
                    )
            );
            records.AddRange(
                signOffs
                    .Where(step => step.Organisation == Own)
                    .Select(step =>
                        writer.NewStep(version, Step.SignOffWithdrawn, wanted.Reason) with
                        {
                            Standard = step.Standard,
                        }
                    )
            );
        }

        return records.Count > 0 ? records
            : standing.Count + raised.Count + signOffs.Count > 0
                ? throw new RequestException(409, "Only the organisation that decided this can withdraw it.")
            : throw new RequestException(422, "There is no such decision to withdraw.");
    }

    private bool IsOurs(Audit audit, string organisation, DateTime since) =>
        organisation == Own || audit.HandoversSince(since).Any(step => step.Successor == Own);
}
