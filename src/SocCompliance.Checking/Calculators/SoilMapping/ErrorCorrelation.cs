using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Geostatistics;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>The correlation between the errors of two rounds' mean stocks, as their samples show it (5.4).</summary>
internal static class ErrorCorrelation
{
    public static double? Between(
        Study study,
        MappedArea first,
        MappedArea last,
        IReadOnlyDictionary<RoundStudy, RoundVariogram> variograms,
        MapErrors errors,
        double leastRevisitedShare
    )
    {
        RoundVariogram before = variograms[first.Map.Round],
            after = variograms[last.Map.Round];
        if (
            before.Model is not { } firstModel
            || after.Model is not { } lastModel
            || (before.EdgesM ?? after.EdgesM) is not { } edges
            || errors.Of(first, first) is not { } firstSum
            || errors.Of(last, last) is not { } lastSum
        )
        {
            return null;
        }

        study.Progress("Computing the cross-variogram", null);
        var later = after.Errors.ToLookup(entry => study.Sites.Of(entry.Key), entry => entry.Value.Value);
        var revisited = before
            .Errors.Where(entry => later.Contains(study.Sites.Of(entry.Key)))
            .Select(entry => entry.Value with { Second = later[study.Sites.Of(entry.Key)].Average() })
            .ToList();
        bool isPaired =
            revisited.Count > 1
            && revisited.Count >= leastRevisitedShare * Math.Min(before.Errors.Count, after.Errors.Count);
        var bins = isPaired
            ? new EmpiricalVariogram(revisited).Of(edges)
            : EmpiricalVariogram.PseudoCross(before.Errors.Values, after.Errors.Values, edges);
        if (VariogramFit.All(bins) is not [{ Model: var cross }, ..])
            return null;

        // A pseudo-cross-variogram does not fall to 0 at no distance, so its nugget is no shared error.
        double atSamePixel = isPaired ? cross.Sill : cross.Sill - cross.Nugget;

        // Maps on different grids have no common double sum. The first one's then stands for all three, and its scale cancels.
        var (shared, lastOwn) = errors.Of(first, last) is { } both ? (both, lastSum) : (firstSum, firstSum);
        double covariance = shared.Covariance(cross, atSamePixel) / Math.Sqrt(firstModel.Sill * lastModel.Sill);
        return
            covariance
                / Math.Sqrt(firstSum.VarianceOfMean(firstModel)!.Value * lastOwn.VarianceOfMean(lastModel)!.Value)
                is var correlation
            && double.IsFinite(correlation)
            ? Math.Min(1, correlation)
            : null;
    }
}
