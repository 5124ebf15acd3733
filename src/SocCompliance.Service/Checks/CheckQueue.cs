using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Checks;

/// <summary>
/// Starts the checks that wait in the database. Each organisation's go in their order, and the one with the fewest running is
/// next. A copy holds a check by a lease that it renews, so the checks of a killed copy pass to the others.
/// </summary>
internal sealed class CheckQueue(
    IServiceScopeFactory scopes,
    ServiceOptions options,
    CheckMetrics metrics,
    Health health,
    ILogger<CheckQueue> log
) : BackgroundService
{
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(15),
        Renewal = TimeSpan.FromSeconds(3),
        Poll = TimeSpan.FromSeconds(1),
        SweepInterval = TimeSpan.FromSeconds(15);

    private readonly int _slots = Math.Max(3, Environment.ProcessorCount + 1);
    private readonly ConcurrentDictionary<string, CheckRun> _running = [];
    private readonly ConcurrentDictionary<string, string> _stages = [];
    private readonly Dictionary<string, long> _lastServed = [];
    private readonly SemaphoreSlim _wake = new(0);
    private readonly DateTime _started = DateTime.UtcNow;
    private DateTime _renewed,
        _swept;

    /// <summary>What the check is doing. Only the copy that runs it knows.</summary>
    public string? StageOf(string checkId) => _stages.GetValueOrDefault(checkId);

    public void Wake()
    {
        if (_wake.CurrentCount == 0)
            _wake.Release();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Once told to stop it starts nothing more, and keeps its leases until the running checks end.
        while (!stoppingToken.IsCancellationRequested || !_running.IsEmpty)
        {
            await Guarded(services => Turn(services, mayStart: !stoppingToken.IsCancellationRequested));
            await _wake.WaitAsync(Poll, CancellationToken.None);
        }
    }

    private async Task Turn(IServiceProvider services, bool mayStart)
    {
        var store = services.GetRequiredService<StoreContext>();
        DateTime now = DateTime.UtcNow,
            until = now + Lease;
        if (now - _swept >= SweepInterval)
        {
            await services
                .GetRequiredService<Sweeper>()
                .Sweep(_started, isFirst: _swept == default && options.Store.Connection is null);
            _swept = now;
        }

        if (now - _renewed >= Renewal)
        {
            string[] own = [.. _running.Keys];
            if (own.Length > 0)
                await store
                    .Checks.Where(check => own.Contains(check.Id))
                    .ExecuteUpdateAsync(set => set.SetProperty(check => check.LeasedUntil, until));
            (metrics.QueueDepth, _renewed) = (await store.Checks.CountAsync(check => !check.IsFinished), now);
        }

        while (mayStart && _running.Count < _slots && await Next(store, now) is { } next)
        {
            int taken = await Free(store, now)
                .Where(check => check.Id == next.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(check => check.LeasedUntil, until));
            if (taken == 0 || !_running.TryAdd(next.Id, next))
                continue;
            _lastServed[next.Organisation] = Stopwatch.GetTimestamp();
            _ = Task.Run(() => Run(next));
        }
    }

    private static IQueryable<CheckRun> Free(StoreContext store, DateTime now) =>
        store.Checks.Where(check => !check.IsFinished && (check.LeasedUntil == null || check.LeasedUntil < now));

    private async Task<CheckRun?> Next(StoreContext store, DateTime now)
    {
        var running = _running.Values.CountBy(check => check.Organisation).ToDictionary();
        var waiting = await Free(store, now)
            .Select(check => new { check.Organisation, IsAgain = check.Number > 1 })
            .Distinct()
            .ToListAsync();
        // One place stays free of any one organisation, and a new upload comes before a check under changed rules.
        var turn = waiting
            .Where(each => running.GetValueOrDefault(each.Organisation) < _slots - 1)
            .OrderBy(each =>
                (
                    each.IsAgain,
                    running.GetValueOrDefault(each.Organisation),
                    _lastServed.GetValueOrDefault(each.Organisation)
                )
            )
            .FirstOrDefault();
        return turn is null
            ? null
            : await Free(store, now)
                .Where(check => check.Organisation == turn.Organisation && check.Number > 1 == turn.IsAgain)
                .OrderBy(check => check.At)
                .FirstOrDefaultAsync();
    }

    private async Task Run(CheckRun check)
    {
        await Guarded(services =>
            services.GetRequiredService<CheckJob>().Run(check, stage => _stages[check.Id] = stage)
        );
        _stages.TryRemove(check.Id, out _);
        _running.TryRemove(check.Id, out _);
        Wake();
    }

    /// <summary>Whatever is left undone is tried again, once its lease has run out.</summary>
    private async Task Guarded(Func<IServiceProvider, Task> work)
    {
        try
        {
            using IServiceScope scope = scopes.CreateScope();
            await work(scope.ServiceProvider);
        }
        catch (Exception error) when (error is IOException || Databases.IsUnavailable(error))
        {
            health.Note(error);
        }
        catch (Exception error)
        {
            log.QueueFaulted(error);
        }
    }
}
