using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Observations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;
using SocCompliance.Submissions.Tables;
using SocCompliance.Submissions.Vectors;

namespace SocCompliance.Submissions.Guessing;

/// <summary>Works out the entry under which a user's file reads, and proves it by reading the file.</summary>
internal sealed class FileGuesser
{
    private readonly Bundle _bundle;
    private readonly IGuide _guide;
    private readonly IReadOnlyList<Column> _columns;
    private readonly bool _isPolygons;

    /// <param name="bundle">Holds the file.</param>
    /// <param name="given">Its key and path, and what the user has already said about it.</param>
    /// <param name="guide">Is told and asked.</param>
    /// <exception cref="BundleException">The file cannot be read at all.</exception>
    public FileGuesser(Bundle bundle, FileEntry given, IGuide guide)
    {
        (_bundle, _guide, _isPolygons, Entry) = (bundle, guide, given.Key == "files.parcels", given);
        (_columns, HeaderNames names) = given.Key switch
        {
            "files.parcels" => (Parcel.Columns, HeaderNames.Parcels),
            "files.samples" => (SampleColumns.Known, HeaderNames.Samples),
            _ => (ObservationSet.Columns, HeaderNames.OursOnly),
        };
        if (ChooseSource(names) is not { } preview)
            return;
        Entry = given with { Sheet = preview.Source.Reading.Sheet, Layer = preview.Source.Reading.Layer };
        List<ColumnGuess> guesses = new ColumnGuesser(preview, names, guide).Settle(_columns);
        if (!SettleCrs(preview, guesses))
            return;
        Table = ReadLeavingOut(preview, guesses);
        var plain = guesses.FindAll(guess => guess.Header == guess.Column.Name && guess.Why is null);
        if (plain.Count > 0)
            guide.Tell($"Under our own names: {string.Join(", ", plain.Select(guess => guess.Unit is null ? guess.Header : $"{guess.Header} ({guess.Unit})"))}.");
        guesses.Except(plain).ToList().ForEach(guess => guide.Tell(guess.ToString()));
        if (Table.Reading.IgnoredColumns.Count > 0)
            guide.Tell($"Not used: {string.Join(", ", Table.Reading.IgnoredColumns)}.");
    }

    public FileEntry Entry { get; private set; }

    /// <summary>Null where the file had to be left out.</summary>
    public Table? Table { get; }

    private Preview? ChooseSource(HeaderNames names)
    {
        var sources = FileForms.Sources(_bundle, _bundle.Require(Entry.Path, Entry.Key), Entry).ToList();
        string? wanted = Entry.Sheet ?? Entry.Layer;
        string[] all = [.. sources.Select(source => source.Reading.Sheet ?? source.Reading.Layer).OfType<string>()];
        var previews = sources.Where(source => !source.IsLayer || source.HasPolygons == _isPolygons || !sources.Exists(other => other.HasPolygons == _isPolygons))
            .Select(source => new Preview(source, header => _columns.Any(column => names.FitOf(header, column) is not null)))
            .Where(preview => wanted is null || Names.Same(preview.Name ?? "", wanted)).OrderByDescending(preview => preview.Score).ThenByDescending(preview => preview.Headers.Length).ToList();
        if (previews is not [var best, ..])
            throw new BundleException(Entry.Path, null, wanted is null ? "It has no rows." : $"It has no sheet or layer '{wanted}'.{Names.Suggest(wanted, all)}");

        string kind = best.Source.IsLayer ? "layer" : "sheet";
        string[] rivals = [.. previews.Where(preview => preview.Name is not null && (preview.Source.IsLayer || 2 * preview.Score > best.Score)).Select(preview => preview.Name!)];
        if (rivals.Length > 1)
        {
            string? answer = _guide.Ask($"Which {kind} is meant?", rivals);
            if (answer is null)
                _guide.Tell($"Left out: the whole file, since more than one {kind} could be meant ({string.Join(", ", rivals)}). Name it with --{kind}.");
            return previews.Find(preview => answer is not null && preview.Name == answer);
        }

        if (best.Name is { } name && wanted is null)
            _guide.Tell($"{kind} \"{name}\"");
        return best;
    }

    /// <summary>False where geometry cannot be placed, which leaves nothing of the file to use.</summary>
    private bool SettleCrs(Preview preview, List<ColumnGuess> guesses)
    {
        bool lacksOwn = preview.Source is { IsLayer: true, Crs: null, AssumesWgs84: false };
        bool isProjected = !preview.Source.IsLayer && guesses.Exists(guess => guess.Column.Name is "x" or "y") && !guesses.Exists(guess => guess.Column.Name == "longitude");
        Entry = Entry with { Crs = lacksOwn || isProjected ? Entry.Crs ?? _guide.Ask("What coordinate system is it in (such as EPSG:32631, or EPSG:4326 for degrees)?", []) : guesses.Exists(guess => guess.Column.Name == "geometry") ? Entry.Crs : null };
        if (Entry.Crs is { } crs)
            Coordinates.CrsReader.Parse(crs, Entry.Path, "its coordinate system");
        else if (lacksOwn || isProjected)
            _guide.Tell($"Left out: {(lacksOwn ? "the whole file" : "x and y")}, since nothing states the coordinate system. Name it with --crs.");
        if (Entry.Crs is null)
            guesses.RemoveAll(guess => guess.Column.Name is "x" or "y");
        return !lacksOwn || Entry.Crs is not null;
    }

    /// <summary>Where the file is refused, each column is tried alone to find those that are ambiguous.</summary>
    private Table ReadLeavingOut(Preview preview, List<ColumnGuess> guesses)
    {
        try
        {
            return Read(preview, guesses);
        }
        catch (BundleException) when (guesses.Count > 1)
        {
            foreach (ColumnGuess guess in guesses.Where(guess => guess.Column.Type is ColumnType.Date or ColumnType.Number).ToList())
            {
                if (Refusal(guess) is not { } refusal)
                    continue;
                Entry = guess.Column.Type == ColumnType.Date ? Entry with { DateFormat = AskDateFormat(preview, guess) } : Entry with { DecimalMark = Entry.DecimalMark ?? _guide.Ask($"What is the decimal mark of \"{guess.Header}\"?", [".", ","])?[0] };
                if (Refusal(guess) is not null && guesses.Remove(guess))
                    _guide.Tell($"Left out: {guess.Column.Name}. {refusal} Then name \"{guess.Header}\" under \"columns\".");
            }

            return Read(preview, guesses);
        }

        string? Refusal(ColumnGuess guess)
        {
            try
            {
                // The numbers that are beyond doubt help to settle the others' decimal mark.
                Read(preview, guesses.FindAll(other => other == guess || other.Column.Type is not (ColumnType.Date or ColumnType.Number)));
                return null;
            }
            catch (BundleException error)
            {
                return error.Message;
            }
        }
    }

    private string? AskDateFormat(Preview preview, ColumnGuess guess)
    {
        string example = preview.Cells(guess.Header).FirstOrDefault(DateText.NeedsOrder) ?? "";
        char mark = example.FirstOrDefault(letter => !char.IsAsciiDigit(letter), '/');
        string year = example.Split(mark, ' ') is [_, _, { Length: 2 }, ..] ? "yy" : "yyyy";
        return _guide.Ask($"How is the date {example} written?", [$"dd{mark}MM{mark}{year}", $"MM{mark}dd{mark}{year}"]);
    }

    private Table Read(Preview preview, List<ColumnGuess> guesses)
    {
        // A header that the reader would take by its name must be named as ignored, if it is not to be used.
        var byName = new HeaderMatcher(new FileEntry(Entry.Key, Entry.Path), _columns);
        Entry = Entry with
        {
            Columns = guesses.Where(guess => guess.Header != guess.Column.Name).ToDictionary(guess => guess.Column.Name, guess => guess.Header),
            Units = guesses.Where(guess => !guess.IsInOurUnit || guess.Why is not null || HeaderMatcher.HasUnit(guess.Header)).Where(guess => guess.Unit is not null).ToDictionary(guess => guess.Column.Name, guess => guess.Unit!),
            Ignored = [.. preview.Headers.Distinct().Where(header => !guesses.Exists(guess => Names.Same(guess.Header, header)) && HeaderNames.OursOnly is var ours
                && _columns.Any(column => ours.FitOf(header, column) is not null) && byName.Score([header], preview.Source.HeaderLetters) > 0)],
        };
        Table table = TableReader.Read(_bundle, Entry, _columns, _isPolygons);
        DepthRanges.Split(table);
        if (!_isPolygons)
            RowPlaces.Of(table, Entry);
        return table;
    }
}
