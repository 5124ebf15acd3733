using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A checked version's findings, with the decisions on them. A later decision on a finding replaces an earlier one.
/// </summary>
internal sealed class DecidedFindings(CheckSummary summary, IReadOnlyList<DecisionEntry> history)
{
    private readonly ILookup<(string Rule, string Subject), DecisionEntry> _byFinding = history.ToLookup(entry =>
        (entry.Rule, entry.Subject)
    );

    public CheckSummary Summary => summary;

    public IReadOnlyList<DecisionEntry> History => history;

    public IEnumerable<DecisionEntry> InForce => Summary.Findings.Select(DecisionOn).OfType<DecisionEntry>();

    public DecisionEntry? DecisionOn(OpenFinding finding) =>
        _byFinding[(finding.Rule, finding.Subject)]
            .LastOrDefault(entry => entry.AsDecision().Fits(finding.Rule, finding.Subject, finding.Status));

    public Status CountsAs(OpenFinding finding) => DecisionOn(finding)?.AsDecision().CountsAs ?? finding.Status;

    /// <summary>The findings of one standard and of the data checks. A null standard gives every finding.</summary>
    public IEnumerable<OpenFinding> FindingsOf(string? standard) =>
        Summary.Findings.Where(finding => standard is null || finding.Standard is null || finding.Standard == standard);

    public Verdict VerdictOf(string? standard) => Verdicts.Of(FindingsOf(standard).Select(CountsAs));
}
