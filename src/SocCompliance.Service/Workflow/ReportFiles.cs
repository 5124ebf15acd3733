using System.Text.Json;
using SocCompliance.Reports.Diffs;
using SocCompliance.Reports.Formats;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// A check's report with its audit. The JSON is kept from the check; any other format is made when first asked for, and then kept.
/// </summary>
internal sealed class ReportFiles(
    StoreContext store,
    VisibleSubmissions submissions,
    ZipStore zips,
    ScratchFolder scratch,
    WorkerPool workers,
    RulesInForce rules
)
{
    public async Task<byte[]> Of(VersionView version, string format)
    {
        Audit audit = await submissions.AuditOf(version);
        if (format == "json")
            return await Json(version, audit);
        return await Kept(version, format, audit.History.Count + audit.Steps.Count, async () =>
        {
            // Plots and maps need the data, so the check runs again where it would give the same findings.
            if (version.Run.Rules == rules.Fingerprint)
                return await Render(version, format, audit.Notes());
            var archived = new ArchivedReport(JsonElement.Parse(await Json(version, audit)));
            return InMemory.Write(bytes => archived.Write(format, bytes));
        });
    }

    /// <summary>None where they cannot be made, which is no reason to keep a page from anyone.</summary>
    public async Task<List<T>> ForPages<T>(VersionView version, string what)
    {
        try
        {
            return StoredJson.Read<List<T>>(await Kept(version, what, 0, () => Render(version, what, null)));
        }
        catch (RequestException)
        {
            return [];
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

        async Task<SavedReport> Saved(VersionView version) => new(JsonElement.Parse(await Of(version, "json")));
    }

    private async Task<byte[]> Json(VersionView version, Audit audit) =>
        AuditedJson.Of((await Stored(version, "json", 0))!, audit);

    private async Task<byte[]> Kept(VersionView version, string format, int steps, Func<Task<byte[]>> make)
    {
        if (await Stored(version, format, steps) is { } kept)
            return kept;
        byte[] bytes = await make();
        await store.TryAdd(new ReportFile(version.Run.Id, format, steps, bytes));
        return bytes;
    }

    private async Task<byte[]> Render(VersionView version, string format, AuditNotes? notes)
    {
        using ScratchFolder.Space space = scratch.NewSpace();
        string zip = await zips.CopyTo(version.Upload.Id, space.PathOf("upload.zip"));
        return await workers.ResultOf(
            new Job(JobKind.Render, zip)
            {
                Standard = version.Upload.Standard,
                Format = format,
                Notes = notes,
            }
        );
    }

    private Task<byte[]?> Stored(VersionView version, string format, int steps) =>
        store
            .Reports.Where(file => file.CheckId == version.Run.Id && file.Format == format && file.Decisions == steps)
            .Select(file => file.Bytes)
            .SingleOrDefaultAsync();
}
