using System.Security.Cryptography;
using System.Text;
using SocCompliance.Reports.Diffs;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>All that the page of one version shows.</summary>
internal sealed record SubmissionView(
    VersionView Version,
    List<VersionView> Versions,
    List<VersionView> Checks,
    List<Share> Shares,
    List<string> Organisations
)
{
    /// <summary>Null until there is a report.</summary>
    public Audit? Audit { get; init; }

    /// <summary>Only the latest version has any.</summary>
    public List<Gate> Gates { get; init; } = [];

    public List<FindingView> Findings { get; init; } = [];

    public List<DecisionView> Decisions { get; init; } = [];

    public List<IssuanceView> Issuances { get; init; } = [];

    public List<Neighbour> Neighbours { get; init; } = [];

    public bool IsLatest => Version.Version == Versions[^1].Version;

    public string Path => $"/submissions/{Version.Id}";

    public string NameOf(string standard) =>
        Audit?.Summary.Standards.FirstOrDefault(each => each.Id == standard)?.Name ?? standard;
}

internal sealed record FindingView(
    OpenFinding Finding,
    bool IsOpen,
    IReadOnlyList<DecisionView> Decisions,
    IReadOnlyList<AuditEntry> Thread,
    PagePlot? Plot
)
{
    public string Anchor => AnchorOf(Finding.Rule, Finding.Subject);

    public static string AnchorOf(string? rule, string? subject) =>
        $"f{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{rule} {subject}")))[..10]}";
}

internal sealed record DiffView(VersionView Before, VersionView After, ReportDiff Diff, List<RowChange> Rows);

/// <summary>Gathers what the pages of a submission show.</summary>
internal sealed class SubmissionViews(
    VisibleSubmissions submissions,
    Sharing sharing,
    AccessKeys keys,
    Gatekeeper gates,
    Issuer issuer,
    Neighbours neighbours,
    ReportFiles reports,
    Revocations views,
    Caller caller
)
{
    public const int MostFindings = 300;

    private const int MostWithPlots = 40;

    public async Task<SubmissionView> Of(string id, int? number)
    {
        List<VersionView> versions = await submissions.Versions(id);
        VersionView version = VisibleSubmissions.Pick(versions, number);
        List<string> others = keys.Organisations().FindAll(name => name != version.Organisation);
        var view = new SubmissionView(
            version,
            versions,
            await submissions.ChecksOf(version),
            await sharing.Of(id),
            others
        )
        {
            Issuances = await issuer.Of(id),
        };
        if (version.State != CheckState.Done)
            return view;
        Audit audit = await submissions.AuditOf(version);
        return view with
        {
            Audit = audit,
            Gates = view.IsLatest ? await gates.AllOf(version) : [],
            Findings = await FindingsOf(version, audit),
            Decisions = [.. audit.History.Select(entry => views.View(entry, version.Version))],
            Neighbours = view.IsLatest && caller.IsRegistryOf(version) ? await neighbours.Of(id) : [],
        };
    }

    public async Task<DiffView> Diff(string id, int from, int to)
    {
        var (before, after) = (await submissions.Find(id, from), await submissions.Find(id, to));
        ReportDiff diff = await reports.Diff(id, from, to);
        var rows = SampleRows.Changes(
            await reports.ForPages<SampleCells>(before, JobWork.Rows),
            await reports.ForPages<SampleCells>(after, JobWork.Rows)
        );
        return new DiffView(before, after, diff, [.. rows]);
    }

    private async Task<List<FindingView>> FindingsOf(VersionView version, Audit audit)
    {
        string? registry = caller.IsRegistryOf(version) ? caller.Key.Organisation : null;
        List<PagePlot> plots = audit.Findings.Any(finding => finding.Status != Status.Missing)
            ? await reports.ForPages<PagePlot>(version, JobWork.Plots)
            : [];
        var threads = audit.Steps.Where(step => step.Step == Step.Message).ToLookup(step => (step.Rule, step.Subject));
        return
        [
            .. audit
                .Findings.Select(finding =>
                    (Finding: finding, IsOpen: audit.CountsAs(finding, registry) <= Status.Review)
                )
                .OrderBy(each => (!each.IsOpen, each.Finding.Status == Status.Missing))
                .Select(
                    (each, at) =>
                        new FindingView(
                            each.Finding,
                            each.IsOpen,
                            [.. audit.DecisionsOn(each.Finding).Select(entry => views.View(entry, version.Version))],
                            [.. threads[(each.Finding.Rule, each.Finding.Subject)]],
                            at < MostWithPlots ? PagePlot.Beside(each.Finding, plots) : null
                        )
                ),
        ];
    }
}
