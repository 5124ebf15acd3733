using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Merging;

/// <summary>Reads the entries of one table: the files that each names, the tables that it joins, and its constants.</summary>
internal sealed class EntryReader
{
    private readonly Bundle _bundle;
    private readonly IReadOnlyList<FileEntry> _entries;
    private readonly IReadOnlyList<Column> _columns;
    private readonly Func<FileEntry, MergedTable, MergeLog, MergedTable> _finish;
    private readonly ILookup<string, string> _keyHeaders;
    private readonly Dictionary<string, MergedTable> _files = [];
    private long _rows;

    /// <param name="bundle">Holds the files.</param>
    /// <param name="entries">Those whose rows are appended.</param>
    /// <param name="columns">Those that the table may have.</param>
    /// <param name="finish">What this kind of table does to an entry's rows once they are joined.</param>
    public EntryReader(
        Bundle bundle,
        IReadOnlyList<FileEntry> entries,
        IReadOnlyList<Column> columns,
        Func<FileEntry, MergedTable, MergeLog, MergedTable>? finish = null
    )
    {
        (_bundle, _entries, _columns, _finish) = (bundle, entries, columns, finish ?? RefuseKeysOfSamples);
        foreach (FileEntry entry in entries)
            EntryChecks.Enforce(entry);
        _keyHeaders = entries
            .SelectMany(entry => entry.WithJoins)
            .SelectMany(entry => KeyHeadersOf(entry).Select(header => (Way: WayToRead(entry), Header: header)))
            .Distinct()
            .ToLookup(key => key.Way, key => key.Header);
    }

    public MergeLog Log { get; } = new();

    /// <summary>Each entry's rows, in the entries' order.</summary>
    /// <exception cref="BundleException">A file is absent, unreadable or ambiguous, or a key stands twice.</exception>
    public List<MergedTable> ReadEach() => [.. _entries.Select(Read)];

    private static IEnumerable<string> KeyHeadersOf(FileEntry entry) =>
        entry.On.Values.Concat(entry.Joins.SelectMany(parts => parts[0].On.Keys));

    /// <summary>Entries that are alike in this read a file alike, so a file that several join is read once.</summary>
    private static string WayToRead(FileEntry entry) =>
        (entry with { On = new Dictionary<string, string>(), Joins = [], IsPreferred = false, IsPartial = false })
            .ToJson()
            .ToJsonString();

    private static MergedTable RefuseKeysOfSamples(FileEntry entry, MergedTable table, MergeLog log) =>
        entry.AveragesReplicates || entry.CutsLayers || entry.IsTraining
            ? throw new BundleException(
                Bundle.DeclarationFile,
                entry.Key,
                "\"replicates\", \"cutLayers\" and \"training\" are for soil samples. Take them out here."
            )
            : table;

    private MergedTable Read(FileEntry entry)
    {
        var files = FilePattern.Match(_bundle, entry.Path, entry.Key);
        MergedTable table = MergedTable.Append([.. files.Select(file => ReadFile(file, entry))]);
        MergedTable? constants = entry.Set.Count == 0 ? null : ReadConstants(entry);
        if (entry.IsTraining)
            table = TrainingRows.WithoutRepeats(table);
        foreach (IReadOnlyList<FileEntry> parts in entry.Joins)
        {
            string[] headers = [.. parts[0].On.Keys];
            var own = new KeyedTable(table, Keys(table, constants, entry, headers, parts[0]), Paths([entry]));
            var read = parts.Select(part => (Entry: part, Table: Read(part))).ToList();
            string?[] keys =
            [
                .. read.SelectMany(part =>
                    Keys(part.Table, null, part.Entry, [.. headers.Select(header => part.Entry.On[header])], part.Entry)
                ),
            ];
            var joined = new KeyedTable(MergedTable.Append([.. read.Select(part => part.Table)]), keys, Paths(parts));
            table = TableJoin.Join(own, joined, parts[0], Log);
        }

        return _finish(entry, constants is null ? table : ConstantColumns.Fill(table, constants), Log);
    }

    private string[] Paths(IEnumerable<FileEntry> entries) =>
        [
            .. entries.SelectMany(entry =>
                FilePattern
                    .Match(_bundle, entry.Path, entry.Key)
                    .Select(file =>
                        entry.Sheet is { } sheet && !file.Path.Contains(sheet, StringComparison.Ordinal)
                            ? $"{file.Path} [{sheet}]"
                            : file.Path
                    )
            ),
        ];

    private MergedTable ReadFile(BundleFile file, FileEntry entry)
    {
        string way = WayToRead(entry);
        if (_files.TryGetValue($"{way}{file.Path}", out MergedTable? known))
            return known;
        if (_files.Count == Limits.FilesOfTable)
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                entry.Key,
                $"One table is read from over {Limits.FilesOfTable:N0} files, which is the limit. Merge some of them."
            );
        }

        Table table = TableReader.Read(
            file.Path,
            FileForms.Sources(_bundle, file, entry),
            entry,
            _columns,
            [.. _keyHeaders[way]]
        );
        if ((_rows += table.Count) > Limits.Rows)
        {
            throw new BundleException(
                file.Path,
                null,
                $"With it, the files of one table have over {Limits.Rows:N0} rows, which is the limit. Split the submission."
            );
        }

        Log.Sources.Add(table);
        return _files[$"{way}{file.Path}"] = Merged(table, entry);
    }

    private MergedTable ReadConstants(FileEntry entry)
    {
        Table table = ConstantColumns.Read(entry, _columns);
        MergedTable constants = Merged(table, entry);
        return table.BadCells is [var bad, ..]
            ? throw new BundleException(Bundle.DeclarationFile, $"{entry.Key}.set", $"{bad.Problem}. Correct it.")
            : constants;
    }

    private MergedTable Merged(Table table, FileEntry entry)
    {
        DepthRanges.Split(table);
        bool hasPlaces =
            _columns.Contains(Column.OfPlace[0])
            && (
                table.Features is not null || Array.Exists(Column.OfPlace, part => table.Columns.ContainsKey(part.Name))
            );
        if (!hasPlaces)
            return MergedTable.Of(table, null);
        var given = RowPlaces.Of(table, entry);
        var places = new GivenPlace?[table.Count];
        Metrics.Cores.For(places.Length, row => places[row] = given[row]);
        return MergedTable.Of(table, places);
    }

    /// <summary>Where the file has no such header, a label of ours will do: an id of several headers, or a round that is set.</summary>
    private string?[] Keys(MergedTable table, MergedTable? constants, FileEntry entry, string[] headers, FileEntry join)
    {
        var parts = Array.ConvertAll(headers, header =>
        {
            string? ours = _columns
                .FirstOrDefault(column => column.Type == ColumnType.Label && column.Name == header)
                ?.Name;
            string?[]? cells = table.Texts(Column.Key(header).Name) ?? (ours is null ? null : table.Texts(ours));
            string? constant = ours is null ? null : constants?.Texts(ours)?[0];
            return cells is not null || constant is not null
                ? (Cells: cells, Constant: constant)
                : throw NoHeader(entry, header, join);
        });
        return
        [
            .. Enumerable
                .Range(0, table.Count)
                .Select(row =>
                {
                    string?[] key = Array.ConvertAll(parts, part => part.Cells?[row] ?? part.Constant);
                    return key.Contains(null) ? null : string.Join(KeyedTable.Gap, key);
                }),
        ];
    }

    private BundleException NoHeader(FileEntry entry, string header, FileEntry join)
    {
        string file = FilePattern.Match(_bundle, entry.Path, entry.Key)[0].Path;
        InputReading reading = Log.Sources.Last(source => source.File == file).Reading;
        string[] headers = [.. reading.Columns.Select(column => column.Header), .. reading.IgnoredColumns];
        return new BundleException(
            file,
            null,
            $"There is no column '{header}', which {join.Key}.on names.{Names.Suggest(header, headers)}"
        );
    }
}
