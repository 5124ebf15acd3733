using SocCompliance.Formats.Documents;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Finds figures that stand to the right of their labels: in boxes, and in tables with a column for each round or unit.</summary>
internal sealed class BoxReader(IReadOnlyList<PlacedLine> lines, ReportLabels labels, Scopes scopes)
{
    private const int MostRowsUnderHeader = 40;

    public IEnumerable<Mention> Read() =>
        from at in Enumerable.Range(0, lines.Count)
        from cell in Enumerable.Range(0, lines[at].Cells.Count)
        from mention in After(at, cell)
        select mention;

    private List<Mention> After(int at, int index)
    {
        PlacedLine line = lines[at];
        TextCell label = line.Cells[index];
        string heading = ReportLabels.Key(line.Heading);
        List<ReportLabel> fitting =
        [
            .. labels[label.Text].Where(each => !each.IsColumnOnly && (each.Under is null || each.Under == heading)),
        ];
        if (fitting.Count == 0)
            return [];
        List<TextCell> rest = [.. line.Cells.Skip(index + 1)];
        // A cell with a footnote's mark is sometimes set a little above its value.
        if (
            line.Cells.Count == 1
            && at + 1 < lines.Count
            && lines[at + 1].Cells is [var below]
            && below.Left > label.Right
            && lines[at + 1].Page == line.Page
        )
            rest = [below];
        string? unit = ReportLabels.InBrackets(label.Text) is { } own && ReportUnits.IsOne(own) ? own : null;
        if (rest is [var first, ..] && ReportUnits.IsOne(first.Text))
            (unit, rest) = (first.Text, rest[1..]);
        var values = rest.TakeWhile(cell => PrintedNumbers.InCell(cell.Text) is not null).ToList();
        if (rest.ElementAtOrDefault(values.Count) is { } last && ReportUnits.IsOne(last.Text))
            unit = last.Text;
        return values.ConvertAll(cell =>
        {
            var (number, attached) = PrintedNumbers.InCell(cell.Text)!.Value;
            Scope? scope = ScopeAbove(at, cell)
                ?? (
                    ReportLabels.InBrackets(label.Text) is { } aside && !ReportUnits.IsOne(aside)
                        ? scopes.OfCell(aside)
                        : null
                );
            return new Mention(fitting, number, attached ?? unit, line)
            {
                Scope = scope ?? Scope.None,
                Doubt =
                    scope is null && values.Count > 1
                        ? "Several numbers follow its label, and no header says whose each is."
                        : AsideOf(label.Text, scope),
                Quote = string.Join("  ", [label.Text, .. rest.Take(values.Count + 1).Select(each => each.Text)]),
            };
        });
    }

    /// <summary>"Total stock (net)" is not the total stock.</summary>
    private static string? AsideOf(string label, Scope? scope) =>
        scope is null
        && ReportLabels.InBrackets(label) is { } aside
        && !ReportUnits.IsOne(aside)
        && Qualifiers.AreIn(aside)
            ? $"Its label adds \"{aside}\"."
            : null;

    /// <summary>The round or the unit that heads the value's column.</summary>
    private Scope? ScopeAbove(int at, TextCell value)
    {
        for (
            int above = at - 1;
            above >= 0 && at - above <= MostRowsUnderHeader && lines[above].Heading == lines[at].Heading;
            above--
        )
        {
            var cells = lines[above].Cells;
            bool isHeader =
                cells.Count > 1
                && !labels[cells[0].Text].Any()
                && cells.Skip(1).Any(cell => scopes.OfCell(cell.Text) is not null);
            if (
                isHeader
                && cells.MaxBy(value.Overlap) is { } nearest
                && nearest.Overlap(value) > value.Left - value.Right
            )
                return scopes.OfCell(nearest.Text)
                    ?? Scope.None with
                    {
                        IsUnclear = !Names.Same(nearest.Text, "value"),
                    };
        }

        return null;
    }
}
