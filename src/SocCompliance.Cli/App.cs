using System.CommandLine;
using SocCompliance.Checking;
using SocCompliance.Cli.Commands;
using SocCompliance.Formats;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Cli;

/// <summary>
/// Parses the command line, runs the command, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class App
{
    public static int Run(string[] arguments, Streams streams)
    {
        var root = new RootCommand(
            "Checks a soil-carbon submission against its standards, recomputing every figure from the data.\n\nExample: soccheck check my-project"
        );

        // Building the other commands loads the service's assemblies, which would slow a check's start.
        Command[] commands = arguments is ["check", ..] ? [new CheckCommand(streams).Create()] : AllCommands(streams);
        Array.ForEach(commands, root.Add);

        // A path may start with "@", so no argument is read as a file of further arguments.
        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            streams.WriteError(UsageErrors.Describe(parsed));
            return ExitCodes.Refused;
        }

        try
        {
            using var help = new StreamWriter(streams.Output, leaveOpen: true);
            int code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = help,
                    Error = streams.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
            return arguments is [] ? ExitCodes.Refused : code;
        }
        catch (Exception error) when (error is BundleException or RuleFileException or UsageException)
        {
            streams.WriteError(error.Message);
        }
        catch (Exception error)
        {
            // Exit code 1 would read as a verdict, so a fault in soccheck exits with 2.
            streams.WriteError(
                $"There is no result, because of a fault in soccheck ({error.GetType().Name}: {error.Message}). Please report it; SOCCHECK_TRACE=1 shows where it arose."
            );
            if (Environment.GetEnvironmentVariable("SOCCHECK_TRACE") == "1")
                streams.Error.WriteLine(error);
        }

        return ExitCodes.Refused;
    }

    private static Command[] AllCommands(Streams streams) =>
        [
            OpenCommand.Create(streams),
            InitCommand.Create(streams),
            new CheckCommand(streams).Create(),
            PlanCommand.Create(streams),
            DiffCommand.Create(streams),
            RulesCommand.Create(streams),
            ServeCommand.Create(streams),
            KeysCommand.Create(streams),
            VerifyCommand.Create(streams),
        ];
}
