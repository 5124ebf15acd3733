using System.Text.Json;
using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Diffs;

/// <summary>A finding as a JSON report holds it.</summary>
internal sealed record SavedFinding(string Rule, string Subject, string Status, string? Decision, string Message)
{
    /// <summary>Whether it still asks something of someone.</summary>
    public bool IsOpen =>
        Decision == "reject" || (Decision is null && Words.Parse<Status>(Status) < Rules.Findings.Status.Pass);

    public string State => Decision is null ? Status : $"{Status} ({Decision})";
}

/// <summary>What a diff needs of a JSON report.</summary>
internal sealed class SavedReport
{
    /// <exception cref="FormatException">It is not a report.</exception>
    public SavedReport(JsonElement json)
    {
        var root = new JsonSection(json, "");
        if (root.Number("formatVersion") != Report.FormatVersion || root["findings"].AsItems is not { } findings)
            throw new FormatException();
        (Verdict, Sha256) = (Needed(root, "verdict"), Needed(root["submission"], "sha256"));
        Findings = findings
            .Select(item => new SavedFinding(
                Needed(item, "rule"),
                item.Text("subject") ?? "",
                Needed(item, "status"),
                item["decision"].Text("decision"),
                item.Text("message") ?? ""
            ))
            .DistinctBy(finding => (finding.Rule, finding.Subject))
            .ToDictionary(finding => (finding.Rule, finding.Subject));
        Figures = root["metrics"]
            .Entries.SelectMany(subject =>
                subject.Value.Entries.Select(metric =>
                    (
                        (subject.Name, metric.Name),
                        (metric.Value.AsItems ?? [metric.Value]).Select(value => value.AsNumber).ToArray()
                    )
                )
            )
            .ToDictionary();
        Files = root["submission"]
            .Items("files")
            .DistinctBy(file => file.Text("path"))
            .ToDictionary(file => Needed(file, "path"), file => Needed(file, "sha256"));
        Rules = root.Items("standards")
            .Append(root["dataRules"])
            .Where(pack => pack.Exists)
            .DistinctBy(pack => pack.Text("id"))
            .ToDictionary(pack => Needed(pack, "id"), pack => Needed(pack, "rulesSha256"));
    }

    public string Verdict { get; }

    public string Sha256 { get; }

    public IReadOnlyDictionary<(string Rule, string Subject), SavedFinding> Findings { get; }

    /// <summary>A single number is a list of one.</summary>
    public IReadOnlyDictionary<(string Subject, string Name), double?[]> Figures { get; }

    /// <summary>Each input file's digest.</summary>
    public IReadOnlyDictionary<string, string> Files { get; }

    /// <summary>Each pack's digest.</summary>
    public IReadOnlyDictionary<string, string> Rules { get; }

    public static SavedReport Read(string path)
    {
        using var file = new JsonFile(
            File.Exists(path)
                ? new BundleFile(path, path, new FileInfo(path).Length)
                : throw new UsageException($"{path}: There is no such file."),
            Limits.TableBytes
        );
        try
        {
            return new SavedReport(file.Root);
        }
        catch (Exception error) when (error is FormatException or InvalidOperationException)
        {
            throw new UsageException(
                $"{path}: It is not a report that this soccheck reads. Make one with: soccheck check BUNDLE --output report.json"
            );
        }
    }

    private static string Needed(JsonSection json, string key) => json.Text(key) ?? throw new FormatException();
}
