using System.CommandLine;
using SocCompliance.Checking;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Exports;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck check</c>.</summary>
internal sealed class CheckCommand(Streams streams)
{
    private readonly Argument<string> _bundle = new("BUNDLE")
    {
        Description = "A folder or a zip: a filing as it arrived, or a bundle with a submission.json.",
    };
    private readonly Option<string[]> _standards = new("--standard")
    {
        HelpName = "ID",
        Description =
            "Check against this standard, whether or not the bundle declares it. Needed where there is no submission.json. May be repeated.",
    };
    private readonly Option<string> _format = new("--format")
    {
        Description = "The report's format. By default it follows --output's extension, and is otherwise text.",
    };
    private readonly Option<string> _output = new("--output")
    {
        HelpName = "FILE",
        Description = "Write the report to this file.",
    };
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exit with 1 also where evidence still needs review.",
    };
    private readonly Option<bool> _all = new("--all")
    {
        Description = "In the text report, also list passes and the rules that do not apply.",
    };
    private readonly Option<string> _decisions = new("--decisions")
    {
        HelpName = "FILE",
        Description = "Apply an auditor's decisions.",
    };
    private readonly Option<string> _questions = new("--questions")
    {
        HelpName = "FILE",
        Description = "Also write the open reviews to a new file, to fill in and pass to --decisions.",
    };
    private readonly Option<string> _export = new("--export")
    {
        HelpName = "DIR",
        Description =
            "Also write the samples as they were understood, and the tables and plots for a validation report.",
    };
    private readonly RulesFlag _rules = new();

    public Command Create()
    {
        _format.AcceptOnlyFromAmong([.. ReportFormat.All.Select(format => format.Name)]);
        var command = new Command(
            "check",
            "Check a submission and report a finding for every clause.\n\nExample: soccheck check filing --standard ecometric --output report.html"
        )
        {
            _bundle,
            _standards,
            _format,
            _output,
            _strict,
            _all,
            _decisions,
            _questions,
            _rules,
            _export,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_bundle);
        string? file = parsed.GetValue(_output),
            questions = parsed.GetValue(_questions),
            decisions = parsed.GetValue(_decisions);
        ReportFormat format = ReportFormat.Named(parsed.GetValue(_format))
            ?? ReportFormat.OfFile(file)
            ?? (
                Path.HasExtension(file)
                    ? throw new UsageException(
                        $"{file}: Its extension names no format. Use .txt, .json, .html, .md or .xlsx, or give --format."
                    )
                    : ReportFormat.All[0]
            );
        if (format.Name == "xlsx" && file is null && streams.OutputIsTerminal)
            throw new UsageException("A workbook cannot be shown in a terminal. Add --output findings.xlsx.");
        OutputFile.RefuseInside(file, path);
        OutputFile.RefuseInside(questions, path);
        OutputFile.RefuseInside(parsed.GetValue(_export), path);
        if (
            File.Exists(questions)
            || (
                !string.IsNullOrEmpty(file)
                && !string.IsNullOrEmpty(decisions)
                && Path.GetFullPath(file) == Path.GetFullPath(decisions)
            )
        )
            throw new UsageException(
                $"{(File.Exists(questions) ? questions : file)}: It exists, and may hold someone's decisions. Name another file."
            );

        Report report;
        using (var progress = streams.ErrorIsTerminal ? new ProgressLine(streams.Error, TimeProvider.System) : null)
            report = new Report(
                Checker.Check(
                    path,
                    parsed.GetValue(_standards),
                    _rules.Read(parsed),
                    progress is null ? null : progress.Report
                )
            );
        report = decisions is null ? report : DecisionsFile.Apply(decisions, report);

        if (parsed.GetValue(_export) is { } folder)
            streams.Error.WriteLine(Terminal.Harmless($"Exported {Export.Write(report, folder)} files to {folder}."));
        OutputFile.Write(file, streams, target =>
        {
            if (format.Name == "text")
                streams.WriteText(target, terminal => new TextReport(report, terminal, parsed.GetValue(_all)).Write());
            else
                format.Write(report, target);
        });
        if (questions is not null)
            OutputFile.Write(questions, streams, target => DecisionsFile.WriteQuestions(report, target));
        if (file is not null)
            streams.Error.WriteLine(
                Terminal.Harmless(
                    $"Verdict: {Phrases.Qualified(report)}. {Phrases.Verdict(report)} The report is in {file}."
                )
            );
        return report.Verdict.Blocks(parsed.GetValue(_strict)) ? ExitCodes.Blocked : ExitCodes.Fine;
    }
}
