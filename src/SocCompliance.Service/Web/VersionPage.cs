using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Formats;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>One version of a submission: its progress or its gates, the findings to decide, and its history.</summary>
internal sealed class VersionPage(VisibleSubmissions submissions, Sharing sharing, Layout layout, Caller caller)
{
    private const int MostFindings = 500;

    public async Task<IResult> Show(string id, int? number, HttpResponse response)
    {
        List<VersionView> versions = await submissions.Versions(id);
        VersionView version = VisibleSubmissions.Pick(versions, number);
        DecidedFindings? decided = await submissions.FindingsIfDone(version);
        bool isLatest = version.Version == versions[^1].Version,
            mayChange = caller.MayChange(version);
        if (version.State is CheckState.Queued or CheckState.Running)
            response.Headers["Refresh"] = "1";
        List<Share> shares = await sharing.Of(id);
        return layout.Page(
            version.Name ?? "Submission",
            $"""
            <p class="meta">Version {version.Version} of {versions.Count}, uploaded by {version.UploadedBy}, {Layout.Time(
                version.UploadedAt
            )}. Submission <code>{id}</code>.</p>
            <section class="verdict {Layout.StateOf(version)}">{(
                decided is null ? Progress(version) : Result(version, decided, isLatest)
            )}</section>
            {(decided is null ? default : Findings(version, decided, isLatest))}
            <h2>Versions</h2>{Layout.Table(
                "Versions",
                ["Version", "State", "Uploaded by", "When", "Changes"],
                versions.Select(one => Row(one, versions))
            )}
            {(mayChange ? layout.UploadForm($"/submissions/{id}/versions") : default)}
            <h2 id="sharing">Who sees it</h2><ul><li>{version.Organisation}</li>{shares.Select(share =>
                Markup.Of(
                    $"<li>{share.Organisation} <span class=\"meta\">shared by {share.By}, {Layout.Time(share.At)}</span></li>"
                )
            )}</ul>
            {(
                mayChange
                    ? layout.Form(
                        $"/submissions/{id}/shares",
                        $"""<label>Organisation (a share cannot be taken back)<input name="organisation" required></label><button>Share</button>"""
                    )
                    : default
            )}
            """
        );
    }

    private static Markup Progress(VersionView version) =>
        version.Cause is { } cause
            ? Markup.Of(
                $"<h2>The upload was rejected</h2>{cause.Split('\n').Select(line => Markup.Of($"<p>{line}</p>"))}"
            )
            : $"""<h2>The check is {version.State.Word()}</h2><p role="status">{version.Progress}</p><p>The upload is stored. This page renews itself, and you may close it.</p>""";

    private static Markup Result(VersionView version, DecidedFindings decided, bool isLatest)
    {
        string files = $"/submissions/{version.Id}",
            which = $"version={version.Version}";
        var gates = decided
            .Summary.Standards.Select(standard => (standard.Name, Gate: Gate.Of(version, decided, standard.Id)))
            .Select(one =>
                Markup.Of(
                    $"<li>{one.Name}: <strong>the gate is {(one.Gate.Issuable ? "open" : "shut")}</strong>. Blocking: {one.Gate.Blocking.Count}. Waived: {one.Gate.Waivers.Count}.{(one.Gate.ChangedRules.Count == 0 ? "" : $" This service's own rules: {string.Join(", ", one.Gate.ChangedRules)}.")}</li>"
                )
            );
        return $"""
            <h2>Verdict: {Layout.StateOf(version)}</h2>{(
                isLatest ? Markup.Of($"<ul>{gates}</ul>") : $"<p>A later version replaces this one at the gate.</p>"
            )}
            <nav aria-label="Report"><a href="{files}/report?format=html&amp;{which}"><strong>Read the report</strong></a>
            {ReportFormat.All.Where(format => format.Name != "html").Select(format =>
                Markup.Of($"<a href=\"{files}/report?format={format.Name}&amp;{which}\">{format.Name}</a>")
            )}<a href="{files}/bundle?{which}">the uploaded zip</a></nav>
            """;
    }

    private static Markup Row(VersionView version, List<VersionView> all)
    {
        VersionView? before =
            version.State == CheckState.Done
                ? all.FindLast(one => one.Version < version.Version && one.State == CheckState.Done)
                : null;
        return $"""
            <td><a href="/submissions/{version.Id}?version={version.Version}">Version {version.Version}</a></td><td>{Layout.Badge(
                version
            )}</td><td>{version.UploadedBy}</td><td>{Layout.Time(version.UploadedAt)}</td>
            <td>{(
                before is null
                    ? default
                    : Markup.Of(
                        $"<a href=\"/submissions/{version.Id}/diff?from={before.Version}&amp;to={version.Version}\">Compare with version {before.Version}</a>"
                    )
            )}</td>
            """;
    }

    private Markup Findings(VersionView version, DecidedFindings decided, bool isLatest)
    {
        var findings = decided.Summary.Findings.OrderBy(finding => decided.DecisionOn(finding) is not null).ToList();
        var history = decided.History.Select(entry =>
            Markup.Of(
                $"<td>{Layout.Time(entry.At)}</td><td>{entry.Rule} on {entry.Subject}</td><td>{entry.AsDecision().InWords}</td>"
            )
        );
        return $"""
            <h2 id="findings">Findings to decide ({findings.Count(finding =>
                decided.DecisionOn(finding) is null
            )} of {findings.Count} open)</h2>{findings.Take(MostFindings).Select(finding =>
                Finding(version, decided, finding, isLatest)
            )}
            {Layout.When(
                findings.Count > MostFindings,
                $"<p>The first {MostFindings} are shown, undecided ones first. The report has all.</p>"
            )}
            {Layout.When(
                decided.History.Count > 0,
                $"<h2>Decisions</h2>{Layout.Table("Decisions", ["When", "Finding", "Decision"], history)}"
            )}
            """;
    }

    private Markup Finding(VersionView version, DecidedFindings decided, OpenFinding finding, bool isLatest)
    {
        Ruling[] rulings = finding.Status == Status.Review ? [Ruling.Accept, Ruling.Reject] : [Ruling.Waive];
        Markup form =
            !isLatest || !caller.MayDecide(rulings[0], version)
                ? default
                : layout.Form(
                    $"/submissions/{version.Id}/decisions",
                    $"""
                    {Layout.Hidden("sha256", decided.Summary.Sha256)}{Layout.Hidden(
                        "rule",
                        finding.Rule
                    )}{Layout.Hidden("subject", finding.Subject)}<button disabled hidden>Enter decides nothing</button>
                    <label>Reason<input name="reason" required></label>{rulings.Select(ruling =>
                        Markup.Of(
                            $"<button name=\"decision\" value=\"{ruling.Word()}\" class=\"{(ruling == Ruling.Accept ? "" : "quiet")}\">{ruling.ToString()}</button>"
                        )
                    )}
                    """
                );
        var lead = FindingLead.Of(finding.Status, finding.Title, finding.Message);
        return $"""
            <article class="finding {finding.Status.Word()}"><h3>{StatusBadge.Of(
                finding.Status
            )} {lead.Headline}</h3><p>{lead.Rest}</p><p class="meta">{lead.Requirement} {finding.Rule} on {finding.Subject}; clause: {finding.Clause}</p>
            {(
                finding.EvidenceText is { } text
                    ? Markup.Of($"<blockquote>{EvidenceText.Render(text)}</blockquote>")
                    : default
            )}
            {(
                decided.DecisionOn(finding) is { } entry
                    ? Markup.Of($"<p class=\"decision\">{entry.AsDecision().InWords}</p>")
                    : default
            )}{form}</article>
            """;
    }
}
