using System.Globalization;
using System.Runtime.InteropServices;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats;
using SocCompliance.Service.Checks;

namespace SocCompliance.Service.Workers;

/// <summary>A worker process: a job on each line of its input, and replies on its output. It ends when the service does.</summary>
internal static class WorkerMain
{
    public const string Command = "internal-worker";

    /// <param name="scratch">The service's folder for customers' files, which the worker removes if it outlives the service.</param>
    /// <param name="rules">The folder of the service's own rules.</param>
    public static void Run(string scratch, string? rules)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        // A terminal or systemd signals every process of the service, which first lets its running checks finish.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        using var output = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        using var input = new StreamReader(Console.OpenStandardInput());
        var catalogue = new Lazy<Catalogue>(() => Catalogue.With(rules));
        var fingerprint = new Lazy<string>(() => RulesInForce.Of(catalogue.Value));
        while (input.ReadLine() is { } line)
        {
            // The job runs aside, so that the end of the input is seen at once.
            Task.Factory.StartNew(
                () => Send(Answer(StoredJson.Read<Job>(line))),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        ScratchFolder.Delete(scratch);
        Environment.Exit(0);

        void Send(Reply reply) => output.WriteLine(StoredJson.Line(reply));

        Reply Answer(Job job)
        {
            try
            {
                var work = new JobWork(job, catalogue.Value, (stage, done) =>
                    Send(new Reply { Stage = done is { } share ? $"{stage}: {100 * share:0}%" : stage })
                );
                return new Reply { Result = work.Run(), Rules = fingerprint.Value };
            }
            catch (Exception error)
            {
                return Describe(error, job);
            }
        }
    }

    private static Reply Describe(Exception error, Job job) =>
        error switch
        {
            OutOfMemoryException => new Reply { IsOutOfMemory = true },
            IOException or UnauthorizedAccessException or BundleException { IsMachinesFault: true } => new Reply
            {
                IsOutOfRoom = true,
            },
            BundleException or UsageException => new Reply
            {
                Refusal = error
                    .Message.Replace(job.Zip, "The upload", StringComparison.Ordinal)
                    .Replace(Path.GetFileName(job.Zip), "The upload", StringComparison.Ordinal),
            },
            _ => new Reply
            {
                Refusal =
                    $"There is no result, because of a fault in soccheck ({error.GetType().Name}). Please report it to the service's operator.",
                Fault = error.ToString(),
            },
        };
}
