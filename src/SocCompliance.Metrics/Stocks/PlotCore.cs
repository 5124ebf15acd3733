namespace SocCompliance.Metrics.Stocks;

/// <summary>A plot's soil as its first round found it (GCC Equations 1–3).</summary>
/// <param name="BulkDensity">Of the fine soil, in g/cm³.</param>
/// <param name="RockFraction">Of the volume.</param>
internal sealed record PlotCore(double BulkDensity, double RockFraction)
{
    private const double RockDensity = 2.65;

    /// <summary>The mass of organic matter for each unit of its carbon.</summary>
    private const double VanBemmelen = 1.9;

    /// <summary>Grams of fine soil in a cm³ of the whole soil.</summary>
    public double FineSoil => BulkDensity * (1 - RockFraction);

    /// <summary>Equation 1. Null where the rocks alone would fill the core.</summary>
    public static PlotCore? AsWeighed(double totalMassG, double coarseMassG, double volumeCm3) =>
        volumeCm3 - coarseMassG / RockDensity is > 0 and var fineVolume
            ? new PlotCore((totalMassG - coarseMassG) / fineVolume, 1 - fineVolume / volumeCm3)
            : null;

    /// <summary>Layers, or repeated cores, as one core.</summary>
    public static PlotCore Join(IReadOnlyCollection<(PlotCore Core, double ThicknessCm)> layers)
    {
        double thickness = layers.Sum(layer => layer.ThicknessCm),
            rock = layers.Sum(layer => layer.Core.RockFraction * layer.ThicknessCm) / thickness;
        return new PlotCore(
            layers.Sum(layer => layer.Core.FineSoil * layer.ThicknessCm) / thickness / (1 - rock),
            rock
        );
    }

    /// <summary>Equation 2, in t C/ha.</summary>
    public double FirstStock(double socPercent, double depthCm) => depthCm * FineSoil * socPercent;

    /// <summary>Equation 3: the first round's density, corrected for the organic matter gained since the previous round.</summary>
    public double? LaterStock(double socPercent, double previousSocPercent, double depthCm) =>
        VanBemmelen * Math.Max(socPercent, previousSocPercent) < 100
            ? FirstStock(socPercent, depthCm)
                * (1 - VanBemmelen * previousSocPercent / 100)
                / (1 - VanBemmelen * socPercent / 100)
            : null;
}
