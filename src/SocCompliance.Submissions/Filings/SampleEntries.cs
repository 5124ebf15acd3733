using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>Turns one layout into entries with their joins, and proves them by reading. A join that fails is left out.</summary>
/// <param name="layout">The tables, and the part that each plays.</param>
/// <param name="rounds">Gives each table's entry its round.</param>
/// <param name="read">Reads entries as the check will.</param>
/// <param name="log">Is told what each table is used for.</param>
internal sealed class SampleEntries(
    SampleLayout layout,
    RoundColumn rounds,
    Action<IReadOnlyList<FileEntry>> read,
    GuessLog log
)
{
    private readonly Dictionary<(FilingTable, Attachment), List<FileEntry>> _joins = [];

    public List<FileEntry> Make()
    {
        var finder = new JoinFinder(table => rounds.OfJoined(layout.EntryOf(table), table), log);
        foreach (Attachment attachment in layout.Attachments)
            FindJoins(attachment, finder);
        List<FilingTable> bases = [.. layout.Bases];
        if (Refusal([.. bases.Select(table => Entry(table, layout.Attachments))]) is not null)
            DropWhatFails(bases);

        foreach (FilingTable table in bases)
        {
            log.Use(table, $"{SampleLayout.Describe(table)}{rounds.InWords}.");
            foreach (
                Attachment attachment in layout.Attachments.Where(attachment => _joins.ContainsKey((table, attachment)))
            )
                attachment
                    .Parts.ToList()
                    .ForEach(part =>
                        log.Use(
                            part,
                            $"{attachment.What}{rounds.InWords}{(attachment.IsCopy ? ", which is compared with the original" : "")}."
                        )
                    );
        }

        return bases.ConvertAll(table => Entry(table, layout.Attachments));
    }

    private FileEntry Entry(FilingTable table, IEnumerable<Attachment> attachments) =>
        rounds.OfBase(layout.BaseEntryOf(table), table) with
        {
            Joins =
            [
                .. attachments
                    .Select(attachment => _joins.GetValueOrDefault((table, attachment)))
                    .OfType<List<FileEntry>>(),
            ],
        };

    private void FindJoins(Attachment attachment, JoinFinder finder)
    {
        List<FilingTable> bases = [.. layout.Bases.Where(table => layout.Suits(table, attachment))];
        var found = bases.ConvertAll(table => finder.Find(table, attachment, rounds.Reaches(table)));
        if (found.Find(join => join is not null) is not { } model)
            return;
        foreach (var (table, join) in bases.Zip(found))
        {
            // Where few of a table's rows have a partner, it is joined all the same, so that the others are named.
            List<FileEntry>? taken = join ?? (model[0].On.Keys.All(table.Preview.Headers.Contains) ? model : null);
            if (taken is not null)
                _joins[(table, attachment)] = taken;
            else if (!attachment.IsPartial)
                log.Doubt(
                    table.Path,
                    $"None of its columns matches the ids in {attachment.Parts[0].Name}, so the two are not joined."
                );
        }
    }

    private void DropWhatFails(List<FilingTable> bases)
    {
        foreach (FilingTable table in bases.ToList())
        {
            if (Refusal([Entry(table, [])]) is { } ofTable)
            {
                bases.Remove(table);
                log.LeaveOut(table, ofTable);
                continue;
            }

            foreach (
                Attachment attachment in layout.Attachments.Where(attachment => _joins.ContainsKey((table, attachment)))
            )
            {
                if (Refusal([Entry(table, [attachment])]) is not { } ofJoin)
                    continue;
                _joins.Remove((table, attachment));
                attachment.Parts.ToList().ForEach(part => log.LeaveOut(part, $"It cannot be joined. {ofJoin}"));
            }
        }
    }

    private string? Refusal(List<FileEntry> entries)
    {
        try
        {
            if (entries.Count > 0)
                read(entries);
            return null;
        }
        catch (BundleException error)
        {
            return error.Message;
        }
    }
}
