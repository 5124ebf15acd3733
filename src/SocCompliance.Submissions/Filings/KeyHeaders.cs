using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Submissions.Filings;

/// <summary>Finds the headers that may name a table's samples, by their names and by what they hold.</summary>
internal static class KeyHeaders
{
    /// <summary>Ranks below this are of headers whose own name says that they name a sample.</summary>
    public const int NamedBelow = 30;

    public const int SiteRank = 20;

    private const int UsualRank = 10,
        UnnamedRank = 40,
        Most = 6;

    // Shorter numbers are as often counts or row numbers, which match any table's.
    private const int LeastDigits = 5;

    /// <summary>The likeliest first.</summary>
    public static List<(string Header, int Rank)> In(
        Preview preview,
        IEnumerable<ColumnGuess> known,
        List<ColumnGuess> taken
    )
    {
        var listed = known.Where(guess => guess.Column.Name == "id").Select((guess, rank) => (guess.Header, rank));
        var others =
            from header in preview.Headers
            where
                header != ""
                && preview.Headers.Count(other => other == header) == 1
                && preview.Cells(header).Any(cell => cell != "")
            where !taken.Exists(guess => guess.Header == header && guess.Column.Name is not ("id" or "site"))
            let rank = RankOf(header, preview)
            where rank is not null
            orderby rank
            select (header, rank.Value);
        return [.. listed.Concat(others).DistinctBy(key => key.Item1).Take(Most)];
    }

    /// <summary>With their values. An id that starts again in each farm or field is offered together with that header.</summary>
    public static List<KeyCandidate> Read(
        Table table,
        List<(string Header, int Rank)> headers,
        IEnumerable<string> within
    )
    {
        List<KeyCandidate> keys = headers.ConvertAll(key => new KeyCandidate(
            [key.Header],
            key.Rank,
            Cells(key.Header)
        ));

        // A laboratory numbers each bag, and the layers of a core then share another header.
        if (
            table.Numbers("top_cm")?.Where(double.IsFinite).Distinct().Count() > 1
            && keys is [var ofBag, ..]
            && ofBag.Rows.Count == table.Count
            && keys.Find(key =>
                key.Rows.Count < table.Count && !key.Values.Contains(null) && TellsRowsApart(table, key)
            )
                is { } ofCore
        )
        {
            keys = [ofCore, .. keys.Except([ofCore])];
        }

        if (keys is not [var first, ..] || TellsRowsApart(table, first))
            return keys;
        var compounds = within.Select(header => new KeyCandidate(
            [header, first.Headers[0]],
            first.Rank,
            [
                .. Cells(header)
                    .Zip(first.Values, (outer, inner) => outer is null || inner is null ? null : $"{outer}/{inner}"),
            ]
        ));
        return compounds.FirstOrDefault(key => key.Rows.Count > first.Rows.Count) is { } compound
            ? [compound, .. keys.Skip(1)]
            : keys;

        string?[] Cells(string header) => table.Texts(Column.Key(header).Name)!;
    }

    /// <summary>The header that tells a plot's visits apart, where one table holds several.</summary>
    public static string? Revisit(FilingTable table, KeyCandidate plot)
    {
        string? header = table.Has("round") ? table.HeaderOf("round") : table.DayHeader;
        var years = table.Days.ToDictionary(day => day.Row, day => $"{day.Day.Year}");
        var visits = plot.Values.Select(
            (value, row) => (value, table.Table.Texts("round")?[row] ?? years.GetValueOrDefault(row))
        );
        return visits.Distinct().Count(visit => visit.value is not null) > plot.Rows.Count ? header : null;
    }

    /// <summary>Whether no two rows have the same key, round, day and depth.</summary>
    public static bool TellsRowsApart(Table table, KeyCandidate key)
    {
        var (rounds, dates, tops) = (table.Texts("round"), table.Dates("date"), table.Numbers("top_cm"));
        var rows = Enumerable.Range(0, table.Count).Where(row => key.Values[row] is not null).ToList();
        return rows.DistinctBy(row => (key.Values[row], rounds?[row], dates?[row]?.Date.Year, tops?[row])).Count()
            == rows.Count;
    }

    /// <summary>Whether rows of one key are alike in all that is read, as a join needs them.</summary>
    public static bool IsUnique(FilingTable table, KeyCandidate key, IReadOnlyList<string> alsoBy)
    {
        ColumnCells[] columns =
        [
            .. table
                .Table.Columns.Where(column => !Column.IsKey(column.Key) && column.Key != "id")
                .Select(column => ColumnCells.Of(column.Value)),
        ];
        return Enumerable
            .Range(0, table.Table.Count)
            .Where(row => key.Values[row] is not null)
            .GroupBy(row => (key.Values[row], string.Join(KeyedTable.Gap, alsoBy.Select(column => Shown(column, row)))))
            .All(rows => rows.Skip(1).All(row => IsAlike(row, rows.First())));

        string Shown(string column, int row) => table.Filled[column].IsBlank(row) ? "" : table.Filled[column].Show(row);

        bool IsAlike(int row, int first) =>
            Array.TrueForAll(columns, cells => cells.AreEqual(row, cells, first))
            && Equals(table.Table.Features?[row].Geometry, table.Table.Features?[first].Geometry);
    }

    private static int? RankOf(string header, Preview preview)
    {
        Fit? asId = HeaderNames.Samples.FitOf(header, KnownColumns.Sample("id"));
        if (asId is Fit.Ours or Fit.Usual)
            return UsualRank;
        if (HeaderNames.Samples.FitOf(header, KnownColumns.Sample("site")) is not null)
            return SiteRank;
        if (
            Array.Exists(Parcel.Columns, column =>
                HeaderNames.Parcels.FitOf(header, column) is not null
                && !header.Equals("name", StringComparison.OrdinalIgnoreCase)
            )
        )
            return null;
        if (asId is not null)
            return NamedBelow;
        List<string> cells = [.. preview.Cells(header).Where(cell => cell != "")];
        return cells.TrueForAll(MayBeId) && cells.Distinct().Count() > Math.Max(2, cells.Count / 10)
            ? UnnamedRank
            : null;
    }

    private static bool MayBeId(string cell) =>
        cell.Length <= 60
        && cell.Any(char.IsAsciiDigit)
        && (
            cell.All(char.IsAsciiDigit)
                ? cell.Length >= LeastDigits
                : NumberText.Parse(cell, '.', true) is null && NumberText.Parse(cell, ',', true) is null
        )
        && (cell.All(char.IsAsciiDigit) || DateText.Parse(cell, DateOrder.DayMonthYear) is null);
}
