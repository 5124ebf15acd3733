using System.Collections.Concurrent;
using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Observations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Filings;

/// <summary>Works out what one sheet, layer or file holds, and the entry under which it reads.</summary>
internal sealed class TableGuesser(FilingHints hints, IGuide guide)
{
    private readonly ConcurrentDictionary<string, bool> _isKnown = [];

    private FilingWords Words => hints.Words;

    /// <summary>Of the ways to read one sheet, the one that shows most of our headers. Several can be looked at together.</summary>
    public Preview Look(IEnumerable<TableSource> ways) =>
        ways.Select(way => new Preview(way, IsKnownHeader)).MaxBy(preview => (preview.Score, preview.Headers.Length))!;

    /// <summary>Null where it holds nothing that we know.</summary>
    /// <exception cref="BundleException">It seems to, and cannot be read.</exception>
    public FilingTable? Guess(Preview preview, string? sheet)
    {
        if (preview.Score == 0 && !preview.Source.IsLayer)
            return null;
        string name = $"{preview.Source.Reading.File}/{preview.Name}";
        var samples = new SampleTableGuesser(preview, hints);
        if (HasOwnHeader(preview, "study") && HasOwnHeader(preview, "practice"))
            return Read(TableKind.Observations, preview, sheet, ObservationSet.Columns, HeaderNames.OursOnly, []);
        if (KnownColumns.HasPolygons(preview) && !samples.NamesSamples)
        {
            if (Words.Show("exclusions", name))
                return Read(TableKind.Exclusions, preview, sheet, Parcel.Columns, HeaderNames.Parcels, []);
            if (NamesFields(preview, name) || Words.Show("outline", name))
                return Read(TableKind.Parcels, preview, sheet, Parcel.Columns, HeaderNames.Parcels, []);
        }

        if (!samples.NamesSamples && IsFieldMeans(preview))
            return Read(
                TableKind.FieldMeans,
                preview,
                sheet,
                FieldMeanTable.Columns,
                HeaderNames.FieldMeans,
                Words.FieldMeans
            );
        return samples.MayHoldSamples
            ? samples.Guess(Entry(preview), sheet, new TableNotes(guide, name.TrimEnd('/')))
            : null;
    }

    private static bool HasOwnHeader(Preview preview, string column) =>
        preview.Headers.Any(header => Names.Same(header, column));

    private bool IsKnownHeader(string header) =>
        _isKnown.TryGetValue(header, out bool isKnown)
            ? isKnown
            : _isKnown[header] =
                Words.Samples.Concat(Words.FieldMeans).Any(known => Names.Same(known.Header, header))
                || hints.Like?.Knows(header) == true
                || Array.Exists(SampleColumns.Known, column => HeaderNames.Samples.FitOf(header, column) is not null)
                || Array.Exists(FieldMeanTable.Columns, column =>
                    HeaderNames.FieldMeans.FitOf(header, column) is not null
                )
                || Array.Exists(ObservationSet.Columns, column => Names.Same(header, column.Name));

    private bool NamesFields(Preview preview, string name) =>
        Words.Show("parcels", name)
        || preview.Headers.Any(header => HeaderNames.Parcels.FitOf(header, Parcel.Columns[0]) == Fit.Usual);

    /// <summary>The header that tells fields apart whose ids start again in each farm.</summary>
    private string? FarmOf(Preview preview, string id)
    {
        List<string> ids = [.. preview.Cells(id)];
        return ids.Where(cell => cell != "").CountBy(cell => cell).All(field => field.Value == 1)
            ? null
            : preview.Headers.FirstOrDefault(header =>
                header != id
                && Words.Lists("withinId", header)
                && ids.Zip(preview.Cells(header))
                    .Where(row => row.First != "")
                    .CountBy(row => row)
                    .All(field => field.Value == 1)
            );
    }

    private bool IsFieldMeans(Preview preview)
    {
        List<ColumnGuess> known = KnownColumns.ByWords(preview, Words.FieldMeans);
        return hints.Like?.For(preview, "fieldMeans", FieldMeanTable.Columns) is not null
            || Array.TrueForAll(FieldMeanTable.Columns, column =>
                known.Exists(guess => guess.Column == column)
                || preview.Headers.Any(header =>
                    ColumnGuess.Of(column, header, HeaderNames.FieldMeans, preview) is not null
                )
            );
    }

    private FileEntry Entry(Preview preview) =>
        new("its entry", preview.Source.Reading.File)
        {
            Sheet = preview.Source.Reading.Sheet,
            Layer = preview.Source.Reading.Layer,
            HeaderRow = preview.HeaderRow,
            Crs = KnownColumns.Crs(preview, Words) ?? hints.Crs,
        };

    private FilingTable Read(
        TableKind kind,
        Preview preview,
        string? sheet,
        Column[] columns,
        HeaderNames names,
        IReadOnlyList<KnownHeader> words
    )
    {
        var notes = new TableNotes(guide, preview.Source.Reading.File);
        string key = kind switch
        {
            TableKind.FieldMeans => "fieldMeans",
            TableKind.Observations => "observations",
            _ => "parcels",
        };
        EarlierMapping? like = hints.Like?.For(preview, key, columns);
        List<ColumnGuess> byWords = KnownColumns.ByWords(preview, words);
        List<ColumnGuess> known = [.. like?.Guesses ?? [], .. byWords];
        if (kind != TableKind.FieldMeans && KnownColumns.Geometry(preview) is { } geometry)
            known.Add(geometry);
        List<ColumnGuess> guesses = new ColumnGuesser(preview, names, notes) { Unused = like?.Unused ?? [] }.Settle(
            columns,
            known
        );
        FileEntry entry = like?.Onto(Entry(preview)) ?? Entry(preview);
        string[] ids = [.. guesses.Where(guess => guess.Column.Name == "id").Select(guess => guess.Header)];
        if (kind == TableKind.FieldMeans && ids is [var id] && FarmOf(preview, id) is { } farm)
            (entry, ids) = (
                entry with
                {
                    Compounds = new Dictionary<string, IReadOnlyList<string>> { ["id"] = [farm, id] },
                },
                [farm, id]
            );
        var proof = new EntryProof(preview, entry, columns, notes) { DatesAreDayFirst = Words.DatesAreDayFirst };
        Table? table = proof.Prove(guesses);
        if (table is null || (kind == TableKind.FieldMeans && guesses.Count < columns.Length))
            throw new BundleException(string.Join(' ', notes.Doubts));

        // Of two tables of field means, the one under the standard's first header is the original.
        string name = $"{entry.Path}/{sheet}";
        string? predicted = guesses.Find(guess => guess.Column.Name == "predicted")?.Header;
        int byHeader = words.FirstOrDefault(word => predicted is not null && Names.Same(word.Header, predicted))?.Rank
            ?? 0;
        return new FilingTable(kind, proof.Entry, preview, table)
        {
            Sheet = sheet,
            Keys = table.Texts("id") is { } values && ids.Length > 0 ? [new KeyCandidate(ids, 0, values)] : [],
            Rank =
                byHeader
                + (Words.Show("copy", name) ? words.Count + 2 : 0)
                + (kind == TableKind.Parcels && !NamesFields(preview, name) ? 1 : 0),
            Notes = notes.Notes,
            Doubts = notes.Doubts,
        };
    }
}
