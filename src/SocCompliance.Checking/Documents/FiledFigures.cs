using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Checking.Documents;

/// <summary>Sets the filed reports' figures beside those under <c>reported</c>.</summary>
internal static class FiledFigures
{
    /// <summary>A figure that is no metric, such as a stock after a deduction, serves only the report's own sums.</summary>
    public static Dictionary<string, ReportedFigures> Merge(Submission submission, IEnumerable<Pack> standards)
    {
        var all = new Dictionary<string, ReportedFigures>(submission.Declaration.Reported);
        var metrics = MetricDefinition.Shared.Concat(standards.SelectMany(pack => pack.Metrics));
        var counted = submission.Reports.Current.Where(figure =>
            metrics.Any(metric =>
                metric.Name == figure.Name && metric.Shapes.Contains(SubjectNames.Shape(figure.Subject))
            )
        );
        foreach (var figures in counted.GroupBy(figure => figure.Subject))
            all[figures.Key] = all.GetValueOrDefault(figures.Key, ReportedFigures.None).With([.. figures]);
        return all;
    }

    public static Location Locate(this FiledFigure figure) =>
        new(figure.File, null, figure.Name) { Page = figure.Page, Quote = figure.Quote };

    public static IEnumerable<ResultTable> Tables(ReportSet reports)
    {
        foreach (FiledReport report in reports.All)
        {
            string subject = report.Round is null ? SubjectNames.Project : SubjectNames.Round(report.Round);
            var byUse = report.Figures.ToLookup(figure => figure.Number is not null);
            if (byUse[true].Any())
                yield return new ResultTable(
                    subject,
                    $"Figures read from {report.File}",
                    ["subject", "figure", "as printed", "page"],
                    [.. byUse[true].Select(figure => Row(figure))]
                );
            if (byUse[false].Any())
            {
                yield return new ResultTable(
                    subject,
                    $"Figures of {report.File} that are not used",
                    ["subject", "figure", "as printed", "page", "why"],
                    [
                        .. byUse[false]
                            .Take(Finding.MostLocations)
                            .Select(figure => Row(figure, $"{figure.Doubt} \"{figure.Quote}\"")),
                    ]
                );
            }
        }
    }

    private static object?[] Row(FiledFigure figure, params object?[] more) =>
        [figure.Subject, figure.Name, figure.Printed, (double?)figure.Page, .. more];
}
