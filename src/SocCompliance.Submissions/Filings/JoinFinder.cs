using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>A table, perhaps in several batches, with the way that it is to be joined.</summary>
internal sealed record Attachment(IReadOnlyList<FilingTable> Parts, string What)
{
    public bool IsPreferred { get; init; }

    public bool IsPartial { get; init; }

    public bool IsCopy { get; init; }
}

/// <summary>Finds the headers on which a table joins another, by the values that they share.</summary>
internal sealed class JoinFinder(Func<FilingTable, FileEntry> entryOf, GuessLog log)
{
    // What tells apart the rows of one sample, the likeliest first.
    private static readonly string[] FurtherKeys = ["round", "top_cm", Samples.DepthRanges.Column, "date"];

    /// <summary>The entries of the join; null where no key matches, or two match as well and pair the rows differently.</summary>
    /// <param name="table">The one that is joined to.</param>
    /// <param name="attachment">The one to join.</param>
    /// <param name="hasRound">Whether the first table's rows will have a round, although it may have no such header.</param>
    public List<FileEntry>? Find(FilingTable table, Attachment attachment, bool hasRound)
    {
        List<List<KeyMatch>> ofParts = [.. attachment.Parts.Select(part => KeyMatch.All(table, part))];
        var options = table
            .Keys.Select(key => ofParts.ConvertAll(matches => matches.Find(match => match.Left == key)))
            .Where(matches => !matches.Contains(null))
            .Select(matches => matches.ConvertAll(match => match!))
            .Where(matches => IsWide(table, matches))
            .OrderByDescending(matches =>
                (matches.Sum(match => match.Agreeing), matches.Sum(match => match.Matched), -matches[0].Left.Rank)
            )
            .ToList();
        if (options is not [var best, ..])
            return null;
        foreach (var (part, match, rivals) in attachment.Parts.Zip(best, ofParts))
        {
            if (rivals.Find(rival => rival.Merit == match.Merit && match.Contradicts(rival)) is not { } rival)
                continue;
            log.Doubt(
                part.Path,
                $"It may join {table.Name} on \"{match.Left.Name}\" = \"{match.Right.Name}\" or on \"{rival.Left.Name}\" = "
                    + $"\"{rival.Right.Name}\", which pair the rows differently. Name the right one under \"on\"."
            );
            return null;
        }

        List<string> further = FurtherKeysFor(
            table,
            attachment.Parts.Zip(best, (part, match) => (part, match.Right)).ToList(),
            hasRound
        );
        return
        [
            .. attachment.Parts.Zip(best, (part, match) =>
                Entry(table, part, match, further) with
                {
                    IsPreferred = attachment.IsPreferred,
                    IsPartial = attachment.IsPartial,
                }
            ),
        ];
    }

    private static bool IsWide(FilingTable table, List<KeyMatch> matches)
    {
        // A header that nothing names as an id must tell the samples apart, or it is a field or a batch.
        const double ShareOfSamples = 0.9;
        KeyCandidate key = matches[0].Left;
        int matched = matches.Sum(match => match.Matched);
        return matched > 0
            && 2 * matched >= Math.Min(key.Rows.Count, matches.Sum(match => match.Right.Rows.Count))
            && (key.Rank <= KeyHeaders.NamedBelow || key.Rows.Count >= ShareOfSamples * table.Keys[0].Rows.Count);
    }

    private static List<string> FurtherKeysFor(
        FilingTable table,
        List<(FilingTable Part, KeyCandidate Key)> parts,
        bool hasRound
    )
    {
        var further = new List<string>();
        foreach (string column in FurtherKeys)
        {
            bool isShared =
                (table.HeaderOf(column) is not null || (column == "round" && hasRound))
                && parts.TrueForAll(part => part.Part.Has(column) && part.Part.HeaderOf(column) is not null);
            if (isShared && !parts.TrueForAll(part => KeyHeaders.IsUnique(part.Part, part.Key, further)))
                further.Add(column);
        }

        return further;
    }

    private FileEntry Entry(FilingTable table, FilingTable part, KeyMatch match, List<string> further)
    {
        var on = match.Left.Headers.Zip(match.Right.Headers).ToDictionary();
        foreach (string column in further)
            on[column == "round" ? column : table.HeaderOf(column)!] = part.HeaderOf(column)!;

        // A form's unused rows have no key, and nothing but a default such as the depth.
        FileEntry entry = entryOf(part).Without(part, "id") with { On = on };
        string[] results =
        [
            .. part.Filled.Keys.Where(column =>
                column is not ("top_cm" or "bottom_cm" or "id" or Merging.MergedTable.PlaceColumn)
            ),
        ];
        var keyless = Enumerable
            .Range(0, part.Table.Count)
            .Where(row => part.Keys.All(key => key.Values[row] is null))
            .ToList();
        bool areUnused =
            keyless.Count > 0
            && part.Table.Features is null
            && entry.Skip.Count == 0
            && keyless.TrueForAll(row =>
                Array.TrueForAll(results, column => part.Filled[column].IsBlank(row))
                && part.Table.Texts("geometry")?[row] is null
                && part.Table.Numbers("longitude")?[row] is null or double.NaN
                && part.Table.Numbers("x")?[row] is null or double.NaN
            );
        return areUnused
            ? entry with
            {
                Skip = new Dictionary<string, IReadOnlyList<string>> { [match.Right.Headers[^1]] = [""] },
            }
            : entry;
    }
}
