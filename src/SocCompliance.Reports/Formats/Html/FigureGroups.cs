namespace SocCompliance.Reports.Formats.Html;

/// <summary>One folding table of figures. Each row holds a name, both values and how they compare.</summary>
internal sealed record FigureGroup(string Title, bool IsOpen, IReadOnlyList<string[]> Rows);

/// <summary>Sorts the reported and recomputed figures into tables, those that differ first.</summary>
internal sealed class FigureGroups
{
    private const int MostSubjects = 300;

    public FigureGroups(Report report)
    {
        var subjects = FigureRow
            .All(report)
            .GroupBy(row => row.Subject)
            .OrderByDescending(subject => subject.Any(row => row.Differs))
            .ThenByDescending(HasReported)
            .ThenBy(IsPartOfRound)
            .ToList();

        // Hundreds of parcels or plots with two figures each read better as one table.
        var small = subjects.FindAll(IsSmall);
        var large = subjects.FindAll(subject => !IsSmall(subject));
        var groups = large
            .Take(MostSubjects)
            .Select(subject => new FigureGroup(
                Naming.OfSubject(subject.Key),
                HasReported(subject),
                Cells(subject, row => Naming.OfFigure(row.Name))
            ))
            .ToList();
        if (small.Count > 0)
        {
            bool anyDiffers = small.SelectMany(subject => subject).Any(row => row.Differs);
            var shown = small.Take(MostSubjects).SelectMany(subject => subject);
            var rows = Cells(shown, row => $"{Naming.OfSubject(row.Subject)}: {Naming.OfFigure(row.Name)}");
            groups.Add(new FigureGroup("Parcels and plots", anyDiffers, rows));
        }

        Shown = groups;
        SubjectsLeftOut = Math.Max(0, large.Count - MostSubjects) + Math.Max(0, small.Count - MostSubjects);
    }

    public IReadOnlyList<FigureGroup> Shown { get; }

    public int SubjectsLeftOut { get; }

    private static bool HasReported(IEnumerable<FigureRow> rows) => rows.Any(row => row.Reported is not null);

    private static bool IsPartOfRound(IGrouping<string, FigureRow> subject) =>
        subject.Key.Contains('/', StringComparison.Ordinal);

    private static bool IsSmall(IGrouping<string, FigureRow> subject) =>
        IsPartOfRound(subject) && subject.Count() <= 2 && !subject.Key.Contains("/scenario:", StringComparison.Ordinal);

    private static List<string[]> Cells(IEnumerable<FigureRow> rows, Func<FigureRow, string> name) =>
        [
            .. rows.OrderBy(row => row.Reported is null)
                .Select(row =>
                    new[]
                    {
                        row.Unit == "" ? name(row) : $"{name(row)} ({row.Unit})",
                        Phrases.Of(row.Reported),
                        Phrases.Of(row.Recomputed),
                        row.Comparison,
                    }
                ),
        ];
}
