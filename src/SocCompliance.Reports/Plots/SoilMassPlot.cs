using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Reports.Plots;

/// <summary>Each round's carbon against the soil that holds it.</summary>
internal static class SoilMassPlot
{
    private const int Steps = 16;
    private const int MostCurves = 80;

    // Soil far below the reference mass would squeeze the part that counts.
    private const double ShownBeyond = 1.3;

    public static IEnumerable<Plot> Of(EqualMassCores cores) =>
        cores.ReferenceMass is { } reference
            ? cores.Rounds.Select(round => Of(round, cores, reference)).OfType<Plot>()
            : [];

    private static Plot? Of(RoundStudy round, EqualMassCores cores, double reference)
    {
        List<MassCore> weighed = [.. cores[round].Where(core => core.Profile is not null)];
        if (weighed.Count == 0)
            return null;
        int step = (weighed.Count + MostCurves - 1) / MostCurves;
        List<MassCore> drawn = [.. weighed.Where((_, at) => at % step == 0)];
        List<Series> curves = drawn.ConvertAll(core => new Series(
            "A core",
            Mark.DottedLine,
            Curve(core.Profile!, reference)
        ));
        double top = curves.SelectMany(curve => curve.Points).Max(point => point.Y);
        return new Plot(
            round.Subject,
            "Carbon against soil mass",
            "Each stock is read where its core crosses the reference mass. A curve should only rise, and one that ends short of the line gives no stock."
                + (step > 1 ? $" One core in {step} is drawn." : ""),
            "Fine soil from the surface down (t/ha)",
            "Carbon (t C/ha)",
            [
                .. curves,
                new("Reference mass", Mark.DashedLine, [new(reference, 0), new(reference, top)]),
                new(
                    "Stock",
                    Mark.Dots,
                    [
                        .. drawn
                            .Where(core => cores.StockOf(core) is not null)
                            .Select(core => new PlotPoint(cores.MassOf(core)!.Value, cores.StockOf(core)!.Value)),
                    ]
                ),
                new(
                    "Too short",
                    Mark.Crosses,
                    [
                        .. weighed
                            .Where(core => cores.StockOf(core) is null)
                            .Select(core => Curve(core.Profile!, reference)[^1]),
                    ]
                ),
            ]
        )
        {
            YIncludesZero = true,
        };
    }

    private static List<PlotPoint> Curve(MassProfile profile, double reference)
    {
        double end = Math.Min(profile.TotalMass, ShownBeyond * reference);
        return
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(step => end * step / Steps)
                .Select(mass => new PlotPoint(mass, profile.CarbonIn(mass)!.Value)),
        ];
    }
}
