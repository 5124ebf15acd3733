using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Quartz;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Checks;

/// <summary>
/// Hands uploads to Quartz. It also sweeps for any that have no job, as when the service died between storing and
/// scheduling.
/// </summary>
internal sealed class CheckQueue(ISchedulerFactory schedulers, IServiceScopeFactory scopes, ILogger<CheckQueue> log)
    : BackgroundService
{
    private const int SweepsPerHour = 240;

    private static readonly TimeSpan SweepInterval = TimeSpan.FromSeconds(15);

    public async Task Add(string uploadId)
    {
        try
        {
            IScheduler scheduler = await schedulers.GetScheduler();
            await scheduler.ScheduleJob(
                JobBuilder.Create<CheckJob>().WithIdentity(uploadId).RequestRecovery().Build(),
                TriggerBuilder.Create().WithIdentity(uploadId).StartNow().Build()
            );
        }
        catch (SchedulerException error)
        {
            log.LeftToSweep(error is ObjectAlreadyExistsException ? null : error, uploadId);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SweepInterval);
        for (int sweeps = 0; await timer.WaitForNextTickAsync(stoppingToken); sweeps++)
        {
            try
            {
                await Sweep(deleteAbandoned: sweeps % SweepsPerHour == 0, stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                log.SweepFailed(error);
            }
        }
    }

    private async Task Sweep(bool deleteAbandoned, CancellationToken stopping)
    {
        using IServiceScope scope = scopes.CreateScope();
        IScheduler scheduler = await schedulers.GetScheduler(stopping);
        DateTime settled = DateTime.UtcNow - SweepInterval / 2;
        foreach (
            string id in await scope
                .ServiceProvider.GetRequiredService<StoreContext>()
                .Unfinished.Where(upload => upload.At < settled)
                .Select(upload => upload.Id)
                .ToListAsync(stopping)
        )
        {
            if (!await scheduler.Exists(new JobKey(id), stopping))
                await Add(id);
        }

        if (deleteAbandoned)
            await scope.ServiceProvider.GetRequiredService<ZipStore>().DeleteAbandoned(DateTime.UtcNow.AddDays(-1));
    }
}
