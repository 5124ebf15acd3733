using System.Text.RegularExpressions;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Documents;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>A document that the declaration names as a report.</summary>
/// <param name="Key">Where it is named.</param>
/// <param name="Round">Null for the project's.</param>
/// <param name="Document">Its text.</param>
/// <param name="Figures">Those in doubt too.</param>
internal sealed record FiledReport(string Key, string? Round, Document Document, IReadOnlyList<FiledFigure> Figures)
{
    public string File => Document.Path;

    /// <summary>Why no figure can be read from it.</summary>
    public string? Problem =>
        Document.Problem
        ?? (Document.Pages.All(page => page.Lines.Count == 0) ? "the file has no text, and may be a scan" : null);

    /// <summary>The version that it names of each standard.</summary>
    public IReadOnlyList<(string Standard, string Version)> Versions { get; init; } = [];
}

/// <summary>The submission's filed reports, and the figures that are read from them.</summary>
internal sealed class ReportSet
{
    private readonly string? _lastRound;

    /// <param name="bundle">Holds the files.</param>
    /// <param name="declaration">Names them.</param>
    /// <param name="labels">Asked for only where there is a report.</param>
    /// <exception cref="BundleException">A named file is absent.</exception>
    public ReportSet(Bundle bundle, Declaration declaration, Func<ReportLabels>? labels)
    {
        _lastRound = declaration.Rounds is [.., var last] ? last.Id : null;
        var named = declaration
            .Rounds.Select(round => (Round: (string?)round.Id, Entry: round.Json["report"]))
            .Append((Round: null, Entry: declaration.Json["project"]["report"]))
            .Where(report => report.Entry.AsText is not null)
            .Select(report =>
                (report.Round, report.Entry.Key, File: bundle.Require(report.Entry.AsText!, report.Entry.Key))
            )
            .ToList();
        if (named.Count == 0 || labels?.Invoke() is not { } words)
            return;
        // A file that several rounds name is the report of them all.
        var reports = named
            .GroupBy(report => report.File)
            .Select(same => same.Count() == 1 ? same.First() : same.First() with { Round = null })
            .ToList();
        var documents = Metrics.Cores.Map(reports, report => DocumentReader.Read(report.File));
        var finders = Array.ConvertAll(documents, document => new FigureFinder(document, words));
        var scopes = new Scopes(
            RoundNames(declaration, reports.Zip(finders, (report, finder) => (report.Round, finder.StatedYear))),
            [.. declaration.Units.Select(unit => unit.Id)]
        );
        string? onlyRound = declaration.Rounds is [var only] ? only.Id : null;
        All =
        [
            .. reports.Select(
                (report, at) =>
                    new FiledReport(
                        report.Key,
                        report.Round,
                        documents[at],
                        finders[at].Figures(scopes, report.Round ?? onlyRound)
                    )
                    {
                        Versions = VersionsIn(documents[at], words),
                    }
            ),
        ];
    }

    /// <summary>In the order of the rounds, and then the project's.</summary>
    public IReadOnlyList<FiledReport> All { get; } = [];

    /// <summary>Those beyond doubt.</summary>
    public IEnumerable<FiledFigure> Figures =>
        All.SelectMany(report => report.Figures).Where(figure => figure.Number is not null);

    /// <summary>Those that speak of the submission as it stands, which an earlier report's area and credits do not. A round's own report comes first.</summary>
    public IEnumerable<FiledFigure> Current =>
        Figures.Where(figure =>
            figure.Subject.StartsWith("round:", StringComparison.Ordinal) || (figure.Round ?? _lastRound) == _lastRound
        );

    public IEnumerable<InputReading> Readings =>
        All.Select(report => new InputReading(
            report.File,
            Path.GetExtension(report.File).TrimStart('.').ToUpperInvariant()
        )
        {
            Key = report.Key,
            Notes =
            [
                report.Problem is { } problem
                    ? $"Not read: {problem}."
                    : $"{Metrics.Text.Figures.Count(report.Figures.Count(figure => figure.Number is not null), "figure was", "figures were")} read.",
            ],
        });

    /// <summary>The figure of that name that is stated for a round, but not for one of its units.</summary>
    public FiledFigure? Of(string round, string name) =>
        Figures.FirstOrDefault(figure =>
            figure.Name == name
            && (figure.Round ?? _lastRound) == round
            && !figure.Subject.Contains("/unit:", StringComparison.Ordinal)
        );

    /// <summary>Reports may count their years otherwise than the rounds are named, as where the cores were taken after New Year.</summary>
    private static Dictionary<string, string> RoundNames(
        Declaration declaration,
        IEnumerable<(string? Round, string? Year)> reports
    )
    {
        var years = reports
            .Where(report => report is (not null, not null))
            .DistinctBy(report => report.Year)
            .ToDictionary(report => report.Year!, report => report.Round!);
        bool idsAreOtherYears = years.Any(year => year.Key != year.Value);
        foreach (
            Round round in declaration.Rounds.Where(round => !idsAreOtherYears || !round.Id.All(char.IsAsciiDigit))
        )
            years.TryAdd(round.Id, round.Id);
        return years;
    }

    private static List<(string, string)> VersionsIn(Document document, ReportLabels labels)
    {
        string text = string.Join(' ', document.Pages.SelectMany(page => page.Lines).Select(line => line.Text));
        return
        [
            .. from label in labels.BeforeVersion.Distinct()
            let match = Regex.Match(
                text,
                Regex.Escape(label.Words) + @":?[^:.]{0,160}?\b(?:v|version )([0-9]+(?:\.[0-9]+)+)",
                RegexOptions.IgnoreCase
            )
            where match.Success
            select (label.Standard, match.Groups[1].Value),
        ];
    }
}
