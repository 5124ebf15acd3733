using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Ledger;

/// <summary>Another submission that the caller can see, with the land and the cores that it shares with this one.</summary>
internal sealed record Neighbour(string Id, string? Name, string Organisation, double SharedHa, int SharedCores);

/// <summary>Shows a registry the overlaps that shut no gate yet.</summary>
internal sealed class Neighbours(StoreContext store, VisibleSubmissions submissions, LandIndex land, Caller caller)
{
    private const int MostCompared = 2000;

    public async Task<List<Neighbour>> Of(string id)
    {
        VersionView version = await submissions.Find(id);
        if (caller.Key.Role != Role.Registry)
            throw new RequestException(403, "Only a registry compares submissions with each other.");
        Audit audit = await submissions.AuditOf(version);
        var others = submissions.Latest.Where(upload => upload.SubmissionId != id);
        var hectares = await land.Overlaps(
            version.Upload.Id,
            audit.Summary.AreaHa ?? 0,
            others.Select(upload => upload.Id)
        );
        byte[] own = await store
            .Cores.Where(marks => marks.UploadId == version.Upload.Id)
            .Select(marks => marks.Marks)
            .SingleOrDefaultAsync()
            ?? [];
        var cores = new Dictionary<string, int>();
        var newest = others
            .OrderByDescending(upload => upload.At)
            .Take(MostCompared)
            .Join(store.Cores, upload => upload.Id, marks => marks.UploadId, (_, marks) => marks);
        await foreach (CoreMarks marks in newest.AsAsyncEnumerable())
        {
            if (CoreHashes.Shared(own, marks.Marks) is > 0 and var count)
                cores[marks.UploadId] = count;
        }

        string[] found = [.. hectares.Keys.Union(cores.Keys)];
        var views = await submissions.Views(
            others.Where(upload => found.Contains(upload.Id)).OrderByDescending(upload => upload.At)
        );
        return views.ConvertAll(view => new Neighbour(
            view.Id,
            view.Name,
            view.Organisation,
            hectares.GetValueOrDefault(view.Upload.Id),
            cores.GetValueOrDefault(view.Upload.Id)
        ));
    }
}
