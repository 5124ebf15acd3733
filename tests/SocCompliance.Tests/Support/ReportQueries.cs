using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Tests.Support;

internal static class ReportQueries
{
    /// <summary>The rule's worst finding, on one subject or on any.</summary>
    public static Finding Finding(this Report report, string rule, string? subject = null) =>
        report
            .Findings.Where(finding => finding.Rule == rule && (subject is null || finding.Subject == subject))
            .MinBy(finding => finding.Status)
        ?? throw new InvalidOperationException($"{rule} has no finding on {subject ?? "anything"}.");

    public static Finding ShouldHave(this Report report, string rule, Status status, string? subject = null)
    {
        Finding finding = report.Finding(rule, subject);
        finding.Status.ShouldBe(status, $"{rule}: {finding.Message}");
        return finding;
    }

    /// <summary>The ids of the rules that have a finding of this status, in order.</summary>
    public static string[] RulesWith(this Report report, Status status) =>
        [
            .. report
                .Findings.Where(finding => finding.Status == status)
                .Select(finding => finding.Rule)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    public static double? Metric(this Report report, string subject, string name) =>
        report.Assessment.Metrics[subject, name];

    public static string Json(this Report report)
    {
        using var output = new MemoryStream();
        JsonReport.Write(report, output);
        return System.Text.Encoding.UTF8.GetString(output.ToArray());
    }
}
