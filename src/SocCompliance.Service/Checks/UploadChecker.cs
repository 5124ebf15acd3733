using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Reports;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Checks;

/// <summary>Runs the command's own check on a stored upload, within the time limit.</summary>
internal sealed class UploadChecker(ServiceOptions options, ILogger<UploadChecker> log)
{
    private readonly ConcurrentDictionary<string, string> _stages = new();

    /// <summary>What the check is doing. Only the instance of the service that runs it knows.</summary>
    public string? StageOf(string uploadId) => _stages.GetValueOrDefault(uploadId);

    /// <exception cref="RequestException">There is no report, and trying again would not help.</exception>
    public async Task<Report> Run(string uploadId, ZipStore zips)
    {
        string path = Path.Combine(Path.GetTempPath(), $"soccheck-{Guid.NewGuid():N}.zip");
        Task<Report>? check = null;
        bool isAbandoned = false;
        try
        {
            await using (FileStream file = CreatePrivate(path))
                await zips.CopyTo(uploadId, file);
            check = Task.Factory.StartNew(
                () => Check(path, Progress),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            return await check.WaitAsync(TimeSpan.FromSeconds(options.CheckSeconds));
        }
        catch (TimeoutException) when (check is not null)
        {
            Volatile.Write(ref isAbandoned, true);
            throw new RequestException(
                422,
                $"The check overran this service's limit of {options.CheckSeconds} seconds. Ask its operator for a longer one."
            );
        }
        finally
        {
            _ = (check ?? Task.CompletedTask).ContinueWith(_ => Forget(uploadId, path), TaskScheduler.Default);
        }

        // A thread cannot be killed, so a check that overran ends itself where it next reports.
        void Progress(string stage, double? done) =>
            _stages[uploadId] =
                Volatile.Read(ref isAbandoned) ? throw new OperationCanceledException()
                : done is { } share ? $"{stage}: {100 * share:0}%"
                : stage;
    }

    private static FileStream CreatePrivate(string path) =>
        OperatingSystem.IsWindows()
            ? File.Create(path)
            : new FileStream(
                path,
                new FileStreamOptions
                {
                    Mode = FileMode.CreateNew,
                    Access = FileAccess.Write,
                    UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
                }
            );

    private void Forget(string uploadId, string path)
    {
        _stages.TryRemove(uploadId, out _);
        File.Delete(path);
    }

    private Report Check(string path, ProgressReport progress)
    {
        try
        {
            return new Report(Checker.Check(path, catalogue: options.Rules, progress: progress));
        }
        catch (Exception error) when (error is BundleException or UsageException)
        {
            throw new RequestException(
                422,
                error
                    .Message.Replace(path, "The upload", StringComparison.Ordinal)
                    .Replace(Path.GetFileName(path), "The upload", StringComparison.Ordinal)
            );
        }
        catch (Exception error) when (error is not (OperationCanceledException or IOException or OutOfMemoryException))
        {
            log.CheckFaulted(error);
            throw new RequestException(
                422,
                $"There is no result, because of a fault in soccheck ({error.GetType().Name}). Please report it to the service's operator."
            );
        }
    }
}
