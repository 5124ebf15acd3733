namespace SocCompliance.Metrics.Stocks;

/// <summary>The carbon in a layer of soil, in t C/ha, from what the laboratory measured.</summary>
internal static class CarbonStock
{
    /// <summary>Gold Standard Equation 3. Percent × g/cm³ × cm is t/ha with no further factor.</summary>
    public static double FromCoreVolume(double socPercent, double fineMassG, double volumeCm3, double thicknessCm) =>
        socPercent * fineMassG / volumeCm3 * thicknessCm;

    /// <summary>Gold Standard Equation 5: the mass over the area that the cores cut, which needs no depth.</summary>
    public static double FromAugerArea(double socPercent, double fineMassG, double augerDiameterMm, double cores)
    {
        double radiusCm = augerDiameterMm / 20;
        return socPercent * fineMassG / (Math.PI * radiusCm * radiusCm * cores);
    }

    /// <summary>Gold Standard Equation 4, with the coarse share as a fraction of the volume.</summary>
    public static double FromBulkDensity(
        double socPercent,
        double bulkDensity,
        double coarseFraction,
        double thicknessCm
    ) => socPercent * bulkDensity * thicknessCm * (1 - coarseFraction);
}
