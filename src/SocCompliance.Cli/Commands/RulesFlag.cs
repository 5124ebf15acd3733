using System.CommandLine;
using SocCompliance.Checking.Packs;

namespace SocCompliance.Cli.Commands;

/// <summary><c>--rules</c>, which names a pack that adds to or changes the built-in rules.</summary>
internal sealed class RulesFlag : Option<string>
{
    public RulesFlag()
        : base("--rules") =>
        (HelpName, Description) = (
            "DIR",
            "A folder of your own rule files, which add to or change the built-in rules."
        );

    /// <summary>For a command that the user is told to run next.</summary>
    public string AsTyped(ParseResult parsed) =>
        parsed.GetValue(this) is { } folder ? $" {Name} {Streams.Quoted(folder)}" : "";

    public string? FullPath(ParseResult parsed) =>
        parsed.GetValue(this) is { } folder ? Path.GetFullPath(folder) : null;

    public Catalogue Read(ParseResult parsed) => Catalogue.With(parsed.GetValue(this));
}
