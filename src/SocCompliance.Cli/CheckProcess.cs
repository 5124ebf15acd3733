using SocCompliance.Checking;
using SocCompliance.Formats.Json;

namespace SocCompliance.Cli;

/// <summary>Sets the runtime up for a process that makes one check and ends.</summary>
internal static class CheckProcess
{
    // The first collection copies what lives, so a large check's peak of memory is this, that copy and the runtime.
    private const long BytesBeforeCollecting = 170 << 20;
    private const long LeastAvailableBytes = 1000 << 20;

    public static void Prepare()
    {
        // A check's steps wait on one another, and a thread that waits must not leave its core idle.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + 4, 1);

        // Code that libraries generate, for regular expressions and reflection, would not earn back the time to compile
        // it.
        AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);

        // Most of what is read lives to the end, so early collections stop every core and free little.
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > LeastAvailableBytes)
            GC.TryStartNoGCRegion(BytesBeforeCollecting);
        SchemaCheck.Prepare();
        Checker.Prepare();
    }
}
