namespace SocCompliance.Metrics.Statistics;

/// <summary>Unweighted means over the folds of a cross-validation. One undefined fold leaves its mean undefined.</summary>
internal sealed record FoldMeans(double? Bias, double? Rmse, double? RSquared)
{
    public static FoldMeans Of(IReadOnlyCollection<ValidationStatistics> folds)
    {
        return new FoldMeans(Mean(fold => fold.Bias), Mean(fold => fold.Rmse), Mean(fold => fold.RSquared));

        double? Mean(Func<ValidationStatistics, double?> figure) =>
            folds.All(fold => figure(fold) is not null)
                ? Descriptive.Mean(folds.Select(fold => figure(fold)!.Value))
                : null;
    }
}
