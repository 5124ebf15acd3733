using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Filings;

/// <summary>Tables of one kind, sorted into the batches that count and the copies that are compared with them.</summary>
internal sealed record Originals(List<FilingTable> Batches, List<FilingTable> Copies)
{
    private static readonly string[] Compared =
    [
        "soc_percent",
        "bulk_density",
        "observed",
        "predicted",
        "lower",
        "upper",
        "sd",
        "role",
        "fold",
        "area_ha",
    ];

    /// <summary>Where two of equal standing differ, the user is asked, or else both are left out.</summary>
    /// <param name="tables">Of one kind and one round.</param>
    /// <param name="what">What they hold, in words.</param>
    /// <param name="log">Takes the doubts.</param>
    public static Originals Of(IEnumerable<FilingTable> tables, string what, GuessLog log)
    {
        // The fuller of two is taken, since rows may have been dropped from the other; and then the less rounded.
        var sorted = new Originals([], []);
        var disputed = new List<FilingTable>();
        foreach (
            FilingTable table in tables.OrderBy(table =>
                (
                    table.Rank,
                    IsWorkbook(table),
                    -table.Table.Count,
                    table.Table.LastPlaceOf("predicted") + table.Table.LastPlaceOf("observed")
                )
            )
        )
        {
            List<FilingTable> earlier = [.. sorted.Batches, .. disputed];
            if (earlier.Find(batch => Overlap(batch, table) is not null) is not { } original)
                sorted.AddUnlike(table, disputed, what, log);
            else if (
                original.Rank != table.Rank
                || IsSavedFrom(table, original)
                || (!Differ(original, table) && !disputed.Contains(original))
            )
                sorted.Copies.Add(table);
            else
                sorted.Settle(original, table, disputed, what, log);
        }

        return sorted;
    }

    /// <summary>The key on which two tables hold mostly the same rows. Batches may each number theirs from 1.</summary>
    public static KeyMatch? Overlap(FilingTable first, FilingTable second) =>
        AreOtherLayers(first, second)
            ? null
            : KeyMatch
                .All(first, second)
                .Find(match =>
                    match.IsWide
                    && (
                        (match.Left == first.Keys[0] && match.Right == second.Keys[0])
                        || 2 * match.Agreeing > match.Matched
                    )
                );

    /// <summary>A file for each depth has the same ids as the next.</summary>
    private static bool AreOtherLayers(FilingTable first, FilingTable second) =>
        first.Has("top_cm") && second.Has("top_cm") && !first.Tops.Intersect(second.Tops).Any();

    private static bool IsWorkbook(FilingTable table) => table.Entry.Sheet is not null;

    private static bool IsSavedFrom(FilingTable workbook, FilingTable text) =>
        IsWorkbook(workbook)
        && !IsWorkbook(text)
        && workbook.Kind == TableKind.Measurements
        && Path.ChangeExtension(workbook.Path, null)
            .Equals(Path.ChangeExtension(text.Path, null), StringComparison.OrdinalIgnoreCase);

    /// <summary>Fewer samples are only named, but fewer fields are another total.</summary>
    private static bool Differ(FilingTable first, FilingTable second)
    {
        KeyMatch match = Overlap(first, second)!;
        if (
            first.Kind == TableKind.FieldMeans
            && match.Matched < Math.Max(match.Left.Rows.Count, match.Right.Rows.Count)
        )
            return true;
        if (first.IsLayered != second.IsLayered)
            return false;
        var rowOf = Enumerable.Range(0, first.Table.Count).ToLookup(row => Layer(first, match.Left, row));
        var shared = Compared.Where(column => first.Has(column) && second.Has(column)).ToList();
        return Enumerable
            .Range(0, second.Table.Count)
            .Any(row =>
                match.Right.Values[row] is not null
                && rowOf[Layer(second, match.Right, row)].ToList() is [_, ..] twins
                && twins.TrueForAll(twin => shared.Exists(column => first.Disagrees(column, twin, second, row)))
            );

        static (string?, double?) Layer(FilingTable table, KeyCandidate key, int row) =>
            (key.Values[row], table.IsLayered ? table.Table.Numbers("top_cm").At(row) : null);
    }

    /// <summary>What the table would give, so that a reader sees what hangs on the choice.</summary>
    private static string Size(FilingTable table)
    {
        if (table.Has("area_ha") && Pairs("area_ha") is var fields)
        {
            return $"{fields.Count} fields, {Figures.Show(fields.Sum(field => field.Value))} ha, "
                + $"{Figures.Show(fields.Sum(field => field.Value * field.Predicted))} t C";
        }

        var tested = ValidationStatistics.Of(Pairs("observed").Select(row => new Comparison(row.Value, row.Predicted)));
        return Figures.Count(table.Table.Count, "row")
            + (tested.MapePercent is { } mape ? $", a MAPE of {Figures.Show(mape)}%" : "");

        List<(double Value, double Predicted)> Pairs(string column) =>
            [
                .. (table.Table.Numbers(column) ?? [])
                    .Zip(table.Table.Numbers("predicted") ?? [])
                    .Where(row => double.IsFinite(row.First * row.Second)),
            ];
    }

    /// <summary>Whether two tables hold nearly the same measurements, whatever they call their rows.</summary>
    public static bool HaveSameValues(FilingTable first, FilingTable second)
    {
        const double ShareOfSmaller = 0.9,
            ShareOfLarger = 0.6;
        var shared = Compared
            .Where(column => first.Has(column) && second.Has(column) && first.Table.Columns[column] is double[])
            .ToList();
        var (ones, others) = (Distinct(first), Distinct(second));
        int both = ones.Count(others.Contains);
        return shared.Count > 0
            && both >= StockEquation.LeastRows
            && both >= ShareOfSmaller * Math.Min(first.Table.Count, second.Table.Count)
            && both >= ShareOfLarger * Math.Max(first.Table.Count, second.Table.Count);

        HashSet<string> Distinct(FilingTable table) =>
            [
                .. Enumerable
                    .Range(0, table.Table.Count)
                    .Select(row =>
                        string.Join(
                            ' ',
                            shared.Select(column =>
                            {
                                double place = Math.Max(
                                    1e-6,
                                    Math.Max(first.Table.LastPlaceOf(column), second.Table.LastPlaceOf(column))
                                );
                                return Math.Round(table.Table.Numbers(column)![row] / place);
                            })
                        )
                    ),
            ];
    }

    /// <summary>A table that shares no ids with the others is a further batch, unless adding it could count anything twice.</summary>
    private void AddUnlike(FilingTable table, List<FilingTable> disputed, string what, GuessLog log)
    {
        static IEnumerable<double> Areas(FilingTable fields) => fields.Table.Numbers("area_ha")!.Order();

        List<FilingTable> earlier = [.. Batches, .. disputed];
        if (earlier.Find(batch => HaveSameValues(batch, table)) is { } original)
            log.Say(table, $"Not used: it repeats the figures of {original.Name} under other ids.");
        else if (table.Kind != TableKind.FieldMeans)
            Batches.Add(table);
        else if (
            Batches.Find(batch => batch.Rank == table.Rank && Areas(batch).SequenceEqual(Areas(table))) is { } rival
        )
            Settle(rival, table, disputed, what, log);
        else if (
            earlier.Find(batch =>
                batch.HeaderOf("id") != table.HeaderOf("id") || Areas(batch).SequenceEqual(Areas(table))
            ) is
            { } other
        )
            log.LeaveOut(
                table,
                $"It may hold {what} ({Size(table)}), and it names the fields in another way than {other.Name}."
            );
        else
            Batches.Add(table);
    }

    private void Settle(FilingTable first, FilingTable second, List<FilingTable> disputed, string what, GuessLog log)
    {
        string? answer = disputed.Contains(first)
            ? null
            : log.Guide.Ask($"Two tables differ. Which holds {what}?", [first.Name, second.Name]);
        if (answer is not null)
        {
            var (chosen, other) = answer == first.Name ? (first, second) : (second, first);
            Batches[Batches.IndexOf(first)] = chosen;
            log.Say(other, $"Not used: {chosen.Name} was chosen in its place.");
            return;
        }

        Batches.Remove(first);
        disputed.Add(first);
        foreach (var (table, rival) in new[] { (first, second), (second, first) })
        {
            string other = rival.Path == table.Path ? $"'{rival.Sheet}'" : FileNames.Short(rival.Name);
            log.LeaveOut(
                table,
                $"It may hold {what} ({Size(table)}), and so may {other} ({Size(rival)}), but the two differ."
            );
        }
    }
}
