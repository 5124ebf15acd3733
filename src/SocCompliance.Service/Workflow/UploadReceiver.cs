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
    /// <param name="standard">For a zip with no declaration. A new version keeps that of the one before.</param>
    public async Task<Receipt> Accept(string? submissionId, Stream zip, string? idempotencyKey, string? standard = null)
    {
        if (submissionId is null ? !caller.MayUpload : !caller.MayChange(await submissions.Find(submissionId)))
            throw new RequestException(403, "Only a submitter uploads, and only for their own organisation.");
        idempotencyKey = string.IsNullOrWhiteSpace(idempotencyKey)
            ? null
            : RequestException.Required(idempotencyKey, "Idempotency-Key");
        if (standard is not null && !options.Rules.Ids.Contains(standard))
            throw new RequestException(400, $"The standard must be one of {string.Join(", ", options.Rules.Ids)}.");
        Upload? earlier = await EarlierUploadWith(idempotencyKey);
        if (
            earlier is null
            && await store.Checks.CountAsync(check => !check.IsFinished && check.Number == 1) >= options.MostQueued
        )
            throw new RequestException(
                429,
                $"{options.MostQueued} uploads are waiting to be checked. Try again in a minute."
            );

        string id = Guid.NewGuid().ToString("N");
        var (sha256, last) = await zips.Receive(id, zip);
        for (; earlier is null; earlier = await EarlierUploadWith(idempotencyKey))
        {
            Upload? before = submissionId is null ? null : (await submissions.Find(submissionId)).Upload;
            int number = (before?.Number ?? 0) + 1;
            var upload = new Upload(
                id,
                submissionId ?? id,
                number,
                caller.Key.Organisation,
                sha256,
                idempotencyKey,
                caller.Key.Signature,
                DateTime.UtcNow
            )
            {
                Standard = standard ?? before?.Standard,
            };
            if (!await store.TryAdd(last, upload, CheckRun.Of(upload, 1)))
                continue;
            metrics.Accepted();
            log.Accepted(id, caller.Key.Id);
            queue.Wake();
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
