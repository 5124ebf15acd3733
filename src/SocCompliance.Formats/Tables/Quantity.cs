using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Tables;

/// <summary>A kind of measurement, with the units that we can convert to ours.</summary>
internal sealed partial class Quantity
{
    private const double HectaresPerAcre = 0.40468564224;

    private static readonly (string, double)[] Lengths = [("m", 1), ("cm", 0.01), ("mm", 0.001), ("in|inch|inches", 0.0254), ("ft|feet|foot", 0.3048)];

    private readonly (string Spellings, double Size)[] _units;
    private readonly Lazy<Dictionary<string, double>> _sizes;

    /// <param name="unit">Ours.</param>
    /// <param name="units">Each unit's spellings, with its size on any common scale.</param>
    private Quantity(string unit, params (string Spellings, double Size)[] units)
    {
        (Unit, _units) = (unit, units);
        _sizes = new(() => units.SelectMany(known => known.Spellings.Split('|').Select(spelling => KeyValuePair.Create(Key(spelling), known.Size)))
            .DistinctBy(spelling => spelling.Key).ToDictionary());
    }

    public static Quantity Stock { get; } = new(
        "t/ha",
        ("t/ha|Mg/ha|tonnes/ha|tonne/ha", 1),
        ("kg/m2", 10),
        ("g/m2", 0.01),
        ("kg/ha", 0.001),
        ("g/cm2", 100),
        ("t/acre|t/ac", 1 / HectaresPerAcre),
        ("lb/acre|lb/ac|lbs/ac|lbs/acre", 0.00045359237 / HectaresPerAcre),
        ("tCO2e/ha|tCO2/ha|MgCO2e/ha", 12.0 / 44));

    public static Quantity Percent { get; } = Share("%");

    public static Quantity Fraction { get; } = Share("fraction");

    public static Quantity Density { get; } = new("g/cm3", ("g/cm3|g/cc|g/ml|Mg/m3|t/m3|kg/dm3|kg/l", 1), ("kg/m3|g/l", 0.001));

    public static Quantity Mass { get; } = new("g", ("g", 1), ("kg", 1000), ("lb|lbs", 453.59237), ("oz", 28.349523125));

    public static Quantity Volume { get; } = new("cm3", ("cm3|cc|ml", 1), ("l|dm3", 1000), ("m3", 1e6), ("mm3", 0.001), ("in3", 16.387064));

    public static Quantity Metres { get; } = new("m", Lengths);

    public static Quantity Centimetres { get; } = new("cm", Lengths);

    public static Quantity Millimetres { get; } = new("mm", Lengths);

    public static Quantity Area { get; } = new(
        "ha",
        ("ha|hectare|hectares", 1),
        ("m2|sqm|square metres|square meters", 0.0001),
        ("acres|acre|ac", HectaresPerAcre),
        ("km2|sqkm", 100),
        ("ft2|sqft", 0.3048 * 0.3048 / 10_000));

    public string Unit { get; }

    public IEnumerable<string> KnownUnits => _units.Select(unit => unit.Spellings.Split('|')[0]);

    /// <summary>What a value in that unit is multiplied by to be in ours, or null if it is not a unit of this quantity.</summary>
    public double? Factor(string unit) => Size(unit) / Size(Unit);

    /// <summary>Our spelling of a unit.</summary>
    public string? Spelling(string unit) => Factor(unit) is { } factor ? KnownUnits.First(known => Factor(known) == factor) : null;

    private static Quantity Share(string unit) => new(unit, ("%|percent|pct|g/100g|dag/kg|% vol|vol %|% v/v", 1), ("g/kg|mg/g|‰", 0.1), ("fraction|g/g|kg/kg|m3/m3", 100), ("mg/kg|ppm", 0.0001));

    /// <summary>"Mg C ha⁻¹", "Mg/ha" and "mg_ha" are one unit.</summary>
    private static string Key(string unit)
    {
        // The capital tells g C/m² from g/cm².
        string plain = unit.Replace("gCm", "g/m", StringComparison.Ordinal).ToLowerInvariant().Replace('²', '2').Replace('³', '3').Replace('¹', '1').Replace('₂', '2').Replace('⁻', '-').Replace('−', '-');
        return Decoration().Replace(Carbon().Replace(plain, ""), "");
    }

    [GeneratedRegex(@"(?<=^(t|mg|kg|g|tonnes?|%))[ _]?(so|o)?c(?=$|[ _/.·]|ha)")]
    private static partial Regex Carbon();

    [GeneratedRegex(@"-1$|[ _]per[ _]|[ _/.·^*-]")]
    private static partial Regex Decoration();

    private double? Size(string unit) => _sizes.Value.TryGetValue(Key(unit), out double size) ? size : null;
}
