using System.Diagnostics;
using Microsoft.Extensions.Logging;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Checks;

/// <summary>Has a worker make one check, and records how that ended. Running it twice does no harm.</summary>
internal sealed class CheckJob(
    StoreContext store,
    ZipStore zips,
    ScratchFolder scratch,
    WorkerPool workers,
    RulesInForce rules,
    CheckMetrics metrics,
    ILogger<CheckJob> log
)
{
    public const int MostAttempts = 3;

    /// <summary>Fills in what lists show of a finished check.</summary>
    public static void Describe(CheckRun check, Outcome outcome, CheckSummary? summary)
    {
        ClaimSummary? claim = summary?.Claims.MaxBy(each => each.Doubt);
        (check.IsFinished, check.LeasedUntil, check.Verdict) = (true, null, outcome.Verdict);
        check.SearchName = outcome.Name?.ToUpperInvariant() ?? "";
        check.Standards = $" {string.Join(' ', summary?.Standards.Select(standard => standard.Id) ?? [])} ";
        (check.ClaimedChange, check.MeasuredChange, check.Doubt) = (
            claim?.ClaimedChange,
            claim?.MeasuredChange,
            claim?.Doubt ?? 0
        );
    }

    public async Task Run(CheckRun check, Action<string> onStage)
    {
        long start = Stopwatch.GetTimestamp();
        var attempts = store.Attempts.Where(attempt => attempt.CheckId == check.Id);
        int earlier = await attempts.CountAsync();
        Upload upload = await store.Uploads.SingleAsync(each => each.Id == check.UploadId);
        Reply? reply = new()
        {
            Refusal =
                $"The check was cut short {MostAttempts} times. The bundle may need more memory than the service has; run soccheck check on it.",
        };
        if (earlier < MostAttempts)
        {
            using ScratchFolder.Space space = scratch.NewSpace();
            string zip = await zips.CopyTo(upload.Id, space.PathOf("upload.zip"));
            if (!await store.TryAdd(new Attempt(check.Id, earlier + 1, DateTime.UtcNow)))
                return;
            reply = await workers.Run(new Job(JobKind.Check, zip) { Standard = upload.Standard }, onStage);
        }

        if (reply is null)
            return;
        try
        {
            if (reply.IsOutOfRoom)
                throw new IOException("The scratch folder is full.");
            string result = await store.Exclusively(upload.SubmissionId, () => Record(check, upload, reply));
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            metrics.Checked(result, seconds);
            log.Checked(check.Id, result, seconds);
        }
        catch (Exception error) when (error is IOException || Databases.IsUnavailable(error))
        {
            // A full disk is not the bundle's fault, so the attempt does not count.
            await attempts.Where(attempt => attempt.Number > earlier).ExecuteDeleteAsync();
            throw;
        }
    }

    private async Task<string> Record(CheckRun check, Upload upload, Reply reply)
    {
        if (await store.Outcomes.AnyAsync(outcome => outcome.CheckId == check.Id))
            return "repeated";
        CheckProduct? product = reply.Result is null ? null : StoredJson.Read<CheckProduct>(reply.Result);
        string? cause = reply.Refusal is null
            ? null
            : string.Join('\n', reply.Refusal.Split('\n').Select(Terminal.Harmless));
        var outcome = new Outcome(
            check.Id,
            product?.Name,
            product?.Verdict,
            product is null ? null : StoredJson.Bytes(product.Summary),
            cause,
            DateTime.UtcNow
        );
        Describe(check, outcome, product?.Summary);
        check.Rules = reply.Rules ?? rules.Fingerprint;
        List<object> records = [outcome];
        if (product is not null)
        {
            records.Add(new ReportFile(check.Id, "json", 0, product.Json));
            records.AddRange(await IndexOf(upload, product));
            records.AddRange(await TakeOver(check, upload, product.Summary));
        }

        store.Update(check);
        await store.Insert(records);
        return outcome.Verdict?.Word() ?? "rejected";
    }

    /// <summary>An upload's land is kept as it was first indexed, since an issuance may rest on it.</summary>
    private async Task<List<object>> IndexOf(Upload upload, CheckProduct product) =>
        await store.Cores.AnyAsync(marks => marks.UploadId == upload.Id)
            ? []
            :
            [
                new CoreMarks(upload.Id, product.CoreMarks),
                .. product.Land.Select(piece => piece with { UploadId = upload.Id }),
            ];

    /// <summary>Makes this the check that its upload is shown by, and gives the decisions that carry over to it.</summary>
    private async Task<List<DecisionEntry>> TakeOver(CheckRun check, Upload upload, CheckSummary summary)
    {
        if (check.Number == 1 && upload.Number == 1)
            return [];
        List<DecisionEntry> carried = [];
        if (check.Number > 1)
        {
            var shown = store.Checks.Where(each => each.UploadId == upload.Id && each.IsCurrent);
            Audit before = await Audit.Load(store, upload, await shown.SingleAsync());
            carried =
            [
                .. before.Unchanged(summary).Select((entry, at) => entry with { CheckId = check.Id, Number = at + 1 }),
            ];
            await shown.ExecuteUpdateAsync(set => set.SetProperty(each => each.IsCurrent, false));
            check.IsCurrent = true;
        }

        check.Verdict = (await Audit.Load(store, upload, check, summary)).With(carried).VerdictOf(null);
        return carried;
    }
}
