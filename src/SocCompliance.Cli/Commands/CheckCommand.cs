using System.CommandLine;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Standards;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Streams streams)
    {
        var bundle = new Argument<string>("BUNDLE") { Description = "A folder with a submission.json, or a zip of one." };
        var standards = new Option<string[]>("--standard") { HelpName = "ID", Description = "Check against this standard, whether or not the bundle declares it. May be repeated." };
        var format = new Option<string>("--format") { Description = "The report's format. By default it follows --output's extension, and is otherwise text." }.AcceptOnlyFromAmong("text", "json");
        var output = new Option<string>("--output") { HelpName = "FILE", Description = "Write the report to this file." };
        var strict = new Option<bool>("--strict") { Description = "Exit with 1 also where evidence still needs review." };
        var all = new Option<bool>("--all") { Description = "In the text report, also list passes and the rules that do not apply." };
        var command = new Command("check", "Check a submission and report a finding for every clause.\n\nExample: soccheck check my-project --output report.json")
        {
            bundle, standards, format, output, strict, all,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(bundle);
            string? file = parsed.GetValue(output);
            OutputFile.RefuseInside(file, path);
            Report report;
            using (var progress = streams.ErrorIsTerminal ? new ProgressLine(streams.Error, TimeProvider.System) : null)
                report = new Report(Checker.Check(path, parsed.GetValue(standards), progress: progress is null ? null : progress.Report));
            OutputFile.Write(file, streams, target =>
            {
                if ((parsed.GetValue(format) ?? Path.GetExtension(file)?.TrimStart('.').ToLowerInvariant()) == "json")
                    JsonReport.Write(report, target);
                else
                    streams.WriteText(target, terminal => new TextReport(report, terminal, parsed.GetValue(all)).Write());
            });
            if (file is not null)
                streams.Error.WriteLine(Terminal.Harmless($"Verdict: {report.Verdict.Word()} ({Phrases.Counts(report.Findings)}). The report is in {file}."));
            return report.Verdict.Blocks(parsed.GetValue(strict)) ? ExitCodes.Blocked : ExitCodes.Fine;
        });
        return command;
    }
}
