using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>Names the rows that have no id in a table where others have one. A row's bare number could be another core's id.</summary>
internal static class BlankIds
{
    /// <summary>A layer that starts where the row above ends belongs to that core. Any other row stands alone.</summary>
    public static void Fill(MergedTable rows)
    {
        if (rows.Texts("id") is not { } ids || Array.TrueForAll(ids, id => id is null))
            return;
        var (tops, bottoms) = (rows.Numbers("top_cm"), rows.Numbers("bottom_cm"));
        for (int row = 0; row < rows.Count; row++)
        {
            if (ids[row] is not null)
                continue;
            RowOrigin origin = rows.Origin(row);
            bool continues =
                row > 0 && rows.Origin(row - 1).Table == origin.Table && tops.At(row) - bottoms.At(row - 1) == 0;
            ids[row] = continues ? ids[row - 1] : $"row {origin.Number} of {origin.File}";
            origin.Table.BlankIds[origin.Row] = continues ? ids[row] : null;
            if (continues)
                InheritLabels(rows, row);
        }
    }

    /// <summary>Whoever leaves the id to the row above leaves the round and the role to it too.</summary>
    private static void InheritLabels(MergedTable rows, int row)
    {
        foreach (string?[] labels in ((string[])["round", "role", "fold"]).Select(rows.Texts).OfType<string?[]>())
            labels[row] ??= labels[row - 1];
        if (rows.Dates("date") is { } dates)
            dates[row] ??= dates[row - 1];
    }
}
