namespace SocCompliance.Metrics.Statistics;

/// <summary>The one comparison that a model's R² owes most to, and the R² of the others.</summary>
/// <param name="Index">Its position among those given.</param>
/// <param name="RSquaredWithout">1 − SSE/SST of the rest.</param>
/// <param name="VarianceShare">Its part of the observations' sum of squares.</param>
internal sealed record Influence(int Index, double RSquaredWithout, double VarianceShare)
{
    /// <summary>Null for fewer than four comparisons, or where one has no prediction.</summary>
    public static Influence? OnRSquared(IReadOnlyList<Comparison> rows)
    {
        int n = rows.Count;
        if (n < 4 || rows.Any(row => row.Predicted is null))
            return null;
        double mean = rows.Average(row => row.Observed);
        double total = rows.Sum(row => Square(row.Observed - mean));
        double errors = rows.Sum(row => Square(row.Predicted!.Value - row.Observed));
        Influence? most = null;
        for (int i = 0; i < n && total > 0; i++)
        {
            double own = Square(rows[i].Observed - mean) * n / (n - 1);
            // Rounding leaves a trace where the others are all equal, and they then have no R².
            if (total - own <= 1e-12 * total)
                continue;
            double without = 1 - (errors - Square(rows[i].Predicted!.Value - rows[i].Observed)) / (total - own);
            if (most is null || without < most.RSquaredWithout)
                most = new Influence(i, without, own / total);
        }

        return most;
    }

    private static double Square(double value) => value * value;
}
