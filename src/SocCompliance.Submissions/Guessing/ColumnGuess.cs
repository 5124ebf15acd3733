using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Guessing;

/// <summary>A header that may be one of our columns, with its unit where the header or the values leave no doubt.</summary>
internal sealed record ColumnGuess(Column Column, string Header, Fit Fit, string? Unit = null, string? Why = null)
{
    /// <summary>For a header with no unit: the medians at which only one unit is likely.</summary>
    private static readonly (string Column, string Unit, double Least, double Most)[] Telling =
    [
        ("observed", "t/ha", 20, 400), ("predicted", "t/ha", 20, 400), ("soc_percent", "%", 0.2, 3), ("bulk_density", "g/cm3", 0.1, 2.2), ("bulk_density", "kg/m3", 100, 2200),
        ("bottom_cm", "cm", 5, 100), ("bottom_cm", "m", 0.05, 1.5), ("clay_percent", "%", 1.5, 60),
    ];

    public bool LacksUnit => Column.Quantity is not null && Unit is null;

    public bool IsInOurUnit => Unit == Column.Quantity?.Unit;

    /// <summary>Null where the header or its cells cannot be that column.</summary>
    public static ColumnGuess? Of(Column column, string header, HeaderNames names, Preview preview)
    {
        if (names.FitOf(header, column) is not { } fit)
            return null;
        var guess = new ColumnGuess(column, header, fit);
        string[] cells = [.. preview.Cells(header).Where(cell => cell != "")];
        if (fit != Fit.Ours && 2 * cells.Count(cell => CanHold(column, cell)) <= cells.Length)
            return null;
        if (column.Quantity is not { } quantity)
            return guess;

        double? median = preview.Median(header);
        if (HeaderMatcher.UnitIn(header, quantity) is { } stated)
        {
            // "gcm2" reads as g/cm², and may mean g C/m².
            bool isAbsurd = quantity == Quantity.Stock && median * quantity.Factor(stated) > Limits.MapValue;
            return isAbsurd ? guess : guess with { Unit = quantity.Spelling(stated) };
        }

        if (fit == Fit.Ours && !HeaderMatcher.HasUnit(header))
            return guess with { Unit = quantity.Unit };

        // "SOC (%)" is no stock, and "SOC (t/ha)" no concentration.
        if (new[] { Quantity.Stock, Quantity.Percent }.Any(other => other != quantity && quantity != Quantity.Fraction && HeaderMatcher.UnitIn(header, other) is not null))
            return null;
        return HeaderMatcher.HasUnit(header) || fit == Fit.Loose ? guess : Array.Find(Telling, range => range.Column == column.Name && median >= range.Least && median <= range.Most) is { Unit: { } unit }
            ? guess with { Unit = unit, Why = $"its median is {Figures.Show(median!.Value)}" }
            : guess;
    }

    public override string ToString() => $"{Column.Name} ← \"{Header}\"{(Unit is null ? "" : $", in {Unit}")}{(Why is null ? "" : $" (the header has no unit; {Why})")}";

    private static bool CanHold(Column column, string cell) => column.Type switch
    {
        ColumnType.Choice => column.Choices.SelectMany(spellings => spellings).Any(spelling => Names.Same(spelling, cell)),
        ColumnType.Date => Enum.GetValues<DateOrder>().Any(order => DateText.Parse(cell, order) is not null),
        ColumnType.Number => (NumberText.Parse(cell.TrimEnd('%'), '.', true) ?? NumberText.Parse(cell.TrimEnd('%'), ',', true)) is not null,
        ColumnType.Longitude or ColumnType.Latitude => Math.Abs(NumberText.ParseAngle(cell, column.Type == ColumnType.Longitude ? "EW" : "NS") ?? 999) <= 180,
        _ => true,
    };
}
