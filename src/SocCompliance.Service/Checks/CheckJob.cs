using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Quartz;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Checks;

/// <summary>Checks one upload, and records how that ended. Running it twice does no harm.</summary>
internal sealed class CheckJob(
    StoreContext store,
    ZipStore zips,
    UploadChecker checker,
    CheckMetrics metrics,
    ILogger<CheckJob> log
) : IJob
{
    public const int MostAttempts = 3;

    // Retries take turns, so a bundle that kills the process cannot use up its neighbours' attempts.
    private static readonly SemaphoreSlim RetryTurn = new(1);

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        string id = context.JobDetail.Key.Name;
        if (!await store.Unfinished.AnyAsync(upload => upload.Id == id, CancellationToken.None))
            return;
        int earlier = await store.Attempts.CountAsync(attempt => attempt.UploadId == id, CancellationToken.None);
        if (earlier > 0)
            await RetryTurn.WaitAsync(cancellationToken);
        try
        {
            if (earlier >= MostAttempts)
                await store.TryAdd(
                    Rejection(
                        id,
                        $"The check was cut short {MostAttempts} times. The bundle may need more memory than the service has; run soccheck check on it."
                    )
                );
            else if (await store.TryAdd(new Attempt(id, earlier + 1, DateTime.UtcNow)))
                await Check(id);
        }
        finally
        {
            if (earlier > 0)
                RetryTurn.Release();
        }
    }

    private static Outcome Rejection(string id, string cause) =>
        new(id, null, null, null, string.Join('\n', cause.Split('\n').Select(Terminal.Harmless)), DateTime.UtcNow);

    private async Task Check(string id)
    {
        long start = Stopwatch.GetTimestamp();
        string result = "rejected";
        try
        {
            Report report = await checker.Run(id, zips);
            result = report.Verdict.Word();
            await store.TryAdd(
                new Outcome(
                    id,
                    Terminal.Harmless(report.Assessment.ProjectName),
                    report.Verdict,
                    CheckSummary.Of(report).ToBytes(),
                    null,
                    DateTime.UtcNow
                ),
                new ReportFile(id, "json", 0, ReportFiles.Render(report, ReportFormat.Named("json")!))
            );
        }
        catch (RequestException refusal)
        {
            await store.TryAdd(Rejection(id, refusal.Message));
        }

        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        metrics.Checked(result, seconds);
        log.Checked(id, result, seconds);
    }
}
