using Microsoft.Extensions.Logging;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workers;

namespace SocCompliance.Service;

/// <summary>Whether the database and the disks can be used. A fault that lasts is logged once a minute.</summary>
internal sealed class Health(ScratchFolder scratch, ILogger<Health> log)
{
    public const string Unavailable =
        "The service's database or disk is not available just now. Nothing is lost; try again in a minute.";

    private const long LeastFreeBytes = 16L << 20,
        UnreadyMs = 10_000,
        QuietMs = 60_000;

    private long _lastFault = -UnreadyMs;
    private long _lastLogged = -QuietMs;

    /// <summary>A request that breaks off is an <see cref="IOException"/> too, but has no code from the system.</summary>
    public static bool IsFault(Exception error) =>
        Databases.IsUnavailable(error) || (error is IOException && error.HResult != new IOException().HResult);

    public void Note(Exception error)
    {
        long now = Environment.TickCount64,
            logged = Interlocked.Read(ref _lastLogged);
        Interlocked.Exchange(ref _lastFault, now);
        if (now - logged >= QuietMs && Interlocked.CompareExchange(ref _lastLogged, now, logged) == logged)
            log.Unavailable(error.GetBaseException().Message);
    }

    /// <exception cref="RequestException">It is not ready.</exception>
    public async Task<string> Ready(StoreContext store)
    {
        await store.Keys.AnyAsync();
        if (!Directory.Exists(scratch.Path) || new DriveInfo(scratch.Path).AvailableFreeSpace < LeastFreeBytes)
            throw new RequestException(503, "The disk is full, or the scratch folder is gone.");
        return Environment.TickCount64 - Interlocked.Read(ref _lastFault) < UnreadyMs
            ? throw new RequestException(503, Unavailable)
            : "ok";
    }
}
