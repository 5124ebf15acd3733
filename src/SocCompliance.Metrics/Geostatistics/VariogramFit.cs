using MathNet.Numerics.Optimization;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>A model fitted to the bins by weighted least squares. The lowest score is the best: bins × ln(SSE / bins) + 2 × parameters.</summary>
internal sealed record VariogramFit(VariogramModel Model, double Score)
{
    private const int TrialRanges = 80;

    // Where one bin alone lies within the range, many ranges fit equally well, and rounding must not choose among them.
    private const double Tie = 1e-12;

    /// <summary>
    /// A pure nugget, and a nugget with each shape, best first. Bins weigh pairs / distance². No sill is negative, and the
    /// range lies between the first bin's centre and the last edge. Empty where no bin has a pair.
    /// </summary>
    public static IReadOnlyList<VariogramFit> All(IReadOnlyList<VariogramBin> bins)
    {
        Point[] points =
        [
            .. bins.Where(bin => bin.Pairs > 0)
                .Select(bin => new Point(
                    bin.CentreM,
                    bin.Semivariance!.Value,
                    bin.Pairs / (bin.CentreM * bin.CentreM)
                )),
        ];
        if (points.Length == 0)
            return [];
        var nugget = new VariogramModel(Math.Max(0, Mean(points, point => point.Semivariance)), []);
        var shaped = Enum.GetValues<VariogramShape>()
            .Where(_ => points.Length >= 3)
            .Select(shape => Best(points, shape, bins[0].CentreM, bins[^1].ToM));
        return
        [
            .. shaped
                .Prepend(nugget)
                .Select(model => new VariogramFit(
                    model,
                    points.Length * Math.Log(Math.Max(1e-300, Misfit(points, model) / points.Length))
                        + 2 * (1 + 2 * model.Structures.Count)
                ))
                .OrderBy(fit => Math.Round(fit.Score, 6)),
        ];
    }

    /// <summary>The misfit has several dips along the range, so a coarse search finds the right one before it is refined. A tie goes to the shortest.</summary>
    private static VariogramModel Best(Point[] points, VariogramShape shape, double shortestM, double longestM)
    {
        double MisfitAt(double trial) => Misfit(points, At(trial));
        VariogramModel At(double trial) =>
            Sills(
                points,
                new Structure(
                    shape,
                    1,
                    shortestM * Math.Pow(longestM / shortestM, Math.Clamp(trial / TrialRanges, 0, 1))
                )
            );

        double[] misfits = new double[TrialRanges + 1];
        for (int trial = 0; trial < misfits.Length; trial++)
            misfits[trial] = MisfitAt(trial);
        double least = misfits.Min(),
            tie = Tie * Weighed(points, point => point.Semivariance * point.Semivariance);
        int coarse = Math.Max(0, Array.FindIndex(misfits, misfit => misfit <= least + tie));
        try
        {
            double refined = GoldenSectionMinimizer
                .Minimum(ObjectiveFunction.ScalarValue(MisfitAt), coarse - 1, coarse + 1, 1e-6, maxExpansionSteps: 0)
                .MinimizingPoint;
            return At(MisfitAt(refined) < least - tie ? refined : coarse);
        }
        catch (OptimizationException)
        {
            // The dip is at an end of the allowed ranges, or there is none.
            return At(coarse);
        }
    }

    /// <summary>For a given range the model is linear in its nugget and partial sill, so the best lie at the free optimum or on a bound.</summary>
    private static VariogramModel Sills(Point[] points, Structure unit)
    {
        double rise = Mean(points, p => unit.Rise(p.DistanceM)),
            level = Mean(points, p => p.Semivariance);
        double squares = Mean(points, p => Math.Pow(unit.Rise(p.DistanceM), 2)),
            products = Mean(points, p => unit.Rise(p.DistanceM) * p.Semivariance);
        double slope = squares - rise * rise > 1e-14 ? (products - rise * level) / (squares - rise * rise) : 0;
        VariogramModel[] candidates =
        [
            With(Math.Max(0, level), 0),
            With(level - slope * rise, slope),
            With(0, products / squares),
        ];
        return candidates
            .Where(model => model is { Nugget: >= 0, Structures: [{ PartialSill: >= 0 }] })
            .MinBy(model => Misfit(points, model))!;

        VariogramModel With(double nugget, double sill) => new(nugget, [unit with { PartialSill = sill }]);
    }

    private static double Misfit(Point[] points, VariogramModel model) =>
        Weighed(points, point => Math.Pow(point.Semivariance - model.Semivariance(point.DistanceM), 2));

    private static double Mean(Point[] points, Func<Point, double> value) =>
        Weighed(points, value) / Weighed(points, _ => 1);

    private static double Weighed(Point[] points, Func<Point, double> value) =>
        points.Sum(point => point.Weight * value(point));

    private sealed record Point(double DistanceM, double Semivariance, double Weight);
}
