using SocCompliance.Checking.Results;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Service.Workflow;

/// <summary>A plot or a map that the pages show beside a finding.</summary>
internal sealed record PagePlot(string Subject, string Title, string Html)
{
    private const string MapTitle = "Map";
    private const int MostPlots = 300;

    public static List<PagePlot> AllOf(Report report) =>
        [
            .. new SvgMap(report)
                .Figures()
                .TakeLast(1)
                .Select(map => new PagePlot(SubjectNames.Project, MapTitle, map.ToString())),
            .. from claim in report.Assessment.Claims
            let svg = new SvgClaim(claim).Draw()
            where svg is not null
            select new PagePlot(claim.Subject, "The claim", Markup.Of($"<figure>{svg.Value}</figure>").ToString()),
            .. report
                .Plots.Take(MostPlots)
                .Select(plot => new PagePlot(
                    plot.Subject,
                    $"{plot.Title} {plot.Caption}",
                    Markup
                        .Of(
                            $"<figure>{new SvgPlot(plot).Draw()}<figcaption><strong>{plot.Title}.</strong> {plot.Caption}</figcaption></figure>"
                        )
                        .ToString()
                )),
        ];

    /// <summary>Of the finding's own subject, the plot that shares the most words with it. Else the map, if it lists rows.</summary>
    public static PagePlot? Beside(OpenFinding finding, List<PagePlot> plots)
    {
        var words = WordsOf($"{finding.Title} {finding.Message}");
        PagePlot? map = plots.Find(plot => plot.Title == MapTitle);
        var own = plots
            .Where(plot => plot != map && plot.Subject == finding.Subject)
            .Select(plot => (Plot: plot, Shared: WordsOf(plot.Title).Count(words.Contains)))
            .ToList();
        bool listsRows = finding.Rows.Any(row => !row.StartsWith(Bundle.DeclarationFile, StringComparison.Ordinal));
        // The project's plots have little in common, so one of them must share words with the finding.
        int leastShared = listsRows || finding.Subject == SubjectNames.Project ? 2 : 0;
        return finding.Status == Status.Missing || finding.Clause == Audit.OwnClause
            ? null
            : own.Where(each => each.Shared >= leastShared)
                .OrderByDescending(each => each.Shared)
                .Select(each => each.Plot)
                .FirstOrDefault()
                ?? (listsRows ? map : null);
    }

    private static HashSet<string> WordsOf(string text) =>
        [
            .. text.Split(' ')
                .Select(word => word.Trim('.', ',').TrimEnd('s').ToUpperInvariant())
                .Where(word => word.Length > 3),
        ];
}
