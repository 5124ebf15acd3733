using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Filings;

/// <summary>How another bundle read one of its tables, laid over a table that has the same headers.</summary>
/// <param name="Entry">The other bundle's.</param>
/// <param name="Guesses">Its columns, under the new table's headers.</param>
/// <param name="Keys">The headers that it was joined on, as ids.</param>
/// <param name="Unused">The headers that it had and left unread.</param>
internal sealed record EarlierMapping(
    FileEntry Entry,
    List<ColumnGuess> Guesses,
    List<ColumnGuess> Keys,
    List<string> Unused
)
{
    public bool IsTraining => Entry.IsTraining;

    public bool Has(string column) => Guesses.Exists(guess => guess.Column.Name == column);

    /// <summary>The round and the joins belong to the other year's files, and are worked out anew.</summary>
    public FileEntry Onto(FileEntry entry) =>
        entry.WithAveragedReplicates(Entry.AveragesReplicates).WithCutLayers(Entry.CutsLayers) with
        {
            Crs = entry.Crs ?? Entry.Crs,
            DateFormat = Entry.DateFormat,
            DecimalMark = Entry.DecimalMark,
            Encoding = Entry.Encoding,
            Compounds = Entry.Compounds,
            Set = Entry.Set.Where(constant => !IsOfThatYear(constant.Key)).ToDictionary(),
            Values = Entry
                .Values.Where(words => Has(words.Key) || Entry.Compounds.ContainsKey(words.Key))
                .ToDictionary(),
            Blank = Entry.Blank,
            Skip = Entry.Skip,
            BelowDetection = Entry.BelowDetection,
        };

    private static bool IsOfThatYear(string column) => Names.Key(column) is "round" or "date";
}

/// <summary>The mappings of an earlier bundle, for <c>init --like</c>.</summary>
internal sealed class EarlierMappings
{
    private readonly List<(string Table, FileEntry Entry, InputReading Reading)> _tables;
    private readonly HashSet<string> _headers;

    /// <exception cref="BundleException">The bundle cannot be read.</exception>
    public EarlierMappings(string path)
    {
        using Bundle bundle = Bundle.Open(path);
        Declaration declaration = Declaration.Read(bundle);
        DeclaredFiles files = declaration.Files;
        FileEntry?[] all =
        [
            .. files.Samples ?? [],
            .. files.Observations ?? [],
            files.Parcels,
            files.Exclusions,
            .. declaration.Rounds.SelectMany(round => round.FieldMeans ?? []),
        ];
        var entries = all.OfType<FileEntry>().SelectMany(entry => entry.WithJoins).ToDictionary(entry => entry.Key);
        _tables =
        [
            .. new Submission(bundle, declaration)
                .Tables.Select(table => table.Reading)
                .DistinctBy(reading => reading.Key)
                .Select(reading => (TableOf(reading.Key), entries[reading.Key], reading)),
        ];
        _headers = [.. _tables.SelectMany(table => Needed(table.Entry, table.Reading)).Select(Names.Key)];
        DepthCm = (declaration.Project.TopCm, declaration.Project.BottomCm) is ({ } top, { } bottom)
            ? [top, bottom]
            : null;
    }

    /// <summary>Its project's depth, at which its layers were cut.</summary>
    public double[]? DepthCm { get; }

    public bool Knows(string header) => _headers.Contains(Names.Key(header));

    /// <summary>Text must be decoded before its headers can be seen.</summary>
    public FileEntry WayToOpen(BundleFile file) =>
        new("the file", file.Path)
        {
            Encoding =
                _tables.Select(table => table.Entry.Encoding).OfType<string>().Distinct().ToList() is [var only]
                && file.Extension is ".csv" or ".tsv" or ".txt"
                && !System.Text.Unicode.Utf8.IsValid(file.ReadAll(Limits.TableBytes))
                    ? only
                    : null,
        };

    /// <summary>Of the tables whose read headers are all there, the one whose headers are most like the new table's.</summary>
    /// <param name="preview">The new table.</param>
    /// <param name="table">samples, observations, parcels or fieldMeans.</param>
    /// <param name="columns">Those of that table.</param>
    public EarlierMapping? For(Preview preview, string table, IReadOnlyList<Column> columns)
    {
        var present = preview.Headers.Where(header => header != "").Select(Names.Key).ToHashSet();
        var fitting = _tables
            .Where(earlier =>
                earlier.Table == table
                && Needed(earlier.Entry, earlier.Reading) is { Count: > 0 } needed
                && needed.TrueForAll(header => present.Contains(Names.Key(header)))
                && Likeness(earlier.Entry, earlier.Reading) > 0.5
            )
            .ToList();
        if (fitting.Count == 0)
            return null;
        var (_, entry, reading) = fitting.MaxBy(earlier => Likeness(earlier.Entry, earlier.Reading));

        // Rounds that were told apart by a list of that year's days cannot be reused.
        bool listsDays = reading.Columns.Any(column =>
            column.Name == "round"
            && entry.Values.TryGetValue("round", out var words)
            && words.Keys.All(word =>
                DateText.Parse(word, DateOrder.DayMonthYear) is not null
                || DateText.Parse(word, DateOrder.MonthDayYear) is not null
            )
        );
        var mapped = reading.Columns.Where(column =>
            !entry.Compounds.ContainsKey(column.Name) && !(listsDays && column.Name == "round")
        );
        var keys = entry
            .On.Values.Take(1)
            .Concat(entry.Joins.Select(parts => parts[0].On.Keys.First()))
            .Where(header => present.Contains(Names.Key(header)));
        return new EarlierMapping(
            entry,
            [.. mapped.Select(column => Guess(column.Name, column.Header, column.Unit))],
            [.. keys.Select(header => Guess("id", header, null))],
            [.. preview.Headers.Where(header => reading.IgnoredColumns.Any(ignored => Names.Same(ignored, header)))]
        );

        ColumnGuess Guess(string name, string header, string? unit)
        {
            // Whether a printed stock is only a rounding is judged anew.
            Column column = columns.First(known => known.Name == (name == "stated_stock" ? "observed" : name));
            return new ColumnGuess(
                column,
                preview.Headers.First(own => Names.Same(own, header)),
                Fit.Usual,
                column.Quantity is null ? null : unit
            );
        }

        double Likeness(FileEntry earlier, InputReading read)
        {
            var had = Needed(earlier, read).Concat(read.IgnoredColumns).Select(Names.Key).ToHashSet();
            return (double)had.Count(present.Contains) / Math.Min(had.Count, present.Count)
                + 0.01 * had.Count(present.Contains) / had.Union(present).Count();
        }
    }

    private static string TableOf(string key) =>
        key.Contains(".fieldMeans", StringComparison.Ordinal)
            ? "fieldMeans"
            : key.Split('.', '[')[1].Replace("exclusions", "parcels", StringComparison.Ordinal);

    private static List<string> Needed(FileEntry entry, InputReading reading) =>
        [
            .. reading
                .Columns.Where(column => !entry.Compounds.ContainsKey(column.Name))
                .Select(column => column.Header),
            .. entry.Compounds.Values.SelectMany(parts => parts),
            .. entry.Skip.Keys,
            .. entry.On.Values,
        ];
}
