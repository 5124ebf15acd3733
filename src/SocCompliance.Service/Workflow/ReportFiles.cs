using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Reports;
using SocCompliance.Reports.Diffs;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A version's report with its decisions. The JSON is kept from the check; any other format is made when first asked
/// for, and then kept.
/// </summary>
internal sealed class ReportFiles(
    StoreContext store,
    VisibleSubmissions submissions,
    ZipStore zips,
    UploadChecker checker
)
{
    private static readonly SemaphoreSlim Renderers = new(Environment.ProcessorCount);

    public static byte[] Render(Report report, ReportFormat format) =>
        InMemory.Write(bytes => format.Write(report, bytes));

    public async Task<byte[]> Of(VersionView version, ReportFormat format)
    {
        DecidedFindings decided = await submissions.FindingsOf(version);
        if (format.Name == "json")
            return WithDecisions((await Stored(version, "json", 0))!, decided);
        if (await Stored(version, format.Name, decided.History.Count) is { } kept)
            return kept;

        await Renderers.WaitAsync();
        try
        {
            // Plots and maps need the data, so the check runs again. It must agree with the one on which people
            // decided.
            Report report = await checker.Run(version.UploadId, zips);
            if (!CheckSummary.Of(report).ToBytes().SequenceEqual(decided.Summary.ToBytes()))
                throw new RequestException(
                    409,
                    "The rules have changed since this version was checked, so only its JSON report can be given. Upload it as a new version for the other formats."
                );
            byte[] bytes = Render(report.With([.. decided.InForce.Select(entry => entry.AsDecision())]), format);
            await store.TryAdd(new ReportFile(version.UploadId, format.Name, decided.History.Count, bytes));
            return bytes;
        }
        finally
        {
            Renderers.Release();
        }
    }

    /// <summary>By default, the latest version against the one before.</summary>
    public async Task<ReportDiff> Diff(string id, int? from, int? to)
    {
        VersionView later = await submissions.Find(id, to);
        return new ReportDiff(
            await Saved(await submissions.Find(id, from ?? Math.Max(1, later.Version - 1))),
            await Saved(later)
        );

        async Task<SavedReport> Saved(VersionView version) =>
            new(JsonElement.Parse(await Of(version, ReportFormat.Named("json")!)));
    }

    private static byte[] WithDecisions(byte[] json, DecidedFindings decided)
    {
        if (decided.History.Count == 0)
            return json;
        JsonNode report = JsonNode.Parse(json)!;
        report["verdict"] = decided.VerdictOf(null).Word();
        foreach (JsonNode? standard in report["standards"]!.AsArray())
            standard!["verdict"] = decided.VerdictOf((string?)standard["id"]).Word();
        var inForce = decided.InForce.ToLookup(entry => (entry.Rule, entry.Subject));
        foreach (JsonNode? finding in report["findings"]!.AsArray())
        {
            if (inForce[((string)finding!["rule"]!, (string)finding["subject"]!)].FirstOrDefault() is { } entry)
                finding["decision"] = new JsonObject
                {
                    ["decision"] = entry.Ruling.Word(),
                    ["by"] = entry.By,
                    ["reason"] = entry.Reason,
                };
        }

        return InMemory.Write(bytes => JsonWriting.Document(bytes, writer => report.WriteTo(writer)));
    }

    private Task<byte[]?> Stored(VersionView version, string format, int decisions) =>
        store
            .Reports.Where(file =>
                file.UploadId == version.UploadId && file.Format == format && file.Decisions == decisions
            )
            .Select(file => file.Bytes)
            .SingleOrDefaultAsync();
}
