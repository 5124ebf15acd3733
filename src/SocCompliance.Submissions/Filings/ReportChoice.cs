using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Documents;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Submissions.Filings;

/// <summary>Picks each round's report among a folder's documents: it is named as one, and holds the standard's figures.</summary>
internal sealed class ReportChoice(Bundle bundle, FilingWords words, GuessLog log)
{
    private const int LeastFigures = 2,
        MostDocuments = 40;

    /// <returns>The report of the whole project, if there is one that belongs to no round.</returns>
    public string? Assign(RoundList rounds)
    {
        var documents = bundle
            .Files.Where(file =>
                Document.IsOne(file.Extension) && !words.Show("notReport", Path.GetFileName(file.Path))
            )
            .OrderBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        var named = documents.FindAll(file => words.Show("report", Path.GetFileName(file.Path)));
        List<BundleFile> tried = named.Count > 0 ? named : documents;
        foreach (BundleFile file in tried.Skip(MostDocuments))
            log.LeaveOut(file.Path, $"Only {MostDocuments} documents are tried as reports. Name it under \"report\".");
        if (tried.Count == 0)
            return null;
        var labels = new ReportLabels(words.Files.Select(file => ("", file)));
        var candidates = Metrics
            .Cores.Map([.. tried.Take(MostDocuments)], file => Try(file, labels))
            .Where(each => each.HasFigures || (named.Count > 0 && each.IsUnreadable));
        string? ofProject = null;
        foreach (var ofRound in rounds.Sort(candidates, each => each.Name))
        {
            var best = ofRound.Where(each => each.HasFigures).DefaultIfEmpty(ofRound.First()).ToList();
            if (best is not [var only])
            {
                best.ForEach(each =>
                    log.LeaveOut(
                        each.Path,
                        $"It is one of {best.Count} that may be the same report. Name the right one under \"report\"."
                    )
                );
                continue;
            }

            log.Say(
                only.Path,
                ofRound.Key is null ? "The project's report." : $"The report of round {ofRound.Key.Id}."
            );
            if (ofRound.Key is null)
                ofProject = only.Path;
            else
                ofRound.Key.Report = only.Path;
        }

        return ofProject;
    }

    private static Candidate Try(BundleFile file, ReportLabels labels)
    {
        Document document = DocumentReader.Read(file);
        var finder = new FigureFinder(document, labels);
        // A report's own year stands in for one that its name lacks.
        string name =
            FilingWords.YearIn(file.Path) is null
            && finder.StatedYear is { } year
            && !file.Path.Contains('/', StringComparison.Ordinal)
                ? $"{file.Path} {year}"
                : file.Path;
        bool hasFigures = finder.Figures(Scopes.None, "any").Count >= LeastFigures || finder.NamesFiguresInHeader;
        return new Candidate(file.Path, name, hasFigures, document.Pages.All(page => page.Lines.Count == 0));
    }

    private sealed record Candidate(string Path, string Name, bool HasFigures, bool IsUnreadable);
}
