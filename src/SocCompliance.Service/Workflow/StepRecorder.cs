using SocCompliance.Checking.Results;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Records sign-offs, auditors' own findings, messages and handovers.</summary>
internal sealed class StepRecorder(
    StoreContext store,
    VisibleSubmissions submissions,
    AuditWriter writer,
    AccessKeys keys,
    Revocations views,
    Caller caller
)
{
    private const int MostSteps = 20_000;

    public async Task<List<StepView>> Of(string id)
    {
        await submissions.Find(id);
        return (
            await store.Audit.Where(step => step.SubmissionId == id).OrderBy(step => step.Number).ToListAsync()
        ).ConvertAll(views.View);
    }

    public async Task<StepView> SignOff(string id, SignOffRequest request)
    {
        await RequireAuditor(id, "signs off");
        return await Add(id, AuditWriter.Digest(request.SubmissionSha256), (version, audit) =>
            writer.NewStep(version, Step.SignOff, Text(request.Reason, "reason")) with
            {
                Standard = Checked(audit, request.Standard),
            }
        );
    }

    public async Task<StepView> Raise(string id, FindingRequest request)
    {
        await RequireAuditor(id, "raises a finding");
        if (Words.Parse<Status>(request.Status) is not ((Status.Fail or Status.Review) and var status))
            throw new RequestException(400, "The status must be fail or review.");
        return await Add(id, AuditWriter.Digest(request.SubmissionSha256), (version, audit) =>
            writer.NewStep(version, Step.Finding, Text(request.Message, "message")) with
            {
                Standard = Checked(audit, request.Standard),
                Rule = $"auditor.{audit.Steps.Count(step => step.Step == Step.Finding) + 1}",
                Subject = SubjectNames.Project,
                Status = status,
            }
        );
    }

    public async Task<StepView> Write(string id, MessageRequest request)
    {
        VersionView seen = await submissions.Find(id);
        if (!caller.MayChange(seen) && !caller.IsAuditorOf(seen) && !caller.IsRegistryOf(seen))
            throw new RequestException(403, "Only the developer, an auditor or a registry writes under a finding.");
        string rule = RequestException.Required(request.Rule, "rule");
        return await Add(id, null, (version, audit) =>
        {
            var known = audit
                .Findings.Select(finding => (finding.Rule, finding.Subject))
                .Concat(audit.Rejections().Select(past => (past.Entry.Rule, past.Entry.Subject)));
            return
                known
                    .Where(each => each.Rule == rule && (request.Subject ?? each.Subject) == each.Subject)
                    .Distinct()
                    .ToList()
                    is [var only]
                ? writer.NewStep(version, Step.Message, Text(request.Text, "text")) with
                {
                    Rule = rule,
                    Subject = only.Subject,
                }
                : throw new RequestException(
                    422,
                    "The rule and the subject must name one open finding of the latest version."
                );
        });
    }

    /// <summary>The new auditor gets to see the submission too.</summary>
    public async Task<StepView> HandOver(string id, HandoverRequest request)
    {
        VersionView seen = await submissions.Find(id);
        if (!caller.IsRegistryOf(seen))
            throw new RequestException(
                403,
                "Only a registry hands an audit over, and never that of its own organisation's submission."
            );
        string? successor = keys.KnownSpelling(RequestException.Required(request.Organisation, "organisation"));
        if (successor is null || successor == seen.Organisation || successor == caller.Key.Organisation)
            throw new RequestException(
                422,
                "Name an organisation that is known here, and is neither the developer's nor your own."
            );
        StepView step = await Add(id, null, (version, _) =>
            writer.NewStep(version, Step.Handover, Text(request.Reason, "reason")) with
            {
                Successor = successor,
            }
        );
        await store.TryAdd(new Share(id, successor, caller.Key.Signature, DateTime.UtcNow));
        return step;
    }

    private static string Text(string? text, string name) =>
        RequestException.Required(text, name, RequestException.LongestText);

    private static string Checked(Audit audit, string? standard) =>
        RequestException.Required(standard, "standard") is var id && audit.Summary.Standards.Any(one => one.Id == id)
            ? id
            : throw new RequestException(
                422,
                $"This version was checked only against {string.Join(", ", audit.Summary.Standards.Select(one => one.Id))}."
            );

    private async Task RequireAuditor(string id, string what)
    {
        if (!caller.IsAuditorOf(await submissions.Find(id)))
            throw new RequestException(
                403,
                $"Only an auditor {what}, and never on their own organisation's submission."
            );
    }

    private async Task<StepView> Add(string id, string? digest, Func<VersionView, Audit, AuditEntry> step)
    {
        var (_, records) = await writer.Add(id, digest, (version, audit) =>
            audit.Steps.Count < MostSteps
                ? [step(version, audit)]
                : throw new RequestException(409, $"The audit has {MostSteps} steps, which is the limit.")
        );
        return views.View((AuditEntry)records[0]);
    }
}
