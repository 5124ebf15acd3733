using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Checks;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>
/// The submissions that the caller may see. Every route looks its submission up here, so one that is hidden from the
/// caller gives 404 on all of them.
/// </summary>
internal sealed class VisibleSubmissions(StoreContext store, Caller caller, CheckQueue queue)
{
    public const int DefaultPageSize = 50,
        MostPageSize = 200;

    /// <summary>The latest version of each.</summary>
    public IQueryable<Upload> Latest => Visible(store.Latest);

    public async Task<SubmissionPage> List(ListQuery query)
    {
        if (query.Page is < 1 or > 1_000_000 || query.PageSize is < 1 or > MostPageSize)
            throw new RequestException(400, $"Pages count from 1, and hold 1 to {MostPageSize} submissions.");
        IQueryable<Shown> found = Filtered(query);
        var sorted = query.Sort switch
        {
            null or "" or "newest" => found.OrderByDescending(row => row.Upload.At),
            "name" => found.OrderBy(row => row.Check.SearchName),
            "doubt" => found.OrderByDescending(row => row.Check.Doubt).ThenByDescending(row => row.Upload.At),
            _ => throw new RequestException(400, "The sort must be newest, doubt or name."),
        };
        var page = sorted.ThenBy(row => row.Upload.Id).Skip((query.Page - 1) * query.PageSize).Take(query.PageSize);
        return new SubmissionPage(await Views(page), query.Page, query.PageSize, await found.CountAsync());
    }

    public async Task<List<VersionView>> Versions(string id) =>
        await Views(Visible(store.Uploads).Where(upload => upload.SubmissionId == id)) is { Count: > 0 } versions
            ? [.. versions.OrderBy(view => view.Version)]
            : throw new RequestException(
                404,
                "There is no such submission, or it is not shared with your organisation."
            );

    /// <summary>The latest version, unless one is named.</summary>
    public static VersionView Pick(List<VersionView> versions, int? version) =>
        versions.FindLast(view => version is null || view.Version == version)
        ?? throw new RequestException(404, $"The submission has no version {version}.");

    /// <summary>By its latest check, unless one is named.</summary>
    public async Task<VersionView> Find(string id, int? version = null, int? check = null)
    {
        VersionView found = Pick(await Versions(id), version);
        return check is null
            ? found
            : (await ChecksOf(found)).Find(view => view.Check == check)
                ?? throw new RequestException(404, $"Version {found.Version} has no check {check}.");
    }

    /// <summary>The version as each of its checks gave it, oldest first.</summary>
    public Task<List<VersionView>> ChecksOf(VersionView version) =>
        Views(
            WithChecks(store.Uploads.Where(upload => upload.Id == version.Upload.Id)).OrderBy(row => row.Check.Number)
        );

    public Task<Audit> AuditOf(VersionView version) =>
        version.State == CheckState.Done
            ? Audit.Load(store, version.Upload, version.Run)
            : throw new RequestException(
                409,
                $"Version {version.Version} has no report: it is {version.State.Word()}. {version.Cause ?? "Ask again when it is done."}"
            );

    public Task<List<DecisionEntry>> DecisionsOn(VersionView version) =>
        store.Decisions.Where(entry => entry.CheckId == version.Run.Id).OrderBy(entry => entry.Number).ToListAsync();

    public Task<List<VersionView>> Views(IQueryable<Upload> uploads) =>
        Views(WithChecks(uploads).Where(row => row.Check.IsCurrent));

    private IQueryable<Upload> Visible(IQueryable<Upload> uploads)
    {
        string own = caller.Key.Organisation;
        return uploads.Where(upload =>
            upload.Organisation == own
            || store.Shares.Any(share => share.SubmissionId == upload.SubmissionId && share.Organisation == own)
        );
    }

    private IQueryable<Shown> WithChecks(IQueryable<Upload> uploads) =>
        uploads.Join(
            store.Checks,
            upload => upload.Id,
            check => check.UploadId,
            (upload, check) => new Shown { Upload = upload, Check = check }
        );

    private IQueryable<Shown> Filtered(ListQuery query)
    {
        IQueryable<Shown> rows = WithChecks(Latest).Where(row => row.Check.IsCurrent);
        if (
            !string.IsNullOrWhiteSpace(query.Q)
            && RequestException.Required(query.Q, "q").ToUpperInvariant() is var words
        )
            rows = rows.Where(row => row.Check.SearchName.Contains(words));
        if (
            !string.IsNullOrWhiteSpace(query.Standard)
            && $" {RequestException.Required(query.Standard, "standard")} " is var standard
        )
            rows = rows.Where(row => row.Check.Standards.Contains(standard));
        if (string.IsNullOrWhiteSpace(query.Verdict))
            return rows;
        Verdict verdict = Words.Parse<Verdict>(query.Verdict)
            ?? throw new RequestException(
                400,
                $"The verdict must be one of {string.Join(", ", Words.All<Verdict>())}."
            );
        return rows.Where(row => row.Check.Verdict == verdict);
    }

    private async Task<List<VersionView>> Views(IQueryable<Shown> shown)
    {
        var rows = await (
            from row in shown
            from outcome in store.Outcomes.Where(outcome => outcome.CheckId == row.Check.Id).DefaultIfEmpty()
            select new
            {
                row.Upload,
                row.Check,
                outcome.Name,
                outcome.Cause,
                At = (DateTime?)outcome.At,
            }
        ).ToListAsync();
        return rows.ConvertAll(row => new VersionView(
            row.Upload.SubmissionId,
            row.Upload.Number,
            row.Check.Verdict is not null ? CheckState.Done
                : row.Cause is not null ? CheckState.Rejected
                : row.Check.LeasedUntil is not null ? CheckState.Running
                : CheckState.Queued,
            row.Check.Verdict,
            row.Name,
            row.Cause,
            row.At is null ? queue.StageOf(row.Check.Id) : null,
            row.Upload.Organisation,
            row.Upload.By,
            row.Upload.At,
            row.At
        )
        {
            Upload = row.Upload,
            Run = row.Check,
        });
    }

    private sealed class Shown
    {
        public required Upload Upload { get; init; }

        public required CheckRun Check { get; init; }
    }
}
