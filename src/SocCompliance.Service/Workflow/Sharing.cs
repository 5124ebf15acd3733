using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

internal sealed record ShareRequest(string? Organisation);

/// <summary>
/// Who else sees a submission. A share is never taken back, so a developer cannot hide a submission from whoever has
/// judged it.
/// </summary>
internal sealed class Sharing(StoreContext store, VisibleSubmissions submissions, AccessKeys keys, Caller caller)
{
    public async Task<List<Share>> Of(string id)
    {
        await submissions.Find(id);
        return await store.Shares.Where(share => share.SubmissionId == id).OrderBy(share => share.At).ToListAsync();
    }

    public async Task<List<Share>> Add(string id, ShareRequest request)
    {
        if (!caller.MayChange(await submissions.Find(id)))
            throw new RequestException(403, "Only a submitter of the submission's own organisation shares it.");
        string organisation = keys.KnownSpelling(RequestException.Required(request.Organisation, "organisation"))
            ?? throw new RequestException(
                422,
                "No organisation of that name is known here. Ask them how their name is spelt."
            );
        await store.TryAdd(new Share(id, organisation, caller.Key.Signature, DateTime.UtcNow));
        return await Of(id);
    }
}
