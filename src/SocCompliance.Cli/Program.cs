using System.Runtime.InteropServices;
using SocCompliance.Cli;
using SocCompliance.Formats.Bundles;
using SocCompliance.Service.Workers;

if (args is [WorkerMain.Command, var scratch, .. var rules])
    WorkerMain.Run(scratch, rules.FirstOrDefault());

// The service finishes its running checks before it stops, so their files must stay.
if (args is ["serve" or "open", ..])
    return App.Run(args, Streams.OfProcess());

if (args is ["check", ..])
    CheckProcess.Prepare();

// Ctrl-C ends the process at once; the handlers only delete the files unpacked from a zip.
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Scratch.DeleteAll());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Scratch.DeleteAll());
return App.Run(args, Streams.OfProcess());
