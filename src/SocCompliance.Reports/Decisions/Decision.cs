using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Decisions;

internal enum Ruling
{
    Accept,
    Reject,
    Waive,
}

/// <summary>
/// A person's judgement on a rule's finding. With no subject, it covers each of the rule's findings that the ruling
/// fits.
/// </summary>
internal sealed record Decision(string Rule, string? Subject, Ruling Ruling, string By, string Reason)
{
    /// <summary>What the finding counts as in the verdict.</summary>
    public Status CountsAs =>
        Ruling switch
        {
            Ruling.Accept => Status.Pass,
            Ruling.Reject => Status.Fail,
            _ => Status.NotApplicable,
        };

    public string InWords =>
        $"{Ruling switch { Ruling.Accept => "Accepted", Ruling.Reject => "Rejected", _ => "Waived" }} by {By}: {Reason}";

    /// <summary>Whether all that it could answer is settled, as happens where a later release corrects a rule.</summary>
    public bool HasLapsed(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Rule == Rule && (Subject is null || Subject == finding.Subject)).ToList()
            is { Count: > 0 } own
        && own.TrueForAll(finding => finding.Status > Status.Review);

    public bool Fits(Finding finding) => Fits(finding.Rule, finding.Subject, finding.Status);

    public bool Fits(string rule, string subject, Status status) =>
        rule == Rule
        && (Subject is null || Subject == subject)
        && (Ruling == Ruling.Waive ? status is Status.Fail or Status.Missing : status == Status.Review);
}
