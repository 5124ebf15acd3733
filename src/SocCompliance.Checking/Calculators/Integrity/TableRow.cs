using SocCompliance.Formats.Tables;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A row of any table, with its cells that cannot be what their columns mean.</summary>
internal sealed class TableRow(Table table, int row, List<string>? problems) : Row
{
    public override Location Location => new(table.File, table.RowNumber(row), table.Id(row));

    [FromData("the number of unreadable or impossible cells in the row")]
    public int BadCells => problems?.Count ?? 0;

    [FromData("what is wrong with them")]
    public string Problems => string.Join("; ", problems ?? []);

    [FromData("whether it is a row of samples with no id, beside others that have one")]
    public bool LacksId => table.BlankIds.ContainsKey(row);

    [FromData("the core above, where such a row's layer starts at its end")]
    public string? JoinedTo => table.BlankIds.GetValueOrDefault(row);

    public static IEnumerable<TableRow> All(Table table)
    {
        var problems = table
            .BadCells.GroupBy(cell => cell.Row)
            .ToDictionary(row => row.Key, row => row.Select(cell => cell.Problem).ToList());
        return Enumerable
            .Range(0, table.Count)
            .Select(row => new TableRow(table, row, problems.GetValueOrDefault(row)));
    }
}

/// <summary>A row of the samples or the parcels, which may repeat an earlier one.</summary>
internal sealed class IdentifiedRow(string file, int number, string id, int? repeats, string? repeatsFile = null) : Row
{
    public override Location Location => new(file, number, id);

    [FromData("the row's id")]
    public string Id => id;

    [FromData("the earlier row with the same id and, for a sample, the same round, role, fold and depth")]
    public int? RepeatsRow => repeats;

    [FromData("the file of that earlier row, if it is another")]
    public string? RepeatsFile => repeatsFile == file ? null : repeatsFile;

    public static IEnumerable<IdentifiedRow> All(Submission submission)
    {
        foreach (var layer in submission.Samples?.Rows ?? [])
        {
            var earlier = submission.Samples!.Repeats(layer);
            yield return new IdentifiedRow(layer.File, layer.RowNumber, layer.Id, earlier?.Number, earlier?.File);
        }

        var firstRows = new Dictionary<string, int>();
        foreach (var parcel in submission.Parcels?.All ?? [])
            yield return new IdentifiedRow(
                parcel.File,
                parcel.RowNumber,
                parcel.Id,
                parcel.GivenId is null || firstRows.TryAdd(parcel.Id, parcel.RowNumber) ? null : firstRows[parcel.Id]
            );
    }
}
