using SocCompliance.Formats;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Merging;

/// <summary>The file and the row that a value came from.</summary>
internal readonly record struct RowOrigin(Table Table, int Row)
{
    public string File => Table.File;

    /// <summary>As a spreadsheet counts.</summary>
    public int Number => Table.RowNumber(Row);

    /// <summary>The row beside another that is named in full.</summary>
    public string Short => $"{FileNames.Short(File)}, {Table.Place(Row)}";

    /// <summary>The row as a message names it.</summary>
    public override string ToString() => $"{File}, {Table.Place(Row)}";
}
