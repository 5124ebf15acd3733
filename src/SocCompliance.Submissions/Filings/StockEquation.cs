using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Filings;

/// <summary>Judges a table's columns by stock = depth × density × carbon, which holds in t/ha, cm, g/cm³ and %.</summary>
internal static class StockEquation
{
    /// <summary>Fewer rows can fit by chance.</summary>
    public const int LeastRows = 5;

    private const double Tolerance = 0.01, ShareOfRows = 0.9;

    /// <summary>Where all but one of the four are known: the one header and unit that make the equation hold.</summary>
    public static ColumnGuess? Complete(Preview preview, List<ColumnGuess> taken)
    {
        string[] terms = ["observed", "soc_percent", "bulk_density", "bottom_cm"];
        var known = taken.Where(guess => !guess.LacksUnit).ToDictionary(guess => guess.Column.Name, guess => Values(preview, guess));
        if (terms.Where(term => !known.ContainsKey(term)).ToList() is not [var absent] || known.ContainsKey(Samples.DepthRanges.Column))
            return null;

        Column column = KnownColumns.Sample(absent);
        var fitting =
            from header in preview.Headers.Distinct()
            where header != "" && preview.Median(header) > 0 && !taken.Exists(guess => guess.Header == header)
            from unit in column.Quantity!.KnownUnits
            let guess = new ColumnGuess(column, header, Fit.Usual, unit, "stock = depth × density × carbon holds with it")
            where Holds(new Dictionary<string, double[]>(known) { [absent] = Values(preview, guess) }.GetValueOrDefault)
            select guess;
        return fitting.Take(2).ToList() is [var only] ? only : null;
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

    private static bool Holds(Func<string, double[]?> column)
    {
        if ((column("observed"), column("soc_percent"), column("bulk_density"), column("bottom_cm")) is not ({ } stock, { } carbon, { } density, { } bottom))
            return false;
        var (top, stones, step) = (column("top_cm"), column("coarse_fraction"), DecimalPlaces.Last(stock));
        var errors = Enumerable.Range(0, stock.Length)
            .Select(row => (Given: stock[row], Computed: Metrics.Stocks.CarbonStock.FromBulkDensity(
                carbon[row], density[row], stones.At(row) ?? 0, bottom[row] - (top.At(row) ?? 0))))
            .Where(row => row.Given > 0 && row.Computed > 0)
            .Select(row => Math.Abs(row.Given - row.Computed) - step / 2 - Tolerance * row.Computed).ToList();
        return errors.Count >= LeastRows && errors.Count(error => error <= 0) >= ShareOfRows * errors.Count;
    }
}
