using System.Text.RegularExpressions;
using SocCompliance.Submissions.Fields;

namespace SocCompliance.Standards.Common.Fields;

/// <summary>Finds the rows that sum up a table's fields, and so would count the land twice.</summary>
internal static partial class TotalRows
{
    // A sum is made before its terms are rounded, so it is only close to theirs.
    private const double AreaRounding = 0.005;
    private const double StockRounding = 0.0005;

    // With fewer fields, one of them is as large as the rest too often.
    private const int LeastFieldsUnderAnyName = 3;

    public static HashSet<FieldMean> Among(IReadOnlyList<FieldMean> rows)
    {
        var fields = rows.Where(row => row.Id is not null && !SummingWord().IsMatch(row.Id)).ToList();
        double fieldsHa = fields.Sum(field => field.AreaHa ?? 0);
        var totals = rows.Except(fields).Where(row => IsNear(row.AreaHa, fieldsHa, AreaRounding)).ToHashSet();
        if (fields.MaxBy(field => field.AreaHa) is { } largest && SumsUp(largest, [.. fields.Except([largest])]))
            totals.Add(largest);
        return totals;
    }

    /// <summary>A total under another name, such as the farm's, has the others' area and their mean.</summary>
    private static bool SumsUp(FieldMean row, List<FieldMean> others)
    {
        if (others.DistinctBy(field => field.Stock).Count() < LeastFieldsUnderAnyName)
            return false;
        double areaHa = others.Sum(field => field.AreaHa ?? 0);
        double tonnes = others.Sum(field => field.AreaHa * field.Stock ?? 0);
        return IsNear(row.AreaHa, areaHa, AreaRounding) && IsNear(row.Stock, tonnes / areaHa, StockRounding);
    }

    private static bool IsNear(double? value, double wanted, double share) =>
        value is { } known && wanted > 0 && Math.Abs(known - wanted) <= share * wanted;

    [GeneratedRegex(@"\b(totals?|sum|all|overall|whole|mean|average)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SummingWord();
}
