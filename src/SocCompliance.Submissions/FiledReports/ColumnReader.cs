using SocCompliance.Formats.Documents;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Finds figures that stand under their labels: in a table's rows for rounds and units, and in its row of totals.</summary>
internal sealed class ColumnReader(IReadOnlyList<PlacedLine> lines, ReportLabels labels, Scopes scopes)
{
    private const int MostRows = 600,
        MostHeaderLines = 6,
        MostWordsOfCell = 8;

    public IEnumerable<Mention> Read() =>
        Enumerable.Range(0, lines.Count).Where(at => lines[at].HasNumber).SelectMany(InRow);

    private static bool IsNumber(TextCell cell) => PrintedNumbers.InCell(cell.Text) is not null;

    /// <summary>A caption or a sentence ends the search for a header.</summary>
    private static bool IsProse(PlacedLine line) =>
        line.Cells is [var only]
        && (
            only.Text.EndsWith('.')
            || only.Text.StartsWith("Table ", StringComparison.OrdinalIgnoreCase)
            || only.Text.Count(letter => letter == ' ') >= MostWordsOfCell
        );

    private static bool AreAligned(PlacedLine other, IReadOnlyList<TextCell> row)
    {
        List<TextCell> numbers = [.. other.Cells.Where(IsNumber)];
        return 2 * numbers.Count(number => row.Any(cell => cell.Overlap(number) > 0)) >= numbers.Count;
    }

    private IEnumerable<Mention> InRow(int at)
    {
        var row = lines[at].Cells;
        bool isTotal = labels.Totals.Contains(ReportLabels.Key(row[0].Text));
        // Tiles have their numbers right under their labels, and no name for the row.
        bool isTiles =
            row.All(IsNumber)
            && at > 0
            && !lines[at - 1].HasNumber
            && !(at + 1 < lines.Count && lines[at + 1].HasNumber && lines[at + 1].Cells.Count >= row.Count);
        bool mayBeNamed = row.Take(2).Any(cell => scopes.OfCell(cell.Text, "round unit") is not null);
        if (!(isTotal || isTiles || mayBeNamed) || HeadersOf(at) is not { } headers)
            yield break;
        List<Scope> named =
        [
            .. row.Take(2)
                .Select(
                    (cell, i) =>
                        labels[headers[i]].Any(label => label.Name != FigureFinder.Year)
                            ? null
                            : scopes.OfCell(cell.Text, headers[i])
                )
                .OfType<Scope>(),
        ];
        bool isOfOtherYear = named.Count == 0 && scopes.Within(row[0].Text).IsUnclear;
        if ((named.Count == 0 && !isTotal && !isTiles) || isOfOtherYear)
            yield break;
        var scope = new Scope(named.Max(each => each.Round), named.Max(each => each.Unit));
        for (int i = 0; i < row.Count; i++)
        {
            List<ReportLabel> fitting =
            [
                .. labels[headers[i]].Where(label => label.Under is null && label.Name != FigureFinder.Year),
            ];
            string? aside = ReportLabels.InBrackets(headers[i]);
            if (fitting.Count > 0 && PrintedNumbers.InCell(row[i].Text) is var (number, unit))
            {
                yield return new Mention(
                    fitting,
                    number,
                    unit ?? (aside is not null && ReportUnits.IsOne(aside) ? aside : null),
                    lines[at]
                )
                {
                    Scope = scope,
                    Doubt = aside is not null && Qualifiers.AreIn(aside) ? $"Its header adds \"{aside}\"." : null,
                };
            }
        }
    }

    /// <summary>The words over each cell of the row, from the nearest lines above that name a figure. A table may run over pages.</summary>
    private string[]? HeadersOf(int at)
    {
        var row = lines[at].Cells;
        for (int above = at - 1; above >= 0 && at - above <= MostRows && !IsProse(lines[above]); above--)
        {
            if (lines[above].HasNumber)
            {
                if (lines[above].Cells.Count > 1 && !AreAligned(lines[above], row))
                    return null;
                continue;
            }

            List<PlacedLine> band =
            [
                .. Enumerable
                    .Range(0, Math.Min(above + 1, MostHeaderLines))
                    .Select(up => lines[above - up])
                    .TakeWhile(line => !line.HasNumber && !IsProse(line) && line.Page == lines[above].Page),
            ];
            // A title may stand right above the header, and is no part of it.
            while (band.Count > 1 && band[^1].Cells.Count == 1)
                band.RemoveAt(band.Count - 1);
            string[] headers = Over(row, band);
            if (headers.Where((_, i) => IsNumber(row[i])).Any(header => labels[header].Any()))
                return headers;
            if (lines[above].Cells.Count > 2)
                return null;
        }

        return null;
    }

    private static string[] Over(IReadOnlyList<TextCell> row, List<PlacedLine> band)
    {
        List<TextCell> cells =
        [
            .. band.AsEnumerable().Reverse().SelectMany(line => line.Cells).SelectMany(cell => Parted(cell, row)),
        ];
        // A header on the left of its column may stop short of a number on the right.
        var beside = cells
            .Where(cell =>
                cell.Words.Count > 0 && row.Max(cell.Overlap) is <= 0 and var gap && gap > (cell.Left - cell.Right) / 2
            )
            .ToLookup(cell => row.MaxBy(cell.Overlap));
        return
        [
            .. row.Select(column =>
                    cells.FindAll(cell => cell.Overlap(column) > 0) is { Count: > 0 } above ? above : beside[column]
                )
                .Select(header => string.Join(' ', header.Select(cell => cell.Text))),
        ];
    }

    /// <summary>Tight headers run together. A cell with a word for each column under it is those columns' own words.</summary>
    private static IReadOnlyList<TextCell> Parted(TextCell cell, IReadOnlyList<TextCell> row) =>
        cell.Words.Count > 1
        && cell.Words.Count == row.Count(column => column.Overlap(cell) > 0)
        && cell.Words.Select(word => row.MaxBy(word.Overlap)).Distinct().Count() == cell.Words.Count
            ? cell.Words
            : [cell];
}
