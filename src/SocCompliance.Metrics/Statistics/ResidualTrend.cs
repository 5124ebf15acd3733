namespace SocCompliance.Metrics.Statistics;

/// <summary>A change of the mean stock and the half-width of its interval, both in t C/ha.</summary>
internal sealed record StockChange(double Estimate, double HalfWidth);

/// <summary>Corrects a modelled change by the straight line through its residuals in time (Gold Standard Equations 26–35).</summary>
internal static class ResidualTrend
{
    public const double DaysPerYear = 365.25;

    /// <summary>A residual is observed − predicted. Null with fewer than three residuals, or one sampling day.</summary>
    public static StockChange? Change(
        IEnumerable<(DateOnly Date, double Residual)> residuals,
        double predictedChange,
        double spanYears,
        double confidence
    )
    {
        var rows = residuals.Order().ToList();
        if (
            LinearFit.Of(
                [.. rows.Select(row => row.Date.DayNumber / DaysPerYear)],
                [.. rows.Select(row => row.Residual)]
            )
            is not { } line
        )
            return null;
        double t = Distributions.TQuantile((1 + confidence) / 2, line.DegreesOfFreedom);
        return new StockChange(
            predictedChange + spanYears * line.Slope,
            t * Math.Abs(spanYears) * line.SlopeStandardError
        );
    }
}
