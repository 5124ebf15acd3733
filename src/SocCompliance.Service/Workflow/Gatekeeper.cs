using SocCompliance.Rules.Findings;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Answers the gate, from the check under the rules in force, the audit and the ledger.</summary>
internal sealed class Gatekeeper(
    StoreContext store,
    VisibleSubmissions submissions,
    LandIndex land,
    RulesInForce rules,
    Revocations views,
    Caller caller
)
{
    /// <param name="version">The latest.</param>
    /// <param name="standard">Its id.</param>
    /// <param name="period">A registry's own, for a standard that gives none.</param>
    public async Task<Gate> Of(VersionView version, string standard, (DateOnly From, DateOnly To)? period = null)
    {
        if (version.State != CheckState.Done)
            return Shut(version, standard, $"The check is {version.State.Word()}. {version.Cause}".TrimEnd());
        Audit audit = await submissions.AuditOf(version);
        if (audit.Summary.Standards.FirstOrDefault(one => one.Id == standard) is not { } checkedAgainst)
        {
            string others = string.Join(", ", audit.Summary.Standards.Select(one => one.Id));
            return Shut(version, standard, $"This version was checked only against {others}.") with
            {
                SubmissionSha256 = audit.Summary.Sha256,
            };
        }

        string? outdated = await Outdated(version);
        var entitlement = outdated is not null
            ? null
            : new Entitlement(
                version.Upload,
                audit.Summary,
                checkedAgainst,
                await land.Issued(version.Upload, audit.Summary.AreaHa ?? 0),
                period
            );
        IEnumerable<string> obstacles = entitlement?.Obstacles ?? [outdated!];
        return Registries(audit, version)
            .Select(registry => For(registry, version, audit, standard, obstacles))
            .MinBy(gate => gate.Blocking.Count)! with
        {
            Entitlement = entitlement,
            RulesSha256 = checkedAgainst.RulesSha256,
            ChangedRules = checkedAgainst.ChangedRules,
        };
    }

    public async Task<List<Gate>> AllOf(VersionView version)
    {
        List<Gate> gates = [];
        foreach (string standard in version.Standards)
            gates.Add(await Of(version, standard));
        return gates;
    }

    private static Gate Shut(VersionView version, string standard, string why) =>
        new(false, standard, version.Version, version.State, [Blocker.Because(why)], []) { SubmissionId = version.Id };

    /// <summary>A registry gets its own answer. Anyone else gets the best that any one registry would.</summary>
    private IEnumerable<string> Registries(Audit audit, VersionView version) =>
        caller.IsRegistryOf(version)
            ? [caller.Key.Organisation]
            : audit
                .History.Where(entry => entry.Act == Act.Waive)
                .Select(entry => entry.Organisation)
                .Union(audit.HandoversSince(default).Select(step => step.Organisation))
                .DefaultIfEmpty("");

    private async Task<string?> Outdated(VersionView version)
    {
        if (version.Run.Rules == rules.Fingerprint)
            return null;
        string? cause = await (
            from check in store.Checks
            where
                check.UploadId == version.Upload.Id && check.Rules == rules.Fingerprint && check.Number > version.Check
            join outcome in store.Outcomes on check.Id equals outcome.CheckId
            select outcome.Cause
        ).FirstOrDefaultAsync();
        return cause is null
            ? "The rules have changed, and this version is being checked again."
            : $"The rules have changed, and this version cannot be checked under them. {cause}";
    }

    private Gate For(string registry, VersionView version, Audit audit, string standard, IEnumerable<string> obstacles)
    {
        var findings = audit
            .Findings.Where(finding => finding.Concerns(standard))
            .Select(finding => (Finding: finding, Entry: audit.DecisionOn(finding, registry)))
            .ToList();
        List<DecisionView> decisions = [.. findings.Select(one => View(one.Entry)).OfType<DecisionView>()];
        List<StepView> signOffs = [.. audit.SignOffs.Where(step => step.Standard == standard).Select(views.View)];
        // A later version cannot shed a rejection by declaring another standard.
        List<PastDecision> binding =
        [
            .. audit
                .Rejections()
                .Where(past =>
                    (past.Version < version.Version || (past.Entry.Standard ?? standard) == standard)
                    && !audit.IsLifted(past.Entry, registry)
                ),
        ];
        List<Blocker> blocking =
        [
            .. findings
                .Where(one => audit.CountsAs(one.Finding, registry) <= Status.Review)
                .Select(one => new Blocker(
                    one.Finding.Rule,
                    one.Finding.Subject,
                    one.Finding.Status,
                    one.Finding.Clause,
                    one.Finding.Message,
                    View(one.Entry)
                )),
            .. binding.Where(past => !findings.Exists(one => one.Entry == past.Entry)).Select(Bound),
            .. obstacles.Select(Blocker.Because),
        ];
        // An open review already asks for an auditor.
        if (
            signOffs.Count == 0
            && decisions.TrueForAll(decision => decision.Decision == Act.Waive)
            && !findings.Exists(one => one.Finding.Status == Status.Review)
        )
            blocking.Add(
                Blocker.Because("No auditor has decided anything on this version, so it needs an auditor's sign-off.")
            );
        var earlier = audit
            .Past.Where(past => past.Entry.Act == Act.Reject && past.Version < version.Version)
            .Select(past => new EarlierRejection(
                past.Entry.Rule,
                past.Entry.Subject,
                past.Version,
                past.Entry.Reason,
                past.Entry.By,
                past.Entry.At,
                binding.Exists(each => each.Entry.At == past.Entry.At)
            ));
        return new Gate(
            blocking.Count == 0,
            standard,
            version.Version,
            version.State,
            blocking,
            decisions.FindAll(decision => decision.Decision == Act.Waive)
        )
        {
            SubmissionId = version.Id,
            Verdict = audit.VerdictOf(standard, registry),
            Registry = registry == "" ? null : registry,
            Decisions = decisions,
            SignOffs = signOffs,
            Handovers =
            [
                .. audit.HandoversSince(default).Where(step => step.Organisation == registry).Select(views.View),
            ],
            EarlierRejections = [.. earlier.Distinct()],
            SubmissionSha256 = audit.Summary.Sha256,
            DataRulesSha256 = audit.Summary.DataRulesSha256,
        };

        DecisionView? View(DecisionEntry? entry) => entry is null ? null : views.View(entry, version.Version);
    }

    private Blocker Bound(PastDecision past) =>
        new(
            past.Entry.Rule,
            past.Entry.Subject,
            Status.Fail,
            null,
            $"{past.Entry.By} rejected this on version {past.Version}. That binds until they lift it, or the registry hands the audit to another.",
            views.View(past.Entry, past.Version)
        );
}
