using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>Changes to a guessed entry, once it is known what the other tables hold.</summary>
internal static class EntryEdits
{
    public static FileEntry WithValues(
        this FileEntry entry,
        string column,
        IReadOnlyDictionary<string, string> words
    ) => entry with { Values = With(entry.Values, column, words) };

    public static FileEntry WithConstant(this FileEntry entry, string column, string value) =>
        entry.Set.ContainsKey(column) ? entry : entry with { Set = With(entry.Set, column, value) };

    public static FileEntry WithColumn(this FileEntry entry, string column, string header, string? unit = null) =>
        entry with
        {
            Columns = With(entry.Columns, column, header),
            Units = unit is null ? entry.Units : With(entry.Units, column, unit),
            Ignored = [.. entry.Ignored.Where(ignored => ignored != header)],
        };

    /// <summary>Its header is ignored too, since the reader might take it by its name.</summary>
    public static FileEntry Without(this FileEntry entry, FilingTable table, string column) =>
        table.HeaderOf(column) is not { } header
            ? entry
            : entry with
            {
                Columns = Without(entry.Columns, column),
                Compounds = Without(entry.Compounds, column),
                Units = Without(entry.Units, column),
                Values = Without(entry.Values, column),
                Ignored = Metrics
                    .Text.Names.Key(header)
                    .StartsWith(Metrics.Text.Names.Key(column), StringComparison.Ordinal)
                    ? [.. entry.Ignored.Append(header).Distinct()]
                    : entry.Ignored,
            };

    public static FileEntry WithId(this FileEntry entry, FilingTable table, KeyCandidate key)
    {
        if (key.Headers is [var header] && header == table.HeaderOf("id"))
            return entry;
        entry = entry.Without(table, "id") with
        {
            Columns = Without(entry.Columns, "id"),
            Compounds = Without(entry.Compounds, "id"),
        };
        return key.Headers is [var only]
            ? entry.WithColumn("id", only)
            : entry with
            {
                Compounds = With(entry.Compounds, "id", key.Headers),
            };
    }

    private static Dictionary<string, T> With<T>(IReadOnlyDictionary<string, T> map, string key, T value) =>
        new(map) { [key] = value };

    private static Dictionary<string, T> Without<T>(IReadOnlyDictionary<string, T> map, string key) =>
        map.Where(pair => pair.Key != key).ToDictionary();
}
