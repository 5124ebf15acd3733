using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Fields;

/// <summary>A row of a round's field means: the mean that the developer read off their map for one field.</summary>
internal sealed class FieldMean(MergedTable table, int row)
{
    public string File => table.Origin(row).File;

    public int RowNumber => table.RowNumber(row);

    public string? Id => table.Texts("id")![row];

    public double? AreaHa => table.Numbers("area_ha").At(row);

    /// <summary>In t C/ha.</summary>
    public double? Stock => table.Numbers("predicted").At(row);

    public bool IsComplete => AreaHa is not null && Stock is not null;
}
