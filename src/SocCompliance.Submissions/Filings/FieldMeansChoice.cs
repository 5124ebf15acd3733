using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>Gives each round its table of field means, with any copies joined to it so that they are compared.</summary>
internal static class FieldMeansChoice
{
    public static void Assign(
        IEnumerable<FilingTable> tables,
        RoundList rounds,
        RoundFolders folders,
        Action<IReadOnlyList<FileEntry>> read,
        GuessLog log
    )
    {
        foreach (var ofRound in rounds.Sort(tables, table => table.Name))
        {
            if (ofRound.Key is not { } round)
            {
                foreach (FilingTable table in ofRound)
                    log.LeaveOut(
                        table,
                        "It holds field means, and nothing shows for which round. Put the round's year in its name."
                    );
                continue;
            }

            var entries = new List<FileEntry>();
            var areas = ofRound.GroupBy(table => folders.AreOneRound ? folders.LabelOf(table.Name) : null).ToList();

            // A table of the whole project beside one for each farm would count the land twice.
            foreach (
                var area in areas.Exists(area => area.Key is null) ? [.. ofRound.GroupBy(_ => (string?)null)] : areas
            )
            {
                Originals sorted = Originals.Of(area, "the field means", log);
                string? prefix = area.Key is not null && areas.Count > 1 ? $"{area.Key}/" : null;
                entries.AddRange(sorted.Batches.Select(table => WithCopies(table, sorted.Copies, prefix, read, log)));
                sorted.Batches.ForEach(table => log.Use(table, $"The field means of round {round.Id}."));
                foreach (FilingTable further in sorted.Batches.Skip(1))
                    log.Doubt(
                        further.Path,
                        $"Its fields are added to those of {FileNames.Short(sorted.Batches[0].Name)}. They may be the same land under other names."
                    );
            }

            round.FieldMeans = entries.Count > 0 ? entries : null;
        }
    }

    private static FileEntry WithCopies(
        FilingTable table,
        List<FilingTable> copies,
        string? idPrefix,
        Action<IReadOnlyList<FileEntry>> read,
        GuessLog log
    )
    {
        FileEntry entry = table.Entry with { IdPrefix = idPrefix };
        foreach (FilingTable copy in copies)
        {
            if (Originals.Overlap(table, copy) is not { } match)
                continue;

            FileEntry join = copy.Entry with
            {
                IdPrefix = idPrefix,
                On = match.Left.Headers.Zip(match.Right.Headers).ToDictionary(),
            };
            FileEntry joined = entry with { Joins = [.. entry.Joins, [join]] };
            try
            {
                read([joined]);
                entry = joined;
                log.Use(copy, "A copy of the field means, which is compared with the original.");
            }
            catch (BundleException error)
            {
                log.LeaveOut(copy, $"It cannot be compared with {table.Name}. {error.Message}");
            }
        }

        return entry;
    }
}
