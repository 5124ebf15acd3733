using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Service.Workflow;

/// <summary>What keeps a gate shut. It is a finding or, where the rule is null, the state of the check.</summary>
internal sealed record Blocker(
    string? Rule,
    string? Subject,
    Status? Status,
    string? Clause,
    string Message,
    DecisionView? Decision
);

/// <summary>Whether credits may be issued on a submission's latest version under one standard.</summary>
internal sealed record Gate(
    bool Issuable,
    string Standard,
    int Version,
    CheckState State,
    IReadOnlyList<Blocker> Blocking,
    IReadOnlyList<DecisionView> Waivers
)
{
    public Verdict? Verdict { get; init; }

    public string? SubmissionSha256 { get; init; }

    public string? RulesSha256 { get; init; }

    public string? DataRulesSha256 { get; init; }

    /// <summary>The rules that the service's own pack adds or changes.</summary>
    public IReadOnlyList<string> ChangedRules { get; init; } = [];

    public static Gate Of(VersionView version, DecidedFindings? decided, string standard)
    {
        if (decided is null)
            return Shut($"The check is {version.State.Word()}. {version.Cause}".TrimEnd());
        if (decided.Summary.Standards.FirstOrDefault(one => one.Id == standard) is not { } rules)
            return Shut(
                $"This version was checked only against {string.Join(", ", decided.Summary.Standards.Select(one => one.Id))}."
            ) with
            {
                SubmissionSha256 = decided.Summary.Sha256,
            };

        var findings = decided
            .FindingsOf(standard)
            .Select(finding =>
                (Finding: finding, Decision: decided.DecisionOn(finding) is { } entry ? DecisionView.Of(entry) : null)
            )
            .ToList();
        return new Gate(
            decided.VerdictOf(standard) == Reports.Verdict.Compliant,
            standard,
            version.Version,
            version.State,
            [
                .. findings
                    .Where(one => decided.CountsAs(one.Finding) <= Status.Review)
                    .Select(one => new Blocker(
                        one.Finding.Rule,
                        one.Finding.Subject,
                        one.Finding.Status,
                        one.Finding.Clause,
                        one.Finding.Message,
                        one.Decision
                    )),
            ],
            [
                .. findings
                    .Select(one => one.Decision)
                    .OfType<DecisionView>()
                    .Where(decision => decision.Decision == Ruling.Waive),
            ]
        )
        {
            Verdict = decided.VerdictOf(standard),
            SubmissionSha256 = decided.Summary.Sha256,
            RulesSha256 = rules.RulesSha256,
            ChangedRules = rules.ChangedRules,
            DataRulesSha256 = decided.Summary.DataRulesSha256,
        };

        Gate Shut(string why) =>
            new(false, standard, version.Version, version.State, [new Blocker(null, null, null, null, why, null)], []);
    }
}
