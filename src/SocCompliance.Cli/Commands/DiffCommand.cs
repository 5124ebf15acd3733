using System.CommandLine;
using SocCompliance.Reports.Diffs;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck diff</c>.</summary>
internal static class DiffCommand
{
    public static Command Create(Streams streams)
    {
        var old = new Argument<string>("OLD") { Description = "The earlier JSON report." };
        var @new = new Argument<string>("NEW") { Description = "The later JSON report." };
        var format = new Option<string>("--format")
        {
            Description = "The format; text by default.",
        }.AcceptOnlyFromAmong("text", "json");
        var command = new Command(
            "diff",
            "Show which findings closed, opened or changed, which figures moved, and which files and rules differ.\n\nExample: soccheck diff v1.json v2.json"
        )
        {
            old,
            @new,
            format,
        };
        command.SetAction(parsed =>
        {
            var diff = new ReportDiff(
                SavedReport.Read(parsed.GetRequiredValue(old)),
                SavedReport.Read(parsed.GetRequiredValue(@new))
            );
            if (parsed.GetValue(format) == "json")
                diff.WriteJson(streams.Output);
            else
                streams.WriteText(streams.Output, diff.WriteText);
        });
        return command;
    }
}
