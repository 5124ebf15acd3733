using System.CommandLine;
using SocCompliance.Service;

namespace SocCompliance.Cli.Commands;

/// <summary>The flags that say where the service's data are.</summary>
internal sealed class StoreFlags
{
    public Option<string> Data { get; } =
        new("--data")
        {
            HelpName = "DIR",
            Recursive = true,
            Description = $"The folder for SQLite and the uploads; {StoreOptions.DefaultFolder} by default.",
        };

    public Option<string> Database { get; } =
        new("--database")
        {
            HelpName = "CONNECTION",
            Recursive = true,
            Description =
                "Keep everything in PostgreSQL instead. SOCCHECK_DATABASE does the same, and hides the password from the process list.",
        };

    public StoreOptions Read(ParseResult parsed) =>
        new(
            parsed.GetValue(Data) ?? StoreOptions.DefaultFolder,
            (parsed.GetValue(Database) ?? Environment.GetEnvironmentVariable("SOCCHECK_DATABASE"))
                is { Length: > 0 } connection
                ? connection
                : null
        );
}
