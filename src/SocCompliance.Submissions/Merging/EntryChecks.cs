using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>Refuses an entry whose keys pass the schema and still cannot mean anything together.</summary>
internal static class EntryChecks
{
    public static void Enforce(FileEntry entry)
    {
        if (entry.On.Count > 0 || entry.IsPreferred || entry.IsPartial)
            throw Refuse(
                entry,
                "\"on\", \"prefer\" and \"partial\" belong to a joined table. Move them under \"join\"."
            );
        var joins = entry.WithJoins.SelectMany(each => each.Joins).ToList();
        if (joins.Count > Limits.Joins)
            throw Refuse(entry, $"It joins {joins.Count} tables, and the limit is {Limits.Joins}. Merge some of them.");
        foreach (IReadOnlyList<FileEntry> parts in joins)
        {
            foreach (FileEntry part in parts)
                EnforceJoined(part, parts[0]);
        }
    }

    private static void EnforceJoined(FileEntry part, FileEntry first)
    {
        if (part.On.Count == 0)
            throw Refuse(
                part,
                "A joined table needs \"on\": { \"the entry's header\": \"this file's header\" }. Add it."
            );
        if (part.IsTraining)
            throw Refuse(part, "A training table is an entry of its own. Move it out of \"join\".");
        bool isAlike =
            part.On.Keys.Order().SequenceEqual(first.On.Keys.Order())
            && (part.IsPreferred, part.IsPartial) == (first.IsPreferred, first.IsPartial);
        if (!isAlike)
            throw Refuse(
                part,
                $"It is one table with {first.Key}. Give both the same \"prefer\", \"partial\" and left side of \"on\"."
            );
    }

    private static BundleException Refuse(FileEntry entry, string problem) =>
        new(Bundle.DeclarationFile, entry.Key, problem);
}
