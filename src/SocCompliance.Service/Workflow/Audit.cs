using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;

namespace SocCompliance.Service.Workflow;

/// <summary>A decision, with the version that it was made on.</summary>
internal sealed record PastDecision(DecisionEntry Entry, int Version);

/// <summary>
/// One check's findings, with all that people had done about the submission by then. A waiver and a handover count only for the
/// registry that gave them; where no registry is named, all count.
/// </summary>
/// <param name="CheckId">The check's.</param>
/// <param name="Version">Its upload's.</param>
/// <param name="Summary">Its result.</param>
/// <param name="Past">The decisions on it and on every check before it, oldest first.</param>
/// <param name="Steps">The other steps up to it, oldest first.</param>
internal sealed record Audit(
    string CheckId,
    int Version,
    CheckSummary Summary,
    IReadOnlyList<PastDecision> Past,
    IReadOnlyList<AuditEntry> Steps
)
{
    public const string SignOffRule = "sign-off",
        OwnClause = "audit";

    /// <summary>The decisions on this check.</summary>
    public IReadOnlyList<DecisionEntry> History { get; } =
    [.. Past.Select(past => past.Entry).Where(entry => entry.CheckId == CheckId).OrderBy(entry => entry.Number)];

    /// <summary>Those that auditors raised, on this version or an earlier one, and have not withdrawn.</summary>
    public IReadOnlyList<AuditEntry> Raised { get; } =
    [
        .. Steps.Where(step =>
            step.Step == Step.Finding
            && !Steps.Any(later => later.Step == Step.FindingWithdrawn && later.Rule == step.Rule)
        ),
    ];

    /// <summary>On a later version one counts for every standard, since that version may declare another.</summary>
    public IEnumerable<OpenFinding> OwnFindings =>
        Raised.Select(step => new OpenFinding(
            step.Version == Version ? step.Standard : null,
            step.Rule!,
            step.Subject!,
            step.Status!.Value,
            OwnClause,
            $"Raised by {step.By}",
            step.Text,
            null
        ));

    public IEnumerable<OpenFinding> Findings => OwnFindings.Concat(Summary.Findings);

    /// <summary>Each organisation's last word on each standard of this version, where that is a sign-off.</summary>
    public IEnumerable<AuditEntry> SignOffs =>
        Steps
            .Where(step => step.Version == Version && step.Step is Step.SignOff or Step.SignOffWithdrawn)
            .GroupBy(step => (step.Organisation, step.Standard), (_, steps) => steps.Last())
            .Where(step => step.Step == Step.SignOff);

    public IEnumerable<DecisionEntry> InForce =>
        Findings.Select(finding => DecisionOn(finding)).OfType<DecisionEntry>();

    /// <summary>Each organisation's last decision on each finding of this check.</summary>
    private ILookup<(string Rule, string Subject), DecisionEntry> LastWords { get; } =
        Past.Select(past => past.Entry)
            .Where(entry => entry.CheckId == CheckId)
            .GroupBy(
                entry => (entry.Rule, entry.Subject, entry.Organisation),
                (_, entries) => entries.MaxBy(entry => entry.Number)!
            )
            .OrderBy(entry => entry.Number)
            .ToLookup(entry => (entry.Rule, entry.Subject));

    /// <param name="store">Has it all.</param>
    /// <param name="upload">The version.</param>
    /// <param name="check">One of its checks that gave a report.</param>
    /// <param name="summary">The check's, where it is not stored yet.</param>
    public static async Task<Audit> Load(
        StoreContext store,
        Upload upload,
        CheckRun check,
        CheckSummary? summary = null
    )
    {
        var (id, version, number) = (upload.SubmissionId, upload.Number, check.Number);
        summary ??= StoredJson.Read<CheckSummary>(
            (
                await store
                    .Outcomes.Where(outcome => outcome.CheckId == check.Id)
                    .Select(outcome => outcome.Summary)
                    .SingleAsync()
            )!
        );
        var past = await (
            from each in store.Uploads
            where each.SubmissionId == id
            join run in store.Checks on each.Id equals run.UploadId
            where each.Number < version || (each.Number == version && run.Number <= number)
            join entry in store.Decisions on run.Id equals entry.CheckId
            orderby each.Number, run.Number, entry.Number
            select new PastDecision(entry, each.Number)
        ).ToListAsync();
        var steps = await store
            .Audit.Where(step =>
                step.SubmissionId == id
                && (step.Version < version || (step.Version == version && step.CheckNumber <= number))
            )
            .OrderBy(step => step.Number)
            .ToListAsync();
        return new Audit(check.Id, version, summary, past, steps);
    }

    public Audit With(IEnumerable<DecisionEntry> decisions, params IEnumerable<AuditEntry> steps) =>
        new(
            CheckId,
            Version,
            Summary,
            [.. Past, .. decisions.Select(entry => new PastDecision(entry, Version))],
            [.. Steps, .. steps]
        );

    /// <summary>Each organisation's decision that stands on the finding, oldest first.</summary>
    public IEnumerable<DecisionEntry> DecisionsOn(OpenFinding finding) =>
        LastWords[(finding.Rule, finding.Subject)]
            .Where(entry => entry.AsDecision()?.Fits(finding.Rule, finding.Subject, finding.Status) == true);

    public DecisionEntry? DecisionOn(OpenFinding finding, string? registry = null) =>
        DecisionsOn(finding)
            .LastOrDefault(entry =>
                entry.Act == Act.Waive
                    ? (registry ?? entry.Organisation) == entry.Organisation
                    : !IsLifted(entry, registry)
            );

    public Status CountsAs(OpenFinding finding, string? registry = null) =>
        DecisionOn(finding, registry)?.AsDecision()!.CountsAs ?? finding.Status;

    /// <summary>Of one standard with the data checks, or with null of all. Findings that pass are not kept, and there are always some.</summary>
    public Verdict VerdictOf(string? standard, string? registry = null) =>
        Verdicts.Of(
            Findings
                .Where(finding => finding.Concerns(standard))
                .Select(finding => CountsAs(finding, registry))
                .Append(Status.Pass)
        );

    /// <summary>The rejections, on this version or an earlier one, that their organisations have not taken back.</summary>
    public IEnumerable<PastDecision> Rejections() =>
        Past.GroupBy(
                past => (past.Entry.Rule, past.Entry.Subject, past.Entry.Organisation),
                (_, entries) => entries.Last()
            )
            .Where(past => past.Entry.Act == Act.Reject);

    /// <summary>Whether the registry has since handed the audit from the organisation that rejected to another.</summary>
    public bool IsLifted(DecisionEntry entry, string? registry) =>
        entry.Act == Act.Reject
        && HandoversSince(entry.At)
            .Any(step => (registry ?? step.Organisation) == step.Organisation && step.Successor != entry.Organisation);

    public IEnumerable<AuditEntry> HandoversSince(DateTime time) =>
        Steps.Where(step => step.Step == Step.Handover && step.At > time);

    /// <summary>The decisions on findings that another check gives in the same words.</summary>
    public IEnumerable<DecisionEntry> Unchanged(CheckSummary later)
    {
        var same = later
            .Findings.Select(finding => (finding.Rule, finding.Subject, finding.Status, finding.Message))
            .ToHashSet();
        var kept = OwnFindings.Concat(
            Summary.Findings.Where(finding =>
                same.Contains((finding.Rule, finding.Subject, finding.Status, finding.Message))
            )
        );
        return kept.SelectMany(DecisionsOn).Distinct().OrderBy(entry => entry.Number);
    }

    public AuditNotes Notes() =>
        new([.. InForce.Select(entry => entry.AsDecision()!)], [.. OwnFindings], [.. Steps.Select(LineOf)]);

    public static AuditLine LineOf(AuditEntry step)
    {
        string what = step.Step switch
        {
            Step.Finding => "Raised a finding",
            Step.FindingWithdrawn => "Withdrew a finding",
            Step.SignOff => $"Signed off version {step.Version} under {step.Standard}",
            Step.SignOffWithdrawn => $"Withdrew the sign-off under {step.Standard}",
            Step.Handover => $"Handed the audit to {step.Successor}",
            _ => "Wrote",
        };
        return new AuditLine(step.At, step.By, what, step.Rule, step.Subject, step.Text);
    }
}
