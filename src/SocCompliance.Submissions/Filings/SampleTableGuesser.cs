using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Filings;

/// <summary>Works out the columns of a table that may be about samples, and what part it plays in the filing.</summary>
internal sealed class SampleTableGuesser
{
    private readonly Preview _preview;
    private readonly FilingWords _words;
    private readonly EarlierMapping? _like;
    private readonly List<ColumnGuess> _known;
    private readonly List<ColumnGuess> _firstLook;
    private readonly List<(string Header, int Rank)> _keys;
    private readonly bool _hasDoubts;

    /// <summary>Takes a first look, in which nobody is asked.</summary>
    public SampleTableGuesser(Preview preview, FilingHints hints)
    {
        (_preview, _words, _like) = (preview, hints.Words, hints.Like?.For(preview, "samples", SampleColumns.Known));
        _known = [.. _like?.Guesses ?? [], .. KnownColumns.ByWords(preview, _words.Samples)];
        if (KnownColumns.Geometry(preview) is { } geometry)
            _known.Add(geometry);
        var notes = new TableNotes();
        _firstLook = Settle(_known, notes);
        _hasDoubts = notes.Doubts.Count > 0;
        _keys = KeyHeaders.In(preview, [.. _like?.Keys ?? [], .. _known], _firstLook);
    }

    /// <summary>Whether it has carbon, or a header that names samples. Any layer may have a plain id.</summary>
    public bool NamesSamples =>
        _firstLook.Exists(guess => guess.Column.Name is "soc_percent" or "observed" && guess.Fit != Fit.Loose)
        || _keys.Exists(key =>
            key.Rank < KeyHeaders.SiteRank && !key.Header.Equals("id", StringComparison.OrdinalIgnoreCase)
        );

    public bool MayHoldSamples =>
        _preview.Source.IsLayer
        || (
            _hasDoubts
            && _preview.Headers.Any(header => IsStock(header, "observed") || IsStock(header, "predicted"))
            && _keys.Count > 0
        )
        || _firstLook.Exists(guess =>
            guess.Column.Name is "observed" or "soc_percent" or "predicted" or "longitude" or "x" or "geometry"
        )
        || (
            _keys.Exists(key => key.Rank <= KeyHeaders.NamedBelow)
            && (
                _firstLook.Count > 1
                || _hasDoubts
                || IsNamed("training")
                || IsNamed("tested")
                || RoleColumn.Find(_preview, _words, new TableNotes()) is not null
            )
        );

    /// <exception cref="BundleException">It cannot be read.</exception>
    public FilingTable Guess(FileEntry entry, string? sheet, TableNotes notes)
    {
        List<ColumnGuess> known = [.. _known];
        entry = _like?.Onto(entry) ?? entry;
        if (_like?.Has("role") != true && RoleColumn.Find(_preview, _words, notes) is { } role)
        {
            known.Add(role.Guess);
            entry = role.Words.Count == 0 ? entry : entry.WithValues("role", role.Words);
        }

        if (
            _keys is [var id, ..]
            && id.Rank != KeyHeaders.SiteRank
            && !_firstLook.Exists(guess => guess.Column.Name == "id")
        )
            known.Add(new ColumnGuess(KnownColumns.Sample("id"), id.Header, Fit.Usual));
        if (StockEquation.Complete(_preview, _firstLook) is { } term)
        {
            known.Add(term);
            notes.Tell($"\"{term.Header}\" is {term.Column.Name}, in {term.Unit}: {term.Why}.");
        }

        List<ColumnGuess> guesses = Settle(known, notes);
        KnownColumns.Unswap(guesses, _preview, notes);
        DoubtPredictions(guesses, notes);
        string[] within = [.. Listed("withinId")];
        string? sampled = guesses.Find(guess => guess.Column.Name == "date")?.Header,
            received = Listed("received").FirstOrDefault();
        var proof = new EntryProof(_preview, WithRowKeys(entry, guesses, notes), SampleColumns.Known, notes)
        {
            KeyHeaders =
            [
                .. _keys.Select(key => key.Header).Union(within).Union(new[] { sampled, received }.OfType<string>()),
            ],
            DatesAreDayFirst = _words.DatesAreDayFirst,
        };
        Table table = proof.Prove(guesses) ?? throw new BundleException(string.Join(' ', notes.Doubts));

        // The id may have become the site, where each layer has a number of its own.
        string? idHeader = guesses.Find(guess => guess.Column.Name == "id")?.Header;
        List<KeyCandidate> keys = KeyHeaders.Read(
            table,
            [.. _keys.OrderBy(key => idHeader is not null && key.Header != idHeader)],
            within
        );
        TableKind kind = KindOf(table, keys);
        return new FilingTable(kind, proof.Entry, _preview, table)
        {
            Sheet = sheet,
            Keys = keys,
            Rank = RankOf(table, kind),
            DayHeader = FilingTable.FilledIn(table).ContainsKey("date") ? sampled : received,
            Notes = notes.Notes,
            Doubts = notes.Doubts,
        };
    }

    private List<ColumnGuess> Settle(List<ColumnGuess> known, IGuide guide) =>
        new ColumnGuesser(_preview, HeaderNames.Samples, guide)
        {
            NeedsCarbon = false,
            Unused = _like?.Unused ?? [],
        }.Settle(SampleColumns.Known, known);

    private IEnumerable<string> Listed(string key) =>
        _preview.Headers.Where(header =>
            _words.Lists(key, header) && _preview.Headers.Count(other => other == header) == 1
        );

    private bool IsStock(string header, string column) =>
        HeaderNames.Samples.FitOf(header, KnownColumns.Sample(column)) is not null
        && _preview.Median(header) is not null;

    /// <summary>The better of two models would flatter the filing, and a layer's prediction is not the sample's.</summary>
    private void DoubtPredictions(List<ColumnGuess> guesses, IGuide guide)
    {
        if (guesses.Find(guess => guess.Column.Name == "predicted") is not { } taken)
            return;
        var rivals = _preview
            .Headers.Where(header =>
                _like?.Unused.Contains(header) != true
                && !guesses.Exists(guess => guess.Header == header)
                && IsStock(header, "predicted")
                && _preview.Median(header) / _preview.Median(taken.Header) is > 0.7 and < 1.4
            )
            .ToList();
        if (rivals.Count > 0)
            guide.Doubt(
                $"\"{taken.Header}\" is taken for the predictions, and {string.Join(" and ", rivals.Select(header => $"\"{header}\""))} may be other ones."
            );

        string? layer = guesses.Find(guess => guess.Column.Name is "top_cm" or DepthRanges.Column)?.Header;
        string? visit = guesses.Find(guess => guess.Column.Name is "round" or "date")?.Header;
        if (layer is null || _keys is not [var (id, _), ..])
            return;
        var samples = _preview
            .Cells(id)
            .Zip(_preview.Cells(visit ?? id))
            .Zip(_preview.Cells(layer), _preview.Cells(taken.Header))
            .Where(row => row.Third != "")
            .GroupBy(row => row.First)
            .ToList();
        if (
            2
                * samples.Count(rows =>
                    rows.DistinctBy(row => row.Second).Count() > 1 && rows.DistinctBy(row => row.Third).Count() > 1
                )
            <= samples.Count
        )
            return;
        guesses.RemoveAll(guess => guess.Column.Name is "predicted" or "lower" or "upper" or "sd");
        guide.Doubt(
            $"Left out: predicted. \"{taken.Header}\" differs between a sample's layers, and a prediction must be for the whole sample."
        );
    }

    private bool IsNamed(string kind) => _words.Show(kind, $"{_preview.Source.Reading.File}/{_preview.Name}");

    /// <summary>Adds what a laboratory's run needs: its blanks, its repeats and its values below detection.</summary>
    private FileEntry WithRowKeys(FileEntry entry, List<ColumnGuess> guesses, IGuide guide)
    {
        var skip = Listed("rowKind")
            .Concat(_keys.Take(1).Select(key => key.Header))
            .Select(header =>
                KeyValuePair.Create<string, IReadOnlyList<string>>(
                    header,
                    [
                        .. _preview
                            .Cells(header)
                            .Distinct()
                            .Where(cell =>
                                cell != "" && _words.Lists("notSamples", cell.TrimEnd([.. "0123456789 -_"]))
                            ),
                    ]
                )
            )
            .Where(marks => marks.Value.Count > 0)
            .ToDictionary();
        entry = entry with { Skip = entry.Skip.Count > 0 ? entry.Skip : skip };
        entry = entry.WithAveragedReplicates(entry.AveragesReplicates || Listed("replicate").Any());
        string? below = guesses
            .Where(guess => guess.Column.Type == ColumnType.Number)
            .SelectMany(guess => _preview.Cells(guess.Header))
            .FirstOrDefault(cell => cell.StartsWith('<'));
        if (below is null || entry.BelowDetection is not null)
            return entry;
        if (StockEquation.BelowDetection(_preview, guesses) is { } shown)
            return entry with { BelowDetection = shown };
        string? answer = guide.Ask(
            $"How does a value such as {BundleException.Quote(below)} count?",
            ["half", "zero", "limit"]
        );
        if (answer is null)
            guide.Doubt(
                $"A value such as {BundleException.Quote(below)} counts as half of the limit. \"belowDetection\" can say otherwise."
            );
        return entry with { BelowDetection = answer ?? "half" };
    }

    private TableKind KindOf(Table table, List<KeyCandidate> keys)
    {
        const int RowsOfPixels = 3;
        var filled = FilingTable.FilledIn(table);
        bool hasRoles = filled.ContainsKey("fold") || table.Texts("role")?.Contains("validation") == true;
        bool hasCarbon = FilingTable.HoldsCarbon(filled);

        // Only a table of pixels gives each sample's one result many times over.
        bool repeatsSamples =
            hasCarbon
            && keys is [var key, ..]
            && table.Count >= RowsOfPixels * key.Rows.Count
            && (table.Numbers("observed") ?? table.Numbers("soc_percent")) is { } carbon
            && key.Values.Zip(carbon).Distinct().Count() == key.Rows.Count;
        return _like?.IsTraining == true || (!hasRoles && (IsNamed("training") || repeatsSamples)) ? TableKind.Training
            : filled.ContainsKey("predicted") ? TableKind.Predictions
            : hasCarbon ? TableKind.Measurements
            : IsNamed("tested") && filled.Keys.All(column => column is "id" or "site") ? TableKind.TestList
            : TableKind.Details;
    }

    /// <summary>A laboratory is named as one, knows no places, and exports text, which others then save as a workbook.</summary>
    private int RankOf(Table table, TableKind kind)
    {
        var filled = FilingTable.FilledIn(table);
        bool[] faults = kind switch
        {
            TableKind.Measurements =>
            [
                IsNamed("copy"),
                !IsNamed("laboratory"),
                filled.ContainsKey(Merging.MergedTable.PlaceColumn),
            ],
            TableKind.Predictions => [IsNamed("copy"), !FilingTable.HoldsCarbon(filled)],
            _ => [IsNamed("copy")],
        };
        return faults.Aggregate(0, (rank, fault) => 2 * rank + (fault ? 1 : 0));
    }
}
