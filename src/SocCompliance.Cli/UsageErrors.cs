using System.CommandLine;
using System.CommandLine.Parsing;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Cli;

/// <summary>Explains a wrong command line, and suggests the nearest name for a misspelt command or flag.</summary>
internal static class UsageErrors
{
    public static string Describe(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] known =
        [
            .. command.Subcommands.Select(subcommand => subcommand.Name),
            .. command.Options.Select(option => option.Name),
            .. command
                .Parents.OfType<Command>()
                .SelectMany(parent => parent.Options)
                .Where(option => option.Recursive)
                .Select(option => option.Name),
        ];

        // The parser takes an unknown flag for an argument where it can.
        string? stray = parsed
            .Tokens.FirstOrDefault(token =>
                token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
            )
            ?.Value
            ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null);
        string problem = stray is null
            ? string.Join(
                '\n',
                parsed.Errors.Select(error =>
                    error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)
                )
            )
            : $"'{stray}' is not understood here.{Names.Suggest(stray, known)}";
        return $"{problem}\nSee: {PathOf(parsed.CommandResult)} --help";
    }

    private static string PathOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{PathOf(parent)} {result.Command.Name}" : "soccheck";
}
