using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>How the figures of a validation table follow from each other.</summary>
internal static class StatisticRelations
{
    /// <param name="reported">One subject's figures.</param>
    /// <param name="mayBeFoldMeans">Means over folds do not follow from the pooled figures.</param>
    /// <param name="confidence">That of the margin of error.</param>
    public static IEnumerable<Relation> Of(ReportedFigures reported, bool mayBeFoldMeans, double confidence)
    {
        var relations = new List<Relation>();
        if (!mayBeFoldMeans)
            relations.AddRange(
                Relation.Of(
                    reported,
                    "bias",
                    "the two means",
                    [reported["meanPredicted"], reported["meanObserved"]],
                    x => x[0] - x[1],
                    new Slip(-1, Slip.Sign)
                )
            );
        if (reported["n"]?.Value is not (>= 2 and var n))
            return relations;

        // A rounded figure's lower end may be below 0, which no spread can be.
        ReportedNumber? deviation = reported["standardDeviation"];
        Slip[] byN = [new(Math.Sqrt(n / (n - 1)), Slip.DividesByN), new(Math.Sqrt((n - 1) / n), Slip.DividesByN)];
        relations.AddRange(
            Relation.Of(
                reported,
                "standardError",
                "the standard deviation and n",
                [deviation],
                x => x[0] / Math.Sqrt(n),
                byN
            )
        );

        double t = ValidationStatistics.MarginFactor(Math.Min(n, 1e6), confidence);
        Slip[] factors =
        [
            .. StatisticFigures
                .MarginSlips(Math.Min(n, 1e6), confidence)
                .Select(slip => slip with { Value = slip.Value / t }),
            .. byN,
        ];
        relations.AddRange(
            reported["standardError"] is { } error
                ? Relation.Of(reported, "marginOfError", "the standard error and n", [error], x => t * x[0], factors)
                : Relation.Of(
                    reported,
                    "marginOfError",
                    "the standard deviation and n",
                    [deviation],
                    x => t * x[0] / Math.Sqrt(n),
                    factors
                )
        );
        if (!mayBeFoldMeans)
            relations.AddRange(RSquared(reported, deviation, n));
        return relations;
    }

    private static IEnumerable<Relation> RSquared(ReportedFigures reported, ReportedNumber? deviation, double n)
    {
        if (reported["rmse"] is not { } rmse || deviation is null)
            return [];
        double ours = Formula(rmse.Value, deviation.Value, n / (n - 1));

        // Without the data, a squared correlation shows only as a value between the true R² and 1.
        double? claimed = reported["rSquared"]?.Value;
        return Relation.Of(
            reported,
            "rSquared",
            "the RMSE, the standard deviation and n",
            [rmse, deviation],
            x => Formula(Math.Max(0, x[0]), Math.Max(0, x[1]), n / (n - 1)),
            new Slip(Formula(rmse.Value, deviation.Value, 1) / ours, Slip.DividesByN),
            new Slip(100, "it is a percentage for a fraction"),
            new Slip(
                claimed > ours && claimed is >= 0 and <= 1 ? claimed / ours : null,
                "it may be the squared correlation, where R² is 1 − SSE/SST"
            )
        );

        static double Formula(double rmse, double deviation, double correction) =>
            1 - correction * rmse * rmse / (deviation * deviation);
    }
}
