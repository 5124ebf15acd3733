using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.Filings;

/// <summary>Gives each round its table of field means, with any copies joined to it so that they are compared.</summary>
internal static class FieldMeansChoice
{
    public static void Assign(IEnumerable<FilingTable> tables, RoundList rounds, Action<IReadOnlyList<FileEntry>> read, GuessLog log)
    {
        foreach (var ofRound in rounds.Sort(tables, table => table.Name))
        {
            if (ofRound.Key is not { } round)
            {
                foreach (FilingTable table in ofRound)
                    log.LeaveOut(table, "It holds field means, and nothing shows for which round. Put the round's year in its name.");
                continue;
            }

            Originals sorted = Originals.Of(ofRound, "the field means", log);
            var entries = sorted.Batches.ConvertAll(table => WithCopies(table, sorted.Copies, read, log));
            sorted.Batches.ForEach(table => log.Use(table, $"The field means of round {round.Id}."));
            round.FieldMeans = entries.Count > 0 ? entries : null;
        }
    }

    private static FileEntry WithCopies(FilingTable table, List<FilingTable> copies, Action<IReadOnlyList<FileEntry>> read, GuessLog log)
    {
        FileEntry entry = table.Entry;
        foreach (FilingTable copy in copies)
        {
            if (Originals.Overlap(table, copy) is not { } match)
                continue;

            FileEntry join = copy.Entry with { On = match.Left.Headers.Zip(match.Right.Headers).ToDictionary() };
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
