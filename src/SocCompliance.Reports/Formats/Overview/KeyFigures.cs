using SocCompliance.Checking;
using SocCompliance.Checking.Results;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>The figures that a report leads with: each round's test and stock, and each standard's result.</summary>
internal sealed class KeyFigures(Assessment assessment)
{
    public const string Title = "Recomputed figures";
    public const string OnDeclared = "* Worked out from the developer's field means, which are taken at their word.";
    public const string None = "None can be worked out from what was supplied.";

    private const int RoundsInTable = 5;
    private const int MostOtherSubjects = 12;

    private static readonly string[] OfRounds =
    [
        "samples",
        "n",
        "meanObserved",
        "bias",
        "rmse",
        "rSquared",
        "mapePercent",
        "finalMapePercent",
        "coveragePercent",
        "meanStock",
        "totalStock",
    ];

    // Parts of a round can number thousands, so they give way to the rounds and the totals. A claim has its own section.
    private readonly List<string> _wholes =
    [
        .. assessment
            .Metrics.BySubject.Select(entry => entry.Subject)
            .Where(subject => SubjectNames.Parts(subject).Count() == 1 && KindOf(subject) != "claim"),
    ];

    public IEnumerable<FigureTable> Tables =>
        _wholes
            .Where(IsRound)
            .Chunk(RoundsInTable)
            .Select(TableOfRounds)
            .Concat(OtherSubjects.Select(TableOf))
            .Where(table => table.Rows.Count > 0);

    /// <summary>What the mark beside a figure means, if any figure has it.</summary>
    public string? Footnote =>
        assessment.Metrics.BySubject.Any(entry => entry.Metrics.Values.Any(metric => metric.IsDeclared))
            ? OnDeclared
            : null;

    /// <summary>The project and the standards, with the strata or combinations if they are few.</summary>
    private IEnumerable<string> OtherSubjects
    {
        get
        {
            var others = _wholes.FindAll(subject => !IsRound(subject));
            return others.Count <= MostOtherSubjects
                ? others
                : others.Where(subject => KindOf(subject) is "project" or "standard");
        }
    }

    private static string KindOf(string subject) => SubjectNames.Parts(subject).First().Kind;

    private static bool IsRound(string subject) => KindOf(subject) == "round";

    private string WithUnit(string label, string name, string subject) =>
        assessment.DefinitionOf(subject, name) is { Unit: not "" and var unit } ? $"{label} ({unit})" : label;

    private FigureTable TableOfRounds(string[] rounds)
    {
        var rows =
            from figure in OfRounds
            where rounds.Any(round => assessment.Metrics[round, figure] is not null)
            let label = WithUnit(Naming.OfFigure(figure), figure, rounds[0])
            select rounds.Select(round => Cell(round, figure)).Prepend(label).ToList();
        return new FigureTable(["Round", .. rounds.Select(round => SubjectNames.Parts(round).First().Id)], [.. rows]);
    }

    private FigureTable TableOf(string subject)
    {
        var rows =
            from metric in assessment.Metrics.BySubject.First(entry => entry.Subject == subject).Metrics
            where metric.Value.List is null
            select new[] { WithUnit(Naming.OfFigure(metric.Key), metric.Key, subject), Cell(subject, metric.Key) };
        return new FigureTable([Naming.OfSubject(subject), "Value"], [.. rows]);
    }

    private string Cell(string subject, string name) =>
        Phrases.Cell(assessment.Metrics[subject, name]) + (assessment.Metrics.IsDeclared(subject, name) ? "*" : "");
}
