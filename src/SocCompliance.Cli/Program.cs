using System.Runtime.InteropServices;
using SocCompliance.Cli;
using SocCompliance.Submissions.Bundles;

// The service finishes its running checks before it stops, so their files must stay.
if (args is ["serve", ..])
    return App.Run(args, Streams.OfProcess());

if (args is ["check", ..])
{
    // A check's steps wait on one another, and a thread that waits must not leave its core idle.
    ThreadPool.SetMinThreads(Environment.ProcessorCount + 4, 1);

    // Code that libraries generate, for regular expressions and reflection, would not earn back the time to compile it.
    AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);
    SocCompliance.Standards.Checker.Prepare();
}

// Ctrl-C ends the process at once; the handlers only take away what a zip was unpacked to.
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Scratch.DeleteAll());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Scratch.DeleteAll());
return App.Run(args, Streams.OfProcess());
