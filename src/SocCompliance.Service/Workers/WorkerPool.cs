using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace SocCompliance.Service.Workers;

/// <summary>Lends workers out. Starting one takes longer than a small check, so they are kept.</summary>
internal sealed class WorkerPool(ServiceOptions options, ScratchFolder scratch, Health health, ILogger<WorkerPool> log)
    : IDisposable
{
    // One that has grown past this gives its memory back by ending.
    private const int MostIdleMiB = 600;

    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly ConcurrentDictionary<Worker, bool> _all = [];
    private readonly SemaphoreSlim _forRequests = new(Math.Max(2, Environment.ProcessorCount / 2));

    /// <summary>For a request that waits. Such jobs have places of their own, beside the queue's.</summary>
    /// <exception cref="RequestException">There is no result.</exception>
    public async Task<byte[]> ResultOf(Job job)
    {
        await _forRequests.WaitAsync();
        try
        {
            return await Run(job, null) switch
            {
                { Result: { } result } => result,
                { Refusal: { } refusal } => throw new RequestException(422, refusal),
                _ => throw new RequestException(
                    503,
                    "The service has no room for this just now. Try again in a minute."
                ),
            };
        }
        finally
        {
            _forRequests.Release();
        }
    }

    /// <summary>Null where the worker died.</summary>
    public async Task<Reply?> Run(Job job, Action<string>? onStage)
    {
        Worker worker = Take();
        Reply? reply = await worker.Run(job, onStage);
        if (reply is null || worker.HasEnded || worker.MebiBytes > MostIdleMiB)
            Retire(worker);
        else
            _idle.Push(worker);
        if (reply?.Fault is { } trace)
            log.CheckFaulted(trace);
        if (reply is { IsOutOfRoom: true })
            health.Note(new IOException("A worker cannot write to its scratch folder."));
        return reply;
    }

    public void Dispose()
    {
        foreach (Worker worker in _all.Keys)
            Retire(worker);
        _forRequests.Dispose();
    }

    private Worker Take()
    {
        while (_idle.TryPop(out Worker? idle))
        {
            if (!idle.HasEnded)
                return idle;
            Retire(idle);
        }

        var worker = new Worker(options, scratch);
        _all[worker] = true;
        return worker;
    }

    private void Retire(Worker worker)
    {
        if (_all.TryRemove(worker, out _))
            worker.Dispose();
    }
}
