using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Observations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Guessing;

/// <summary>Works out the entry under which a user's file reads, and proves it by reading the file.</summary>
internal sealed class FileGuesser
{
    private const int HeadersNamed = 40;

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
        var proof = new EntryProof(preview, Entry, _columns, guide);
        Table = proof.Prove(guesses);
        Entry = proof.Entry;
        AwaitsColumns = guesses.Count == 0 && !preview.Source.IsLayer;
        if (AwaitsColumns)
        {
            string headers = string.Join(", ", preview.Headers.Where(header => header != "").Take(HeadersNamed));
            guide.Doubt(
                $"No column is known among {headers}. Name them under \"columns\" in {Entry.Key} of {Bundle.DeclarationFile}."
            );
        }

        if (Table is null)
            return;
        var plain = guesses.FindAll(guess => guess.Header == guess.Column.Name && guess.Why is null);
        if (plain.Count > 0)
            guide.Tell(
                $"Under our own names: {string.Join(", ", plain.Select(guess => guess.Unit is null ? guess.Header : $"{guess.Header} ({guess.Unit})"))}."
            );
        guesses.Except(plain).ToList().ForEach(guess => guide.Tell(guess.ToString()));
        if (Table.Reading.IgnoredColumns.Count > 0)
            guide.Tell($"Not used: {string.Join(", ", Table.Reading.IgnoredColumns)}.");
    }

    public FileEntry Entry { get; private set; }

    /// <summary>Null where the file had to be left out.</summary>
    public Table? Table { get; }

    /// <summary>Whether the file is a table of which no column is known, so that the user must name them.</summary>
    public bool AwaitsColumns { get; }

    private Preview? ChooseSource(HeaderNames names)
    {
        var sources = FileForms.Sources(_bundle, _bundle.Require(Entry.Path, Entry.Key), Entry).ToList();
        string? wanted = Entry.Sheet ?? Entry.Layer;
        string[] all = [.. sources.Select(source => source.Reading.Sheet ?? source.Reading.Layer).OfType<string>()];
        var previews = sources
            .Where(source =>
                !source.IsLayer
                || source.HasPolygons == _isPolygons
                || !sources.Exists(other => other.HasPolygons == _isPolygons)
            )
            .Select(source => new Preview(source, header =>
                _columns.Any(column => names.FitOf(header, column) is not null)
            ))
            .Where(preview => wanted is null || Names.Same(preview.Name ?? "", wanted))
            .OrderByDescending(preview => preview.Score)
            .ThenByDescending(preview => preview.Headers.Length)
            .ToList();
        if (previews is not [var best, ..])
            throw new BundleException(
                Entry.Path,
                null,
                wanted is null ? "It has no rows." : $"It has no sheet or layer '{wanted}'.{Names.Suggest(wanted, all)}"
            );

        string kind = best.Source.IsLayer ? "layer" : "sheet";
        string[] rivals =
        [
            .. previews
                .Where(preview =>
                    preview.Name is not null && (preview.Source.IsLayer || 2 * preview.Score > best.Score)
                )
                .Select(preview => preview.Name!),
        ];
        if (rivals.Length > 1)
        {
            string? answer = _guide.Ask($"Which {kind} is meant?", rivals);
            if (answer is null)
                _guide.Doubt(
                    $"Left out: the whole file, since more than one {kind} could be meant ({string.Join(", ", rivals)}). Name it with --{kind}."
                );
            return previews.Find(preview => answer is not null && preview.Name == answer);
        }

        if (best.Name is { } name && wanted is null)
            _guide.Tell($"{kind} \"{name}\"");
        return best;
    }
}
