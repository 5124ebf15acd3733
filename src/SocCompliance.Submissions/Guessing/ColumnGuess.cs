using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Maps;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Guessing;

/// <summary>A header that may be one of our columns, with its unit where the header or the values leave no doubt.</summary>
internal sealed record ColumnGuess(Column Column, string Header, Fit Fit, string? Unit = null, string? Why = null)
{
    /// <summary>For a header with no unit: the medians at which only one unit is likely.</summary>
    private static readonly (string Column, string Unit, double Least, double Most)[] Telling =
    [
        ("observed", "t/ha", 20, 400),
        ("predicted", "t/ha", 20, 400),
        ("soc_percent", "%", 0.2, 3),
        ("bulk_density", "g/cm3", 0.1, 2.2),
        ("bulk_density", "kg/m3", 100, 2200),
        ("clay_percent", "%", 1.5, 60),
    ];

    public bool LacksUnit => Column.Quantity is not null && Unit is null;

    public bool IsInOurUnit => Unit == Column.Quantity?.Unit;

    /// <summary>Null where the header or its cells cannot be that column.</summary>
    public static ColumnGuess? Of(Column column, string header, HeaderNames names, Preview preview)
    {
        if (header == preview.UnitsColumn || names.FitOf(header, column) is not { } fit)
            return null;
        string[] cells = [.. preview.Cells(header).Where(cell => cell != "")];
        bool canHold = fit == Fit.Ours || 2 * cells.Count(cell => CanHold(column, cell)) > cells.Length;
        return canHold ? new ColumnGuess(column, header, fit).WithUnit(preview) : null;
    }

    /// <summary>Null where the file states a unit that only another kind of column has.</summary>
    public ColumnGuess? WithUnit(Preview preview)
    {
        if (Column.Quantity is not { } quantity)
            return this;
        string header = preview.UnitUnder(Header) is { } under ? $"{Header} ({under})" : Header;
        double? median = preview.Median(Header);
        if (HeaderMatcher.UnitIn(header, quantity) is { } stated)
        {
            // "gcm2" reads as g/cm², and may mean g C/m².
            bool isAbsurd = quantity == SoilUnits.Stock && median * quantity.Factor(stated) > Limits.MapValue;
            return isAbsurd ? this : this with { Unit = quantity.Spelling(stated) };
        }

        if (quantity == Quantity.Area && quantity.Spelling(Header) is { } whole)
            return this with { Unit = whole };
        if (
            preview.UnitsColumn is { } units
            && (quantity == SoilUnits.Stock || Column.Name == "soc_percent")
            && preview.Cells(units).Where(cell => cell != "").Select(quantity.Spelling).Distinct().ToList() is var given
            && given is not [null]
        )
            return given is [{ } only]
                ? this with
                {
                    Unit = only,
                    Why = $"the column \"{units}\" gives it",
                }
                : this with
                {
                    Fit = Fit.Doubtful,
                };
        if (Fit == Fit.Ours && !HeaderMatcher.HasUnit(header))
            return this with { Unit = quantity.Unit };

        // "SOC (%)" is no stock, and "SOC (t/ha)" no concentration.
        if (
            new[] { SoilUnits.Stock, SoilUnits.Percent }.Any(other =>
                other != quantity && quantity != SoilUnits.Fraction && HeaderMatcher.UnitIn(header, other) is not null
            )
        )
            return null;
        if (HeaderMatcher.HasUnit(header) || Fit == Fit.Loose)
            return this;
        if (Column.Name is "bottom_cm" or DepthRanges.Column)
            return WithUnitOfDepths(preview);
        return
            Array.Find(Telling, range => range.Column == Column.Name && median >= range.Least && median <= range.Most)
                is { Unit: { } unit }
            ? this with
            {
                Unit = unit,
                Why = $"its median is {Figures.Show(median!.Value)}",
            }
            : this;
    }

    public override string ToString() =>
        $"{Column.Name} ← \"{Header}\"{(Unit is null ? "" : $", in {Unit}")}{(Why is null ? "" : $" (the header has no unit; {Why})")}";

    /// <summary>Depths such as 6 and 12 may be inches, and 100 and 300 millimetres.</summary>
    private ColumnGuess WithUnitOfDepths(Preview preview)
    {
        var ranges = preview.Cells(Header).Select(DepthRanges.Parse).ToList();
        double[] bottoms =
        [
            .. (Column.Name == DepthRanges.Column ? ranges.Select(range => range?.Bottom) : preview.Numbers(Header))
                .OfType<double>()
                .DefaultIfEmpty(),
        ];
        string? unit =
            ranges.Exists(range => range?.Unit is not null) ? "cm"
            : bottoms.Max() is > 0 and <= 2 ? "m"
            : bottoms.Min() is > 0 and < 50 && (bottoms.Max() > 48 || bottoms.All(depth => depth % 5 == 0)) ? "cm"
            : null;
        return unit is null
            ? this
            : this with
            {
                Unit = unit,
                Why = $"its depths go down to {Figures.Show(bottoms.Max())}",
            };
    }

    public static bool CanHold(Column column, string cell) =>
        column.Type switch
        {
            _ when column.Name == DepthRanges.Column => DepthRanges.Parse(cell) is not null,
            _ when column.Name == "geometry" => cell.AsSpan().ContainsAny('(', '{'),
            ColumnType.Choice => column
                .Choices.SelectMany(spellings => spellings)
                .Any(spelling => Names.Same(spelling, cell)),
            ColumnType.Date => Enum.GetValues<DateOrder>().Any(order => DateText.Parse(cell, order) is not null),
            ColumnType.Number
                when cell.AsSpan().IndexOfAnyInRange('A', 'z') is > 0 and var unit
                    && column.Quantity?.Factor(cell[unit..]) is not null => CanHold(column, cell[..unit].TrimEnd()),
            ColumnType.Number => (
                NumberText.Parse(cell.TrimEnd('%'), '.', true) ?? NumberText.Parse(cell.TrimEnd('%'), ',', true)
            )
                is not null,
            ColumnType.Longitude or ColumnType.Latitude => Math.Abs(
                NumberText.ParseAngle(cell, column.Type == ColumnType.Longitude ? "EW" : "NS") ?? 999
            ) <= 180,
            _ => true,
        };
}
