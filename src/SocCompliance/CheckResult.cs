using SocCompliance.Reports;
using SocCompliance.Reports.Formats;

namespace SocCompliance;

/// <summary>What follows from all findings, with any decisions. From worst to best.</summary>
public enum CheckVerdict
{
    /// <summary>A requirement is not met.</summary>
    NonCompliant,

    /// <summary>Nothing fails, but something that a requirement needs was not supplied.</summary>
    Incomplete,

    /// <summary>A person must still judge some of the evidence.</summary>
    NeedsReview,

    /// <summary>Every requirement that soccheck tests is met.</summary>
    Compliant,
}

/// <summary>The report on one bundle.</summary>
public sealed class CheckResult
{
    private readonly Report _report;

    internal CheckResult(Report report)
    {
        _report = report;
        Findings = [.. report.Findings.Select(finding => new CheckFinding(finding))];
        Claims = [.. report.Assessment.Claims.Select(claim => new CheckClaim(claim))];
    }

    /// <summary>Over all standards that were checked.</summary>
    public CheckVerdict Verdict => Enum.Parse<CheckVerdict>(_report.Verdict.ToString());

    /// <summary>How many findings the verdict leaves aside, because a decision waives them.</summary>
    public int Waivers => _report.Waived.Count();

    /// <summary>One for each standard under which a change is claimed, or the cores show one.</summary>
    public IReadOnlyList<CheckClaim> Claims { get; }

    /// <summary>The digest of the bundle, to which decisions bind.</summary>
    public string SubmissionSha256 => _report.Sha256;

    /// <summary>At least one for each rule.</summary>
    public IReadOnlyList<CheckFinding> Findings { get; }

    /// <summary>A recomputed figure, such as the <c>bias</c> of <c>round:2020</c>. Null where it is undefined, or a list.</summary>
    public double? Metric(string subject, string name) => _report.Assessment.Metrics[subject, name];

    /// <summary>Writes the same bytes as the command.</summary>
    /// <param name="output">It is left open.</param>
    /// <param name="format"><c>json</c>, <c>html</c>, <c>markdown</c>, <c>xlsx</c> or <c>text</c>.</param>
    public void Write(Stream output, string format = "json") =>
        (
            ReportFormat.Named(format)
            ?? throw new ArgumentException(
                $"The format must be one of {string.Join(", ", ReportFormat.All.Select(one => one.Name))}.",
                nameof(format)
            )
        ).Write(_report, output);
}
