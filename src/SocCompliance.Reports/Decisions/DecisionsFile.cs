using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Decisions;

/// <summary>An auditor's decisions as a file. It lies outside the bundle, which the developer controls.</summary>
internal static class DecisionsFile
{
    private static readonly Lazy<SchemaCheck> Schema = new(() =>
        new SchemaCheck(typeof(DecisionsFile).Assembly.GetManifestResourceStream("decisions.schema.json")!)
    );

    /// <exception cref="BundleException">The file is wrong, or is for another bundle.</exception>
    public static Report Apply(string path, Report report)
    {
        using var file = new JsonFile(
            File.Exists(path)
                ? new BundleFile(path, path, new FileInfo(path).Length)
                : throw new UsageException($"{path}: There is no such decisions file."),
            Limits.DeclarationBytes
        );
        Schema.Value.Enforce(file);
        var root = new JsonSection(file.Root, "");
        if (!report.Sha256.Equals(root.Text("submissionSha256"), StringComparison.OrdinalIgnoreCase))
            throw new BundleException(
                path,
                "submissionSha256",
                $"These decisions were made on another version of the submission; this one's digest is {report.Sha256}. Decide again on this version."
            );

        var decisions = new List<Decision>();
        foreach (JsonSection entry in root.Items("decisions").Where(entry => entry.Text("decision") is not null))
        {
            string rule = entry.Text("rule") ?? "(no rule)";
            BundleException Refuse(string problem) => new(path, $"{entry.Key}, rule {rule}", problem);
            var decision = new Decision(
                rule,
                entry.Text("subject"),
                Words.Parse<Ruling>(entry.Text("decision"))!.Value,
                entry.Text("by") ?? throw Refuse("It does not say who decided. Fill in \"by\"."),
                entry.Text("reason") ?? throw Refuse("It has no reason. Fill in \"reason\".")
            );
            if (!decision.HasLapsed(report.Findings) && Misfit(decision, report) is { } misfit)
                throw Refuse(misfit);
            if (
                decisions.Exists(other =>
                    other.Subject == decision.Subject
                    && report.Findings.Any(finding => other.Fits(finding) && decision.Fits(finding))
                )
            )
                throw Refuse("An earlier decision answers the same finding. Keep one.");
            decisions.Add(decision);
        }

        return report.With(decisions);
    }

    /// <summary>Why the decision fits no finding, or null if it fits one.</summary>
    public static string? Misfit(Decision decision, Report report)
    {
        var own = report.Findings.Where(finding => finding.Rule == decision.Rule).ToList();
        string found =
            own.Count == 0
                ? "This check has no such rule"
                : $"It has {string.Join(", ", own.Take(6).Select(finding => $"{finding.Status.Word()} on {finding.Subject}"))}";
        return own.Exists(decision.Fits)
            ? null
            : $"'{decision.Ruling.Word()}' fits no finding. {found}. Accept and reject answer a review, and waive a fail or a missing.";
    }

    /// <summary>A file to fill in: the decisions so far, and a blank one for each review that is open.</summary>
    public static void WriteQuestions(Report report, Stream output) => JsonWriting.Document(output, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", 1);
            json.WriteString("submissionSha256", report.Sha256);
            json.Objects(
                "decisions",
                report.Findings.Where(finding =>
                    finding.Status == Status.Review || report.DecisionOn(finding) is not null
                ),
                finding =>
                {
                    Decision? decision = report.DecisionOn(finding);
                    json.WriteString("rule", finding.Rule);
                    json.WriteString("subject", finding.Subject);
                    json.WriteString("question", $"{finding.Title} ({finding.Clause}). {finding.Message}");
                    json.WriteString("decision", decision?.Ruling.Word());
                    json.WriteString("by", decision?.By ?? "");
                    json.WriteString("reason", decision?.Reason ?? "");
                }
            );
            json.WriteEndObject();
        });
}
