using SocCompliance.Checking.Results;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats;

/// <summary>One metric of one subject: the developer's figure and ours, either of which may be absent.</summary>
internal sealed record FigureRow(
    string Subject,
    string Name,
    string Unit,
    Metric? Reported,
    Metric? Recomputed,
    bool Differs
)
{
    public string Comparison =>
        Reported is null ? ""
        : Differs ? "differs"
        : IsCompared ? "agrees"
        : "not compared";

    private bool IsCompared { get; init; }

    public static IEnumerable<FigureRow> All(Report report)
    {
        var (ours, reported) = (report.Assessment.Metrics.BySubject.ToDictionary(), report.Assessment.Reported);
        var wrong = report
            .Findings.Where(finding => finding is { Rule: "data.reported" or "data.consistent", Status: Status.Fail })
            .SelectMany(finding => finding.Locations.Select(location => (finding.Subject, location.Id?.Split(' ')[^1])))
            .ToHashSet();
        foreach (string subject in ours.Keys.Union(reported.Keys))
        {
            var (own, theirs) = (ours.GetValueOrDefault(subject), reported.GetValueOrDefault(subject));
            foreach (string name in (own?.Keys ?? []).Union(theirs?.Names ?? []))
            {
                MetricDefinition? definition = report.Assessment.DefinitionOf(subject, name);
                Metric? recomputed = own?.GetValueOrDefault(name);
                Metric? given =
                    theirs?.Names.Contains(name) == true
                        ? new Metric(theirs[name]?.Value, theirs.List(name)?.Select(entry => entry?.Value).ToList())
                        : null;
                yield return new FigureRow(
                    subject,
                    name,
                    definition?.Unit ?? "",
                    given,
                    recomputed,
                    wrong.Contains((subject, name))
                )
                {
                    IsCompared = recomputed is { IsIndicative: false },
                };
            }
        }
    }
}
