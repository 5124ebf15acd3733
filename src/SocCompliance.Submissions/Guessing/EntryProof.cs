using SocCompliance.Formats;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Guessing;

/// <summary>Turns guessed columns into an entry, and proves it by reading the file. What does not read is left out.</summary>
internal sealed class EntryProof(Preview preview, FileEntry given, IReadOnlyList<Column> columns, IGuide guide)
{
    public FileEntry Entry { get; private set; } = given;

    /// <summary>Headers to read as well, because tables may be joined on them.</summary>
    public IReadOnlyCollection<string> KeyHeaders { get; init; } = [];

    /// <summary>Whether a date that could be read two ways is known to have its day first.</summary>
    public bool DatesAreDayFirst { get; init; }

    /// <summary>Null where the whole file has to be left out. A guess that is left out is taken off the list.</summary>
    /// <exception cref="BundleException">The file cannot be read at all.</exception>
    public Table? Prove(List<ColumnGuess> guesses) =>
        SettleCrs(guesses) && (guesses.Count > 0 || preview.Source.IsLayer || KeyHeaders.Count > 0)
            ? ReadLeavingOut(guesses)
            : null;

    /// <summary>False where geometry cannot be placed, which leaves nothing of the file to use.</summary>
    private bool SettleCrs(List<ColumnGuess> guesses)
    {
        bool lacksOwn = preview.Source is { IsLayer: true, Crs: null, AssumesWgs84: false };
        bool isProjected =
            !preview.Source.IsLayer
            && guesses.Exists(guess => guess.Column.Name is "x" or "y")
            && !guesses.Exists(guess => guess.Column.Name == "longitude");
        const string Question = "What coordinate system is it in (such as EPSG:32631, or EPSG:4326 for degrees)?";
        string? ofGeometry = guesses.Exists(guess => guess.Column.Name == "geometry") ? Entry.Crs : null;
        Entry = Entry with { Crs = lacksOwn || isProjected ? Entry.Crs ?? guide.Ask(Question, []) : ofGeometry };
        if (Entry.Crs is { } crs)
            CrsReader.Parse(crs, Entry.Path, "its coordinate system");
        else if (lacksOwn || isProjected)
            guide.Doubt(
                $"Left out: {(lacksOwn ? "the whole file" : "x and y")}, since nothing states the coordinate system. Give init --crs."
            );
        if (Entry.Crs is null)
            guesses.RemoveAll(guess => guess.Column.Name is "x" or "y");
        return !lacksOwn || Entry.Crs is not null;
    }

    /// <summary>Where the file is refused, each column is tried alone to find those that are ambiguous.</summary>
    private Table ReadLeavingOut(List<ColumnGuess> guesses)
    {
        try
        {
            return Read(guesses);
        }
        catch (BundleException) when (guesses.Count > 1)
        {
            foreach (
                ColumnGuess guess in guesses
                    .Where(guess => guess.Column.Type is ColumnType.Date or ColumnType.Number)
                    .ToList()
            )
            {
                if (Refusal(guess) is not { } refusal)
                    continue;
                Entry =
                    guess.Column.Type == ColumnType.Date
                        ? Entry with
                        {
                            DateFormat = AskDateFormat(guess),
                        }
                        : Entry with
                        {
                            DecimalMark = Entry.DecimalMark
                                ?? guide.Ask($"What is the decimal mark of \"{guess.Header}\"?", [".", ","])?[0],
                        };
                if (Refusal(guess) is not null && guesses.Remove(guess))
                    guide.Doubt(
                        $"Left out: {guess.Column.Name}. {refusal} Then name \"{guess.Header}\" under \"columns\"."
                    );
            }

            return Read(guesses);
        }

        string? Refusal(ColumnGuess guess)
        {
            try
            {
                // The numbers that are beyond doubt help to settle the others' decimal mark.
                Read(
                    guesses.FindAll(other =>
                        other == guess || other.Column.Type is not (ColumnType.Date or ColumnType.Number)
                    )
                );
                return null;
            }
            catch (BundleException error)
            {
                return error.Message;
            }
        }
    }

    private string? AskDateFormat(ColumnGuess guess)
    {
        string example = preview.Cells(guess.Header).FirstOrDefault(DateText.NeedsOrder) ?? "";
        var (dayFirst, monthFirst) = DateText.PatternsFor(example);
        return DatesAreDayFirst ? dayFirst : guide.Ask($"How is the date {example} written?", [dayFirst, monthFirst]);
    }

    private Table Read(List<ColumnGuess> guesses)
    {
        // A header that the reader would take by its name must be named as ignored, if it is not to be used.
        var byName = new HeaderMatcher(new FileEntry(Entry.Key, Entry.Path), columns);
        Entry = Entry with
        {
            Columns = guesses
                .Where(guess => guess.Header != guess.Column.Name && !Entry.Compounds.ContainsKey(guess.Column.Name))
                .ToDictionary(guess => guess.Column.Name, guess => guess.Header),
            Units = guesses
                .Where(guess => !guess.IsInOurUnit || guess.Why is not null || HeaderMatcher.HasUnit(guess.Header))
                .Where(guess => guess.Unit is not null)
                .ToDictionary(guess => guess.Column.Name, guess => guess.Unit!),
            Ignored =
            [
                .. preview
                    .Headers.Distinct()
                    .Where(header =>
                        !guesses.Exists(guess => Names.Same(guess.Header, header))
                        && HeaderNames.OursOnly is var ours
                        && columns.Any(column => ours.FitOf(header, column) is not null)
                        && byName.Score([header], preview.Source.HeaderLetters) > 0
                    ),
            ],
        };
        bool isPolygons = columns == Parcel.Columns;
        Table table = TableReader.Read(Entry.Path, [preview.Source], Entry, columns, KeyHeaders, isPolygons);
        DepthRanges.Split(table);
        if (!isPolygons)
            RowPlaces.Of(table, Entry);
        return table;
    }
}
