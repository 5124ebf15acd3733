using System.Diagnostics;
using System.Text.Json;

namespace SocCompliance.Service.Workers;

/// <summary>A process that does one job after another, and is killed where one passes its limit of time or memory.</summary>
internal sealed class Worker : IDisposable
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(200);

    private readonly ServiceOptions _options;
    private readonly ScratchFolder.Space _temporary;
    private readonly Process _process;

    public Worker(ServiceOptions options, ScratchFolder scratch)
    {
        (_options, _temporary) = (options, scratch.NewSpace());
        string program = Environment.ProcessPath!;
        string[] assembly =
            Path.GetFileNameWithoutExtension(program) == "dotnet" ? [Environment.GetCommandLineArgs()[0]] : [];
        string[] rules = options.RulesFolder is { } folder ? [folder] : [];
        var start = new ProcessStartInfo(program, [.. assembly, WorkerMain.Command, scratch.Path, .. rules])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["TMPDIR"] = start.Environment["TMP"] = _temporary.Folder;
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{(long)options.CheckMiB << 20:X}";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        // It reads customers' files, and has no use for the service's secrets.
        foreach (
            string secret in start
                .Environment.Keys.Where(name => name.StartsWith("SOCCHECK_", StringComparison.Ordinal))
                .ToList()
        )
            start.Environment.Remove(secret);
        _process = Process.Start(start)!;
        _process.BeginErrorReadLine();
    }

    public bool HasEnded => _process.HasExited;

    public long MebiBytes
    {
        get
        {
            _process.Refresh();
            return _process.HasExited ? 0 : _process.WorkingSet64 >> 20;
        }
    }

    /// <summary>Null where the process died by itself. After that or a refusal for a limit, the worker has ended.</summary>
    public async Task<Reply?> Run(Job job, Action<string>? onStage)
    {
        var (clock, limit) = (Stopwatch.StartNew(), TimeSpan.FromSeconds(_options.CheckSeconds));
        Task<Reply?> answer = Ask(job, onStage);
        while (await Task.WhenAny(answer, Task.Delay(limit < WatchInterval ? limit : WatchInterval)) != answer)
        {
            if (clock.Elapsed >= limit)
                return Kill($"The check overran this service's limit of {_options.CheckSeconds} seconds.");
            if (MebiBytes > _options.CheckMiB)
                return KillForMemory();
        }

        return await answer is { IsOutOfMemory: true } ? KillForMemory() : await answer;
    }

    public void Dispose()
    {
        End();
        _process.Dispose();
        _temporary.Dispose();
    }

    private async Task<Reply?> Ask(Job job, Action<string>? onStage)
    {
        try
        {
            await _process.StandardInput.WriteLineAsync(StoredJson.Line(job));
            while (await _process.StandardOutput.ReadLineAsync() is { } line)
            {
                Reply reply = StoredJson.Read<Reply>(line);
                if (reply.Stage is null)
                    return reply;
                onStage?.Invoke(reply.Stage);
            }
        }
        catch (Exception error) when (error is IOException or JsonException or ObjectDisposedException)
        {
            // It died while it was being written to, or in the middle of a line.
        }

        return null;
    }

    private Reply KillForMemory() =>
        Kill($"The check needs more than this service's limit of {_options.CheckMiB} MiB of memory.");

    private Reply Kill(string why)
    {
        End();
        return new Reply { Refusal = $"{why} Ask its operator for a higher one." };
    }

    private void End()
    {
        _process.Kill();
        _process.WaitForExit();
    }
}
