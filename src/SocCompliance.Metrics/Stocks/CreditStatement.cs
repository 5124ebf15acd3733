namespace SocCompliance.Metrics.Stocks;

/// <summary>ecometric's Equations 3–8, in t CO₂e. A figure is null where one that it rests on is.</summary>
/// <param name="GainTC">The last total stock less the highest earlier one.</param>
/// <param name="UncertaintyPercent">The final MAPE, or another method's figure.</param>
/// <param name="Leakage">From lower yields.</param>
/// <param name="Emissions">The farm's own.</param>
/// <param name="BufferShare">The share of the credits that is held back.</param>
internal sealed record CreditStatement(
    double? GainTC,
    double? UncertaintyPercent,
    double? Leakage,
    double? Emissions,
    double BufferShare
)
{
    /// <summary>The methodology's own rounding of 44/12.</summary>
    public const double CarbonDioxidePerCarbon = 3.67;

    public double? Gross => GainTC * CarbonDioxidePerCarbon;

    /// <summary>A loss is not made smaller by being uncertain.</summary>
    public double? Uncertainty => Gross <= 0 ? 0 : Gross * UncertaintyPercent / 100;

    public double? Net => Gross - Uncertainty;

    public double? Creditable => Net - Leakage - Emissions;

    public double? Buffer => Creditable < 0 ? 0 : Creditable * BufferShare;

    public double? Tradeable => Creditable < 0 ? 0 : Creditable - Buffer;

    /// <summary>Equations 9 and 10 for one crop. A good yield earns nothing back.</summary>
    public static double CropLeakage(
        double referenceYield,
        double yield,
        double areaHa,
        double emissionsPerTonne,
        double keptShare
    ) => Math.Max(0, keptShare * referenceYield - yield) * areaHa * emissionsPerTonne;
}
