using SocCompliance.Reports;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Checks;

/// <summary>Queues what no request has queued, and clears away what nobody needs.</summary>
internal sealed class Sweeper(StoreContext store, ZipStore zips, RulesInForce rules)
{
    /// <summary>Gives each upload of the first release its check, as it stands.</summary>
    public static async Task Adopt(StoreContext store)
    {
        foreach (
            Upload upload in await store
                .Uploads.Where(upload => !store.Checks.Any(check => check.Id == upload.Id))
                .ToListAsync()
        )
        {
            CheckRun check = CheckRun.Of(upload, 1) with { At = upload.At };
            if (await store.Outcomes.SingleOrDefaultAsync(outcome => outcome.CheckId == upload.Id) is { } outcome)
            {
                Verdict? decided = await store
                    .Decisions.Where(entry => entry.CheckId == upload.Id)
                    .OrderByDescending(entry => entry.Number)
                    .Select(entry => (Verdict?)entry.VerdictAfter)
                    .FirstOrDefaultAsync();
                CheckJob.Describe(
                    check,
                    outcome,
                    outcome.Summary is null ? null : StoredJson.Read<CheckSummary>(outcome.Summary)
                );
                check.Verdict = decided ?? outcome.Verdict;
            }

            await store.TryAdd(check);
        }
    }

    /// <param name="started">When this copy did. What another copy has checked since is left alone, so two never take turns for ever.</param>
    /// <param name="isFirst">Whether no other copy can hold a lease.</param>
    public async Task Sweep(DateTime started, bool isFirst)
    {
        if (isFirst)
            await store
                .Checks.Where(check => !check.IsFinished)
                .ExecuteUpdateAsync(set => set.SetProperty(check => check.LeasedUntil, (DateTime?)null));
        string inForce = rules.Fingerprint;
        var stale = await (
            from upload in store.Latest
            join check in store.Checks on upload.Id equals check.UploadId
            where check.IsFinished && check.Rules != inForce && check.At < started
            where !store.Checks.Any(later => later.UploadId == upload.Id && later.Number > check.Number)
            where store.Checks.Any(shown => shown.UploadId == upload.Id && shown.Verdict != null)
            orderby upload.At descending
            select new { upload, check.Number }
        ).ToListAsync();
        foreach (var each in stale)
            await store.TryAdd(CheckRun.Of(each.upload, each.Number + 1));
        DateTime now = DateTime.UtcNow,
            expired = now - Sessions.Lifetime;
        if (now.Minute != 0 && !isFirst)
            return;
        await zips.DeleteAbandoned(now.AddDays(-1));
        await store.Sessions.Where(session => session.At < expired).ExecuteDeleteAsync();
    }
}
