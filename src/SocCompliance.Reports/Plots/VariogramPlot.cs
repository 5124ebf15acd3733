using SocCompliance.Checking.Calculators.SoilMapping;
using SocCompliance.Metrics.Geostatistics;

namespace SocCompliance.Reports.Plots;

internal static class VariogramPlot
{
    private const int Steps = 60;

    public static IEnumerable<Plot> Of(string subject, RoundVariogram variogram)
    {
        if (variogram.Empirical is not { } bins || variogram.Fits is not [var best, ..])
            yield break;
        yield return new Plot(
            subject,
            "Variogram of the standardised errors",
            "The declared model should follow the bins. A higher nugget or a shorter range than ours shrinks the variance, and so the deduction. "
                + $"Declared: {(variogram.Model is { } declared ? RoundVariogram.Describe(declared) : "none")}. Our best: {RoundVariogram.Describe(best.Model)}.",
            "Distance (m)",
            "Semivariance",
            [
                .. variogram
                    .Fits.Skip(1)
                    .Select(fit => new Series("Our other fits", Mark.DottedLine, Curve(fit.Model))),
                new("Our best fit", Mark.Line, Curve(best.Model)),
                new("Declared", Mark.DashedLine, variogram.Model is { } model ? Curve(model) : []),
                new(
                    "Bin",
                    Mark.Dots,
                    [
                        .. bins.Where(bin => bin.Pairs > 0)
                            .Select(bin => new PlotPoint(bin.CentreM, bin.Semivariance!.Value)),
                    ]
                ),
            ]
        )
        {
            YIncludesZero = true,
        };

        List<PlotPoint> Curve(VariogramModel model) =>
            [
                .. Enumerable
                    .Range(0, Steps + 1)
                    .Select(step => bins[^1].ToM * step / Steps)
                    .Select(h => new PlotPoint(h, model.Semivariance(h))),
            ];
    }
}
