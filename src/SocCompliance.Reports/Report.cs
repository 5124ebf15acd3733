using System.Reflection;
using SocCompliance.Checking;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Plots;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports;

/// <summary>An assessment with any decisions on it and the verdicts that follow, ready for any format.</summary>
internal sealed class Report(Assessment assessment, IReadOnlyList<Decision>? decisions = null)
{
    public const int FormatVersion = 1;
    public const string ToolName = "soccheck";

    // A decision on one subject outranks a decision on all subjects.
    private readonly ILookup<string, Decision> _decisions = (decisions ?? [])
        .OrderBy(decision => decision.Subject is null)
        .ToLookup(decision => decision.Rule);

    public static string ToolVersion { get; } =
        typeof(Report).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public Assessment Assessment => assessment;

    public string Sha256 { get; } = FileDigest.OfAll(assessment.Files);

    /// <summary>The data checks, then each standard.</summary>
    public IReadOnlyList<PackFindings> Packs { get; } = [assessment.Data, .. assessment.Standards];

    public IEnumerable<Finding> Findings => Packs.SelectMany(pack => pack.Findings);

    public Verdict Verdict => Verdicts.Of(Findings.Select(CountsAs));

    /// <summary>What stands between the submission and <see cref="Verdict.Compliant"/>, worst first.</summary>
    public IEnumerable<Finding> Blocking =>
        Findings.Where(finding => CountsAs(finding) <= Status.Review).OrderBy(CountsAs);

    public IEnumerable<Finding> Waived => Findings.Where(finding => DecisionOn(finding)?.Ruling == Ruling.Waive);

    /// <summary>Those on findings that are no longer open. They count for nothing.</summary>
    public IEnumerable<Decision> Lapsed => (decisions ?? []).Where(decision => decision.HasLapsed(Findings));

    /// <summary>The ids of the built-in rules that a pack has withdrawn, or made unable to find anything.</summary>
    public IEnumerable<string> SwitchedOff => Packs.SelectMany(pack => pack.Pack.SwitchedOff);

    /// <summary>Worked out only if a format draws them, as is the map.</summary>
    public IEnumerable<Plot> Plots => AllPlots.Of(assessment);

    public IEnumerable<MapItem> Map => SiteMap.Of(assessment.Study.Submission);

    /// <summary>What people said and did about it in the service.</summary>
    public IReadOnlyList<AuditLine> Record { get; init; } = [];

    public Report With(IReadOnlyList<Decision> taken) => new(assessment, taken) { Record = Record };

    public Decision? DecisionOn(Finding finding) =>
        _decisions[finding.Rule].FirstOrDefault(decision => decision.Fits(finding));

    /// <summary>A finding keeps its own status; a decision changes only how it counts.</summary>
    public Status CountsAs(Finding finding) => DecisionOn(finding)?.CountsAs ?? finding.Status;

    /// <summary>The data checks count for every standard, but for those on another standard's claim.</summary>
    public Verdict VerdictOf(PackFindings standard) =>
        Verdicts.Of(
            assessment
                .Data.Findings.Where(finding => (ClaimantOf(finding) ?? standard.Id) == standard.Id)
                .Concat(standard.Findings)
                .Select(CountsAs)
        );

    /// <summary>The standard whose claim a data check is about. Null for one that counts for every standard.</summary>
    public string? ClaimantOf(Finding finding) =>
        assessment.Claims.FirstOrDefault(claim => claim.Subject == finding.Subject)?.Standard;
}
