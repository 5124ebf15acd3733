using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// The submissions that the caller may see. Every route looks its submission up here, so one that is hidden from the
/// caller gives 404 on all of them.
/// </summary>
internal sealed class VisibleSubmissions(StoreContext store, Caller caller, UploadChecker checker)
{
    public const int DefaultPageSize = 50,
        MostPageSize = 200;

    private IQueryable<Upload> Visible
    {
        get
        {
            string own = caller.Key.Organisation;
            return store.Uploads.Where(upload =>
                upload.Organisation == own
                || store.Shares.Any(share => share.SubmissionId == upload.SubmissionId && share.Organisation == own)
            );
        }
    }

    /// <summary>Each submission's latest version, newest first.</summary>
    public async Task<SubmissionPage> List(int page, int pageSize)
    {
        if (page is < 1 or > 1_000_000 || pageSize is < 1 or > MostPageSize)
            throw new RequestException(400, $"Pages count from 1, and hold 1 to {MostPageSize} submissions.");
        var latest = Visible.Where(upload =>
            !store.Uploads.Any(later => later.SubmissionId == upload.SubmissionId && later.Number > upload.Number)
        );
        return new SubmissionPage(
            await Views(
                latest
                    .OrderByDescending(upload => upload.At)
                    .ThenBy(upload => upload.Id)
                    .Skip((page - 1) * pageSize)
                    .Take(pageSize)
            ),
            page,
            pageSize,
            await latest.CountAsync()
        );
    }

    public async Task<List<VersionView>> Versions(string id) =>
        await Views(Visible.Where(upload => upload.SubmissionId == id).OrderBy(upload => upload.Number))
            is { Count: > 0 } versions
            ? versions
            : throw new RequestException(
                404,
                "There is no such submission, or it is not shared with your organisation."
            );

    /// <summary>The latest version, unless one is named.</summary>
    public static VersionView Pick(List<VersionView> versions, int? version) =>
        versions.FindLast(view => version is null || view.Version == version)
        ?? throw new RequestException(404, $"The submission has no version {version}.");

    public async Task<VersionView> Find(string id, int? version = null) => Pick(await Versions(id), version);

    public async Task<DecidedFindings> FindingsOf(VersionView version) =>
        await FindingsIfDone(version)
        ?? throw new RequestException(
            409,
            $"Version {version.Version} has no report: it is {version.State.Word()}. {version.Cause ?? "Ask again when it is done."}"
        );

    public async Task<DecidedFindings?> FindingsIfDone(VersionView version) =>
        version.State != CheckState.Done
            ? null
            : new DecidedFindings(
                CheckSummary.FromBytes(
                    (await store.Outcomes.SingleAsync(outcome => outcome.UploadId == version.UploadId)).Summary!
                ),
                await DecisionsOn(version)
            );

    public Task<List<DecisionEntry>> DecisionsOn(VersionView version) =>
        store.Decisions.Where(entry => entry.UploadId == version.UploadId).OrderBy(entry => entry.Number).ToListAsync();

    private async Task<List<VersionView>> Views(IQueryable<Upload> uploads)
    {
        var rows = await (
            from upload in uploads
            from outcome in store.Outcomes.Where(outcome => outcome.UploadId == upload.Id).DefaultIfEmpty()
            select new
            {
                Upload = upload,
                outcome.Name,
                outcome.Cause,
                outcome.Verdict,
                At = (DateTime?)outcome.At,
                HasStarted = store.Attempts.Any(attempt => attempt.UploadId == upload.Id),
                Decided = store
                    .Decisions.Where(entry => entry.UploadId == upload.Id)
                    .OrderByDescending(entry => entry.Number)
                    .Select(entry => (Verdict?)entry.VerdictAfter)
                    .FirstOrDefault(),
            }
        ).ToListAsync();
        return rows.ConvertAll(row => new VersionView(
            row.Upload.SubmissionId,
            row.Upload.Number,
            row.Verdict is not null ? CheckState.Done
                : row.Cause is not null ? CheckState.Rejected
                : row.HasStarted ? CheckState.Running
                : CheckState.Queued,
            row.Decided ?? row.Verdict,
            row.Name,
            row.Cause,
            row.At is null ? checker.StageOf(row.Upload.Id) : null,
            row.Upload.Organisation,
            row.Upload.By,
            row.Upload.At,
            row.At
        )
        {
            UploadId = row.Upload.Id,
        });
    }
}
