using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Results;

/// <summary>A model's test on one subject, as figures with the slips that would give other values.</summary>
internal static class StatisticFigures
{
    public static IEnumerable<Figure> Of(string subject, ValidationStatistics s, FoldMeans? foldMeans, Levels levels)
    {
        if (s.N == 0)
            return [];
        double byN = Math.Sqrt((s.N - 1.0) / s.N);
        double? margin = s.MarginOfError(levels.Confidence);
        return
        [
            Of("n", s.N),
            Of("meanObserved", s.MeanObserved),
            Of("meanPredicted", s.MeanPredicted),
            Of("standardDeviation", s.StandardDeviation, () => [new(s.StandardDeviation * byN, Slip.DividesByN)]),
            Of("standardError", s.StandardError, () => [new(s.StandardError * byN, Slip.DividesByN)]),
            Of("marginOfError", margin, () =>
                [
                    .. MarginSlips(s.N, levels.Confidence)
                        .Select(slip => slip with { Value = slip.Value * s.StandardError }),
                    new(margin * byN, Slip.DividesByN),
                ]
            ),
            Of("bias", s.Bias, () => [new(-s.Bias, Slip.Sign)]),
            Of("rmse", s.Rmse, () => [new(s.Rmse / byN, "it uses n − 1 for n")]),
            Of("rSquared", s.RSquared, () =>
                [
                    new(s.SquaredCorrelation, Slip.Correlation),
                    new(s.RSquared * 100, "it is a percentage for a fraction"),
                ]
            ),
            Of("foldMeanBias", foldMeans?.Bias, () => [new(-foldMeans!.Bias, Slip.Sign)]),
            Of("foldMeanRmse", foldMeans?.Rmse),
            Of("foldMeanRSquared", foldMeans?.RSquared),
            Of("biasPValue", s.BiasPValue),
            Of("coveragePercent", s.CoveragePercent),
            Of("coveragePValue", s.CoveragePValue(levels.Coverage)),
            Of("heteroscedasticityPValue", s.HeteroscedasticityPValue),
            Of("trendPValue", s.TrendPValue),
            Of("mapePercent", s.MapePercent),
        ];

        Figure Of(string name, double? value, Func<IEnumerable<Slip>>? slips = null) =>
            Figure.Of(subject, name, value, slips);
    }

    /// <summary>The wrong factors that turn a standard error into a margin of error.</summary>
    public static Slip[] MarginSlips(double n, double confidence)
    {
        var normal = new Slip(
            Distributions.NormalQuantile((1 + confidence) / 2),
            "it uses the normal quantile for Student's t"
        );
        return confidence == Slip.HabitualConfidence
            ? [normal]
            :
            [
                new(ValidationStatistics.MarginFactor(n, Slip.HabitualConfidence), Slip.HabitualLevel(confidence)),
                new(Distributions.NormalQuantile((1 + Slip.HabitualConfidence) / 2), Slip.HabitualLevel(confidence)),
                normal,
            ];
    }
}
