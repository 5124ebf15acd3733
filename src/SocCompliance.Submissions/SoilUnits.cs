using System.Text.RegularExpressions;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions;

/// <summary>What is measured in soil. A unit may name the carbon, as "t C/ha" and "% SOC" do.</summary>
internal static partial class SoilUnits
{
    public static Quantity Stock { get; } =
        Of(
            "t/ha",
            ("t/ha|Mg/ha|tonnes/ha|tonne/ha", 1),
            ("kg/m2", 10),
            ("g/m2", 0.01),
            ("kg/ha", 0.001),
            ("g/cm2", 100),
            ("t/acre|t/ac", 1 / Quantity.HectaresPerAcre),
            ("lb/acre|lb/ac|lbs/ac|lbs/acre", 0.00045359237 / Quantity.HectaresPerAcre),
            ("tCO2e/ha|tCO2/ha|MgCO2e/ha", 12.0 / 44)
        );

    public static Quantity Percent { get; } = Share("%");

    public static Quantity Fraction { get; } = Share("fraction");

    public static Quantity Density { get; } =
        Of(
            "g/cm3",
            ("g/cm3|g/cc|g/ml|Mg/m3|t/m3|kg/dm3|kg/l", 1),
            ("kg/m3|g/l|g/dm3", 0.001),
            ("cg/cm3", 0.01),
            ("hg/m3|dg/dm3", 0.0001)
        );

    public static Quantity Mass { get; } = Of("g", ("g", 1), ("kg", 1000), ("lb|lbs", 453.59237), ("oz", 28.349523125));

    private static Quantity Share(string unit) =>
        Of(
            unit,
            ("%|percent|pct|g/100g|dag/kg|% vol|vol %|% v/v", 1),
            ("g/kg|mg/g|‰", 0.1),
            ("dg/kg", 0.01),
            ("cg/kg", 0.001),
            ("fraction|g/g|kg/kg|m3/m3", 100),
            ("mg/kg|ppm", 0.0001)
        );

    private static Quantity Of(string unit, params (string Spellings, double Size)[] units) =>
        new(unit, units, WithoutCarbon);

    private static string WithoutCarbon(string unit)
    {
        // Only the capital tells g C/m² from g/cm².
        string lowerCase = unit.Replace("gCm", "g/m", StringComparison.Ordinal).ToLowerInvariant();
        return Carbon().Replace(lowerCase, "");
    }

    [GeneratedRegex(@"(?<=^(t|mg|kg|g|tonnes?|%))[ _]?(so|o)?c(?=$|[ _/.·]|ha)")]
    private static partial Regex Carbon();
}
