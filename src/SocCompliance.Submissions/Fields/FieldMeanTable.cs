using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Fields;

/// <summary>The table that a round files in place of its map.</summary>
internal sealed class FieldMeanTable
{
    private FieldMeanTable(MergedTable table, MergeLog log)
    {
        Log = log;
        Rows = [.. Enumerable.Range(0, table.Count).Select(row => new FieldMean(table, row))];
    }

    public static Column[] Columns { get; } =
    [Column.Label("id"), Column.Amount("area_ha", Quantity.Area), Column.Amount("predicted", SoilUnits.Stock)];

    public MergeLog Log { get; }

    public IReadOnlyList<FieldMean> Rows { get; }

    /// <summary>By round, for the rounds that have one.</summary>
    public static Dictionary<string, FieldMeanTable> ReadAll(Bundle bundle, Declaration declaration) =>
        declaration
            .Rounds.Where(round => round.FieldMeans is not null)
            .ToDictionary(round => round.Id, round => Read(bundle, round.FieldMeans!));

    public static FieldMeanTable Read(Bundle bundle, IReadOnlyList<FileEntry> entries)
    {
        var reader = new EntryReader(bundle, entries, Columns);
        List<MergedTable> tables = reader.ReadEach();
        foreach (var (entry, table) in entries.Zip(tables))
        {
            if (Array.Find(Columns, column => !table.Columns.ContainsKey(column.Name)) is not { Name: var name })
                continue;
            string wayOut = entry.HowToSet("columns", $"{{ \"{name}\": \"your header\" }}");
            throw new BundleException(entry.Path, null, $"Field means need a column '{name}'. {wayOut}");
        }

        var byKey = entries.SelectMany(entry => entry.WithJoins).ToLookup(entry => entry.Key);
        foreach (Table source in reader.Log.Sources)
            RefuseHeaderOfAnotherUnit(source, byKey[source.Reading.Key].First());
        return new FieldMeanTable(MergedTable.Append(tables), reader.Log);
    }

    /// <summary>An area's header is often its unit alone, such as Acres.</summary>
    private static void RefuseHeaderOfAnotherUnit(Table table, FileEntry entry)
    {
        if (table.Reading.Columns.FirstOrDefault(column => column.Name == "area_ha") is not { Unit: { } unit } area)
            return;
        if (Quantity.Area.Spelling(area.Header) is not { } stated || stated == Quantity.Area.Spelling(unit))
            return;
        string problem = $"The header '{area.Header}' states another unit than {unit}.";
        string wayOut = entry.HowToSet("units", $"{{ \"area_ha\": \"{stated}\" }}");
        throw new BundleException(table.File, null, $"{problem} {wayOut}");
    }
}
