using SocCompliance.Submissions.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Fields;

/// <summary>The table that a round files in place of its map.</summary>
internal sealed class FieldMeanTable
{
    private FieldMeanTable(Table table)
    {
        Table = table;
        Rows = [.. Enumerable.Range(0, table.Count).Select(row => new FieldMean(table, row))];
    }

    public static Column[] Columns { get; } =
        [Column.Label("id"), Column.Amount("area_ha", Quantity.Area), Column.Amount("predicted", Quantity.Stock)];

    public Table Table { get; }

    public IReadOnlyList<FieldMean> Rows { get; }

    /// <summary>By round, for the rounds that have one.</summary>
    public static Dictionary<string, FieldMeanTable> ReadAll(Bundle bundle, Declaration declaration) =>
        declaration.Rounds
            .Where(round => round.FieldMeans is not null)
            .ToDictionary(round => round.Id, round => Read(bundle, round.FieldMeans!));

    private static FieldMeanTable Read(Bundle bundle, FileEntry entry)
    {
        Table table = TableReader.Read(bundle, entry, Columns);
        RequireColumn(table.Texts("id"), "id");
        RequireColumn(table.Numbers("area_ha"), "area_ha");
        RequireColumn(table.Numbers("predicted"), "predicted");
        RefuseHeaderOfAnotherUnit(table, entry);
        return new FieldMeanTable(table);

        void RequireColumn(Array? values, string name)
        {
            if (values is not null)
                return;
            string wayOut = entry.HowToSet("columns", $"{{ \"{name}\": \"your header\" }}");
            throw new BundleException(table.File, null, $"Field means need a column '{name}'. {wayOut}");
        }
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
