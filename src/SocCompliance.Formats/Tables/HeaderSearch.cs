using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>The way to read a file that shows our columns, and the row that holds their headers.</summary>
internal sealed record FoundHeader(TableSource Source, int RowNumber, string[] Headers, int Score);

/// <summary>Picks the separator, sheet or layer, and the header row under any titles.</summary>
internal static class HeaderSearch
{
    private const int RowsSearched = 40;

    public static FoundHeader Find(
        string file,
        IEnumerable<TableSource> all,
        FileEntry entry,
        HeaderMatcher matcher,
        bool wantsPolygons
    )
    {
        var sources = Named(file, [.. all], "sheet", entry.Sheet, source => source.Reading.Sheet, entry);
        sources = Named(file, sources, "layer", entry.Layer, source => source.Reading.Layer, entry);
        if (sources.Exists(source => source.IsLayer && source.HasPolygons == wantsPolygons))
            sources.RemoveAll(source => source.HasPolygons != wantsPolygons);

        BundleException? unreadable = null;
        var found = new List<FoundHeader>();
        foreach (TableSource source in sources)
        {
            if (BestRow(source, matcher, entry.HeaderRow, ref unreadable) is { } header)
                found.Add(header);
        }

        FoundHeader best = found
            .OrderByDescending(header => header.Score)
            .ThenByDescending(header => header.Headers.Length)
            .FirstOrDefault()
            ?? throw unreadable
                ?? new BundleException(
                    file,
                    null,
                    entry.HeaderRow is { } row
                        ? $"It has nothing on row {row}, which {entry.Key}.headerRow names. Count the rows as a spreadsheet does."
                        : "It has no rows. Export the table again, with its header."
                );
        string key = best.Source.IsLayer ? "layer" : "sheet";

        // A sheet with fewer of our columns can still be the one that is meant, so only a clear winner is taken.
        var rivals = found
            .Where(header =>
                header.Source.Reading.Separator is null
                && (header.Source.IsLayer || 2 * (header.Score % 100) > best.Score % 100 || header.Score == best.Score)
                && header.Score / 100 == best.Score / 100
            )
            .Select(header => header.Source.Reading.Layer ?? header.Source.Reading.Sheet)
            .ToList();
        if (rivals.Count > 1 && (best.Score > 0 || best.Source.IsLayer))
            throw new BundleException(
                file,
                null,
                $"More than one {key} could be meant: {string.Join(", ", rivals)}. {entry.HowToSet(key, $"\"{rivals[0]}\"")}"
            );
        if (best.Score == 0 && !best.Source.IsLayer && entry.Columns.Count == 0)
        {
            // Another separator's broken quotes are no fault where this one parts the headers.
            throw (best.Headers.Length > 1 ? null : unreadable)
                ?? new BundleException(
                    file,
                    $"line {best.RowNumber}",
                    $"None of its headers ({string.Join(", ", best.Headers.Take(12).Select(header => BundleException.Quote(header)))}) is one of our column names. "
                        + entry.HowToSet("columns", matcher.ExampleOfNaming)
                );
        }

        return best;
    }

    private static List<TableSource> Named(
        string file,
        List<TableSource> sources,
        string key,
        string? wanted,
        Func<TableSource, string?> name,
        FileEntry entry
    )
    {
        if (wanted is null)
            return sources;
        var exact = sources.FindAll(source => name(source) == wanted);
        var matching =
            exact.Count > 0
                ? exact
                : sources.FindAll(source => wanted.Equals(name(source)?.Trim(), StringComparison.OrdinalIgnoreCase));
        string[] names = [.. sources.Select(name).OfType<string>()];
        return matching.Count > 0
            ? matching
            : throw new BundleException(
                file,
                null,
                $"It has no {key} '{wanted}', which {entry.Key}.{key} names.{(names.Length == 0 ? " Take that key out." : Names.Suggest(wanted, names))}"
            );
    }

    private static FoundHeader? BestRow(
        TableSource source,
        HeaderMatcher matcher,
        int? headerRow,
        ref BundleException? unreadable
    )
    {
        FoundHeader? best = null;
        using RowCursor cursor = source.Open();
        try
        {
            for (int seen = 0; seen < (source.IsLayer ? 1 : RowsSearched) && cursor.MoveNext(); )
            {
                if (!source.IsLayer && cursor.RowNumber < headerRow)
                    continue;
                if (!source.IsLayer && cursor.RowNumber > headerRow)
                    break;
                if (cursor.Width > Limits.Columns)
                    throw new BundleException(
                        source.Reading.File,
                        $"line {cursor.RowNumber}",
                        $"It has over {Limits.Columns} columns. Leave out those that the check does not need."
                    );
                string[] cells = new string[cursor.Width];
                for (int i = 0; i < cells.Length; i++)
                    cells[i] = Cells.Trim(cursor.Text(i)).ToString();
                if (!source.IsLayer && Array.TrueForAll(cells, cell => cell == ""))
                    continue;
                seen++;
                int score = matcher.Score(cells, source.HeaderLetters);
                if (best is null || score > best.Score)
                    best = new FoundHeader(source, cursor.RowNumber, cells, score);
                else if (best.Score % 100 >= 4)
                    break;
            }
        }
        catch (BundleException error) when (source.Reading.Separator is not null)
        {
            // With the wrong separator, sound quoting looks broken.
            unreadable ??= error;
        }

        return best;
    }
}
