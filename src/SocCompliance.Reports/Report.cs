using System.Reflection;
using SocCompliance.Rules.Findings;
using SocCompliance.Standards;
using SocCompliance.Submissions.Bundles;

namespace SocCompliance.Reports;

/// <summary>An assessment with its verdicts, ready for any format.</summary>
internal sealed class Report(Assessment assessment)
{
    public const int FormatVersion = 1;
    public const string ToolName = "soccheck";

    public static string ToolVersion { get; } = typeof(Report).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public Assessment Assessment => assessment;

    public string Sha256 { get; } = FileDigest.OfAll(assessment.Files);

    /// <summary>The data checks, then each standard.</summary>
    public IReadOnlyList<PackFindings> Packs { get; } = [assessment.Data, .. assessment.Standards];

    public IEnumerable<Finding> Findings => Packs.SelectMany(pack => pack.Findings);

    public Verdict Verdict => Verdicts.Of(Findings.Select(finding => finding.Status));

    /// <summary>The data checks count for every standard.</summary>
    public Verdict VerdictOf(PackFindings standard) => Verdicts.Of(assessment.Data.Findings.Concat(standard.Findings).Select(finding => finding.Status));
}
