using Microsoft.Extensions.Logging;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

internal sealed record Receipt(string Id, int Version);

/// <summary>Takes uploads. It answers only once the zip is committed to the database.</summary>
internal sealed class UploadReceiver(
    StoreContext store,
    ZipStore zips,
    VisibleSubmissions submissions,
    Caller caller,
    CheckQueue queue,
    CheckMetrics metrics,
    ServiceOptions options,
    ILogger<UploadReceiver> log
)
{
    /// <param name="submissionId">The submission that this is a new version of, if any.</param>
    /// <param name="zip">The upload.</param>
    /// <param name="idempotencyKey">The caller's name for this upload, which makes a repeat harmless.</param>
    public async Task<Receipt> Accept(string? submissionId, Stream zip, string? idempotencyKey)
    {
        if (submissionId is null ? !caller.MayUpload : !caller.MayChange(await submissions.Find(submissionId)))
            throw new RequestException(403, "Only a submitter uploads, and only for their own organisation.");
        idempotencyKey = string.IsNullOrWhiteSpace(idempotencyKey)
            ? null
            : RequestException.Required(idempotencyKey, "Idempotency-Key");
        Upload? earlier = await EarlierUploadWith(idempotencyKey);
        if (earlier is null && await store.Unfinished.CountAsync() >= options.MostQueued)
            throw new RequestException(
                429,
                $"{options.MostQueued} uploads are waiting to be checked. Try again in a minute."
            );

        string id = Guid.NewGuid().ToString("N");
        var (sha256, last) = await zips.Receive(id, zip);
        for (; earlier is null; earlier = await EarlierUploadWith(idempotencyKey))
        {
            int number = submissionId is null ? 1 : (await submissions.Find(submissionId)).Version + 1;
            if (
                !await store.TryAdd(
                    last,
                    new Upload(
                        id,
                        submissionId ?? id,
                        number,
                        caller.Key.Organisation,
                        sha256,
                        idempotencyKey,
                        caller.Key.Signature,
                        DateTime.UtcNow
                    )
                )
            )
                continue;
            metrics.Accepted();
            log.Accepted(id, caller.Key.Id);
            await queue.Add(id);
            return new Receipt(submissionId ?? id, number);
        }

        return earlier.ZipSha256 == sha256 && submissionId == (earlier.Number == 1 ? null : earlier.SubmissionId)
            ? new Receipt(earlier.SubmissionId, earlier.Number)
            : throw new RequestException(422, "This Idempotency-Key was used for another upload. Use a new one.");
    }

    private async Task<Upload?> EarlierUploadWith(string? idempotencyKey)
    {
        string own = caller.Key.Organisation;
        return idempotencyKey is null
            ? null
            : await store.Uploads.SingleOrDefaultAsync(upload =>
                upload.Organisation == own && upload.IdempotencyKey == idempotencyKey
            );
    }
}
