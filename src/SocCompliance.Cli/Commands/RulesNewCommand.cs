using System.CommandLine;
using SocCompliance.Authoring.Scaffolds;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck rules new</c>.</summary>
internal static class RulesNewCommand
{
    private const string Description =
        "Write a working standard, version or rule, with examples. Nothing is overwritten.\n\n"
        + "Example: soccheck rules new my-rules --standard acme\n"
        + "Example: soccheck rules new my-rules --standard acme@2.0\n"
        + "Example: soccheck rules new my-rules --standard gold-standard --rule enough-samples";

    public static Command Create(Streams streams)
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder of your packs, which --rules names later.",
        };
        var standard = new Option<string>("--standard")
        {
            Required = true,
            HelpName = "ID",
            Description = "A new id gives a standard, a new ID@VERSION a version, and a known one a rule.",
        };
        var rule = new Option<string>("--rule") { HelpName = "NAME", Description = "The new rule's name." };
        var command = new Command("new", Description) { folder, standard, rule };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(standard), parsed.GetValue(rule), streams)
        );
        return command;
    }

    private static void Run(string folder, string standard, string? rule, Streams streams)
    {
        if (folder.Length == 0)
            throw new UsageException("Name the folder for the new files.");
        Scaffold scaffold = Scaffold.For(
            standard,
            rule,
            UserFolder.HoldsRules(folder) ? Catalogue.With(folder) : Catalogue.BuiltIn
        );
        scaffold.WriteTo(folder);
        using var output = new StreamWriter(streams.Output, leaveOpen: true) { NewLine = "\n" };
        List<string> lines =
        [
            $"Wrote {scaffold.What}:",
            .. scaffold.Files.Keys.Select(file => $"  {Path.Combine(folder, file)}"),
            $"Next: soccheck rules test {Streams.Quoted(folder)}",
        ];
        if (scaffold.Example is { } example)
            lines.Add(
                $"Then: soccheck check {Streams.Quoted(Path.Combine(folder, example))} --rules {Streams.Quoted(folder)}"
            );
        lines.ForEach(line => output.WriteLine(Terminal.Harmless(line)));
    }
}
