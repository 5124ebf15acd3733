using System.Text.RegularExpressions;
using SocCompliance.Submissions.Fields;

namespace SocCompliance.Checking.Measuring.Fields;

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
        HashSet<FieldMean> subtotals = Subtotals(rows);
        fields.RemoveAll(subtotals.Contains);
        double fieldsHa = fields.Sum(field => field.AreaHa ?? 0);
        var totals = rows.Except(fields).Where(row => IsNear(row.AreaHa, fieldsHa, AreaRounding)).ToHashSet();
        if (fields.MaxBy(field => field.AreaHa) is { } largest && SumsUp(largest, [.. fields.Except([largest])]))
            totals.Add(largest);
        return [.. totals, .. subtotals];
    }

    /// <summary>The rows that sum up the run of fields above them, such as a farm's.</summary>
    private static HashSet<FieldMean> Subtotals(IReadOnlyList<FieldMean> rows)
    {
        var (subtotals, run) = (new HashSet<FieldMean>(), new List<FieldMean>());
        double runHa = 0;
        foreach (FieldMean row in rows)
        {
            if (
                IsNear(row.AreaHa, runHa, AreaRounding)
                && (SumsUp(row, run) || (run.Count > 1 && SummingWord().IsMatch(row.Id ?? "")))
            )
            {
                subtotals.Add(row);
                (run, runHa) = ([], 0);
                continue;
            }

            run.Add(row);
            runHa += row.AreaHa ?? 0;
        }

        return subtotals;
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

    [GeneratedRegex(@"\b((sub)?totals?|sum|all|overall|whole|mean|average)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SummingWord();
}
