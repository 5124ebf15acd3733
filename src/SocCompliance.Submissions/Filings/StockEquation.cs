using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>Judges a table's columns by stock = depth × density × carbon, which holds in t/ha, cm, g/cm³ and %.</summary>
internal static class StockEquation
{
    /// <summary>Fewer rows can fit by chance.</summary>
    public const int LeastRows = 5;

    private const double Tolerance = 0.01,
        ShareOfRows = 0.9;

    private static readonly string[] Terms = ["observed", "soc_percent", "bulk_density", "bottom_cm"];

    /// <summary>Where all but one of the four are known: the one header and unit that make the equation hold.</summary>
    public static ColumnGuess? Complete(Preview preview, List<ColumnGuess> taken)
    {
        var known = taken
            .Where(guess => !guess.LacksUnit)
            .ToDictionary(guess => guess.Column.Name, guess => Values(preview, guess));
        if (
            Terms.Where(term => !known.ContainsKey(term)).ToList() is not [var absent]
            || known.ContainsKey(Samples.DepthRanges.Column)
        )
            return null;

        Column column = KnownColumns.Sample(absent);
        var fitting =
            from header in preview.Headers.Distinct()
            where header != "" && preview.Median(header) > 0 && !taken.Exists(guess => guess.Header == header)
            from unit in column.Quantity!.KnownUnits
            let guess = new ColumnGuess(
                column,
                header,
                Fit.Usual,
                unit,
                "stock = depth × density × carbon holds with it"
            )
            where Holds(new Dictionary<string, double[]>(known) { [absent] = Values(preview, guess) }.GetValueOrDefault)
            select guess;
        return fitting.Take(2).ToList() is [var only] ? only : null;
    }

    /// <summary>How the laboratory itself counted carbon below detection, where its stocks show it: zero, half or limit.</summary>
    public static string? BelowDetection(Preview preview, List<ColumnGuess> taken)
    {
        var known = taken.Where(guess => !guess.LacksUnit).ToDictionary(guess => guess.Column.Name);
        if (!Array.TrueForAll(Terms, known.ContainsKey))
            return null;
        var values = known
            .Where(column => column.Value.Column.IsNumeric)
            .ToDictionary(column => column.Key, column => Values(preview, column.Value));
        double toPercent = SoilUnits.Percent.Factor(known["soc_percent"].Unit!)!.Value;
        var shares = preview
            .Cells(known["soc_percent"].Header)
            .Index()
            .Where(cell => cell.Item.StartsWith('<'))
            .Select(cell =>
                values["observed"][cell.Index]
                / Computed(values.GetValueOrDefault, cell.Index, toPercent * Limit(cell.Item))
            )
            .Select(share =>
                share switch
                {
                    >= 0 and < 0.1 => "zero",
                    > 0.4 and < 0.6 => "half",
                    > 0.9 and < 1.1 => "limit",
                    _ => null,
                }
            );
        return shares.Distinct().ToList() is [var only] ? only : null;

        static double Limit(string cell) => NumberText.Plain(cell[1..].Trim().Replace(',', '.')) ?? double.NaN;
    }

    public static bool Holds(Table table) => Holds(table.Numbers);

    /// <summary>Whether the stocks are what the other columns give, rounded to whole tonnes. The columns then say more.</summary>
    public static bool IsRounded(Table table) =>
        table.Numbers("observed") is { } stocks && DecimalPlaces.Last(stocks) >= 1 && Holds(table.Numbers);

    private static double[] Values(Preview preview, ColumnGuess guess)
    {
        double factor = guess.Column.Quantity?.Factor(guess.Unit!) ?? 1;
        return [.. preview.Numbers(guess.Header).Select(value => value * factor ?? double.NaN)];
    }

    private static double Computed(Func<string, double[]?> column, int row, double carbonPercent) =>
        CarbonStock.FromBulkDensity(
            carbonPercent,
            column("bulk_density")![row],
            column("coarse_fraction").At(row) ?? 0,
            column("bottom_cm")![row] - (column("top_cm").At(row) ?? 0)
        );

    private static bool Holds(Func<string, double[]?> column)
    {
        if (Array.Exists(Terms, term => column(term) is null))
            return false;
        var (stocks, carbon) = (column("observed")!, column("soc_percent")!);
        double rounding = DecimalPlaces.Last(stocks) / 2;
        var rows = stocks
            .Select((stock, row) => (Given: stock, Computed: Computed(column, row, carbon[row])))
            .Where(row => row.Given > 0 && row.Computed > 0)
            .ToList();
        int fitting = rows.Count(row => Math.Abs(row.Given - row.Computed) <= rounding + Tolerance * row.Computed);
        return rows.Count >= LeastRows && fitting >= ShareOfRows * rows.Count;
    }
}
