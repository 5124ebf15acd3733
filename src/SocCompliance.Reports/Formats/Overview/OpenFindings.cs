using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>Findings under the heading that says what a reader has to do about them.</summary>
internal sealed record FindingGroup(string Title, IReadOnlyList<Finding> Findings);

/// <summary>Groups the findings that did not pass by what they ask of a reader.</summary>
internal sealed class OpenFindings(Report report)
{
    /// <summary>The findings that are shown in full, in reading order. No group is empty.</summary>
    public IEnumerable<FindingGroup> Groups =>
        new[]
        {
            Group("What failed", finding => report.CountsAs(finding) == Status.Fail),
            Group("What needs a person", finding => report.CountsAs(finding) is Status.Review or Status.Missing),
            Group("Warnings", finding => report.CountsAs(finding) == Status.Warning),
            Group("Accepted or waived", finding => report.CountsAs(finding) >= Status.Pass),
        }.Where(group => group.Findings.Count > 0);

    /// <summary>The findings that only lack an input. They read alike, so reports list them by that input.</summary>
    public IReadOnlyList<Finding> Waiting => [.. report.Findings.Where(OnlyWaits)];

    /// <summary>Whether the finding says only that an input or a text is absent.</summary>
    public bool OnlyWaits(Finding finding) =>
        finding.Status == Status.Missing
        && finding is { Needs.Count: > 0 } or { Basis: Basis.Evidence, LacksEvidence: true }
        && report.DecisionOn(finding) is null;

    private FindingGroup Group(string title, Func<Finding, bool> belongs)
    {
        var open = report.Findings.Where(finding => finding.Status < Status.Pass && !OnlyWaits(finding));
        return new FindingGroup(title, [.. open.Where(belongs).OrderBy(finding => finding.Status)]);
    }
}
