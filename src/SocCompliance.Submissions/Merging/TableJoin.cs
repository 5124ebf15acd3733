using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>A table with each row's key for one join. The key is null where any part of it is blank.</summary>
internal sealed record KeyedTable(MergedTable Table, string?[] Keys, IReadOnlyList<string> Files)
{
    /// <summary>Between the parts of a key. No cell holds it, so 1/23 and 12/3 stay apart.</summary>
    public const char Gap = '\0';

    public string Name =>
        Files.Count > 2
            ? $"{FileNames.Short(Files[0])} and {Files.Count - 1} more files"
            : string.Join(" and ", Files.Select(FileNames.Short));

    public string? ShownKey(int row) => Keys[row]?.Replace(Gap, '/');
}

/// <summary>Gives each row of an entry the columns of its partner in another table. It keeps every row of the entry.</summary>
internal static class TableJoin
{
    public static MergedTable Join(KeyedTable entry, KeyedTable joined, FileEntry how, MergeLog log)
    {
        Dictionary<string, int> rowOfKey = Index(joined, how);
        int[] partners = Array.ConvertAll(entry.Keys, key => key is null ? -1 : rowOfKey.GetValueOrDefault(key, -1));
        Account(entry, joined, partners, how, log);

        var comparison = new RowComparison(entry.Table, joined.Table, log);
        for (int row = 0; row < partners.Length; row++)
        {
            if (partners[row] >= 0)
                comparison.Compare(row, partners[row]);
        }

        string[] brought = [.. joined.Table.Columns.Keys.Where(name => !Column.IsKey(name))];
        int matched = partners.Count(partner => partner >= 0);
        log.Joins.Add(new JoinReading(how.Key, entry.Files, joined.Files, how.On, partners.Length, matched, brought));

        // Other tables know a sample by the entry's id, so that is never replaced.
        return entry.Table.With(
            brought.Select(name =>
                (name, Fill(entry.Table, joined.Table, name, partners, how.IsPreferred && name != "id"))
            )
        );
    }

    /// <summary>The first row of each key.</summary>
    private static Dictionary<string, int> Index(KeyedTable joined, FileEntry how)
    {
        MergedTable table = joined.Table;
        var columns = table.Columns.Where(column => !Column.IsKey(column.Key)).ToList();
        var rowOfKey = new Dictionary<string, int>(table.Count);
        for (int row = 0; row < table.Count; row++)
        {
            if (joined.Keys[row] is not { } key || rowOfKey.TryAdd(key, row))
                continue;
            int first = rowOfKey[key];
            if (
                columns.Find(column => !column.Value.Cells.AreEqual(row, column.Value.Cells, first)).Key is
                { } differing
            )
            {
                RowOrigin origin = table.Origin(row);
                throw new BundleException(
                    origin.File,
                    origin.Table.Place(origin.Row),
                    $"The key {BundleException.Quote(joined.ShownKey(row))} also stands in {table.Origin(first)}, with "
                        + $"another {differing}. Correct one of the two rows, or add the header that tells them apart to {how.Key}.on."
                );
            }
        }

        return rowOfKey;
    }

    private static void Account(KeyedTable entry, KeyedTable joined, int[] partners, FileEntry how, MergeLog log)
    {
        var (entryName, joinedName) = (entry.Name, joined.Name);
        for (int row = 0; row < partners.Length; row++)
        {
            if (partners[row] >= 0 || !how.IsPartial)
                log.AddEntryRow(
                    new JoinedRow(entry.Table.Origin(row), entry.ShownKey(row), joinedName, partners[row] >= 0)
                );
        }

        var keys = entry.Keys.OfType<string>().ToHashSet();
        for (int row = 0; row < joined.Keys.Length; row++)
        {
            bool hasPartner = joined.Keys[row] is { } key && keys.Contains(key);
            log.AddJoinedRow(new JoinedRow(joined.Table.Origin(row), joined.ShownKey(row), entryName, hasPartner));
        }
    }

    private static MergedColumn Fill(
        MergedTable entry,
        MergedTable joined,
        string name,
        int[] partners,
        bool joinedWins
    )
    {
        ColumnCells? own = entry.Columns.GetValueOrDefault(name)?.Cells;
        ColumnCells offered = joined.Columns[name].Cells;
        ColumnCells cells = offered.Blank(entry.Count);
        var origins = new RowOrigin[entry.Count];
        for (int row = 0; row < entry.Count; row++)
        {
            bool isOffered = partners[row] >= 0 && !offered.IsBlank(partners[row]);
            bool takesOffer = isOffered && (joinedWins || own is null || own.IsBlank(row));
            origins[row] = takesOffer ? joined.Origin(partners[row], name) : entry.Origin(row, name);
            if (takesOffer)
                cells.Put(row, offered, partners[row]);
            else if (own is not null)
                cells.Put(row, own, row);
        }

        return new MergedColumn(cells, origins);
    }
}
