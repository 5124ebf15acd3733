using System.Text.Json.Serialization;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Ledger;

namespace SocCompliance.Service.Workflow;

/// <summary>What keeps a gate shut. It is a finding or, where the rule is null, the state of the check, the audit or the ledger.</summary>
internal sealed record Blocker(
    string? Rule,
    string? Subject,
    Status? Status,
    string? Clause,
    string Message,
    DecisionView? Decision
)
{
    public static Blocker Because(string why) => new(null, null, null, null, why, null);
}

/// <summary>A rejection on an earlier version, and whether it still binds.</summary>
internal sealed record EarlierRejection(
    string Rule,
    string Subject,
    int Version,
    string Reason,
    string By,
    DateTime At,
    bool Binds
);

/// <summary>Whether credits may be issued on a submission's latest version under one standard, and how many.</summary>
internal sealed record Gate(
    bool Issuable,
    string Standard,
    int Version,
    CheckState State,
    IReadOnlyList<Blocker> Blocking,
    IReadOnlyList<DecisionView> Waivers
)
{
    public string SubmissionId { get; init; } = "";

    public Verdict? Verdict { get; init; }

    /// <summary>The registry whose waivers and handovers the answer counts, if any.</summary>
    public string? Registry { get; init; }

    public GateClaim? Claim => Entitlement?.Claim;

    public double IssuedTCO2e => Entitlement?.IssuedTCO2e ?? 0;

    /// <summary>All that stand on this standard's findings, the waivers too.</summary>
    public IReadOnlyList<DecisionView> Decisions { get; init; } = [];

    public IReadOnlyList<StepView> SignOffs { get; init; } = [];

    public IReadOnlyList<StepView> Handovers { get; init; } = [];

    public IReadOnlyList<EarlierRejection> EarlierRejections { get; init; } = [];

    public string? SubmissionSha256 { get; init; }

    public string? RulesSha256 { get; init; }

    public string? DataRulesSha256 { get; init; }

    /// <summary>The rules that the service's own pack adds or changes.</summary>
    public IReadOnlyList<string> ChangedRules { get; init; } = [];

    [JsonIgnore]
    public Entitlement? Entitlement { get; init; }
}
