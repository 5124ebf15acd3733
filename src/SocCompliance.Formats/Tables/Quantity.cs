using System.Text.RegularExpressions;

namespace SocCompliance.Formats.Tables;

/// <summary>A kind of measurement, with the units that we can convert to ours.</summary>
internal sealed partial class Quantity
{
    public const double HectaresPerAcre = 0.40468564224;

    private static readonly (string, double)[] Lengths =
    [
        ("m", 1),
        ("cm", 0.01),
        ("mm", 0.001),
        ("in|inch|inches", 0.0254),
        ("ft|feet|foot", 0.3048),
    ];

    private readonly (string Spellings, double Size)[] _units;
    private readonly Func<string, string> _simplify;
    private readonly Lazy<Dictionary<string, double>> _sizes;

    /// <param name="unit">Ours.</param>
    /// <param name="units">Each unit's spellings, parted by bars, with its size on any common scale.</param>
    /// <param name="simplify">Takes out of a spelling what is no part of the unit, such as a substance.</param>
    public Quantity(string unit, (string Spellings, double Size)[] units, Func<string, string>? simplify = null)
    {
        Unit = unit;
        _units = units;
        _simplify = simplify ?? (spelling => spelling);
        _sizes = new(SizesBySpelling);
    }

    public static Quantity Volume { get; } =
        new("cm3", [("cm3|cc|ml", 1), ("l|dm3", 1000), ("m3", 1e6), ("mm3", 0.001), ("in3", 16.387064)]);

    public static Quantity Metres { get; } = new("m", Lengths);

    public static Quantity Centimetres { get; } = new("cm", Lengths);

    public static Quantity Millimetres { get; } = new("mm", Lengths);

    public static Quantity Area { get; } =
        new(
            "ha",
            [
                ("ha|hectare|hectares", 1),
                ("m2|sqm|square metres|square meters", 0.0001),
                ("acres|acre|ac", HectaresPerAcre),
                ("km2|sqkm", 100),
                ("ft2|sqft", 0.3048 * 0.3048 / 10_000),
            ]
        );

    public string Unit { get; }

    public IEnumerable<string> KnownUnits => _units.Select(unit => unit.Spellings.Split('|')[0]);

    /// <summary>What a value in that unit is multiplied by to be in ours; null for a unit of something else.</summary>
    public double? Factor(string unit) => Size(unit) / Size(Unit);

    /// <summary>Our spelling of a unit.</summary>
    public string? Spelling(string unit) =>
        Factor(unit) is { } factor ? KnownUnits.First(known => Factor(known) == factor) : null;

    [GeneratedRegex(@"-1$|[ _]per[ _]|[ _/.·^*-]")]
    private static partial Regex Decoration();

    /// <summary>"Mg ha⁻¹", "Mg/ha" and "mg_ha" are one unit.</summary>
    private string Key(string unit)
    {
        string digits = unit.Replace('²', '2').Replace('³', '3').Replace('¹', '1').Replace('₂', '2');
        string plain = digits.Replace('⁻', '-').Replace('−', '-');
        return Decoration().Replace(_simplify(plain).ToLowerInvariant(), "");
    }

    private Dictionary<string, double> SizesBySpelling()
    {
        var sizes = new Dictionary<string, double>();
        foreach (var (spellings, size) in _units)
        {
            foreach (string spelling in spellings.Split('|'))
                sizes.TryAdd(Key(spelling), size);
        }

        return sizes;
    }

    private double? Size(string unit) => _sizes.Value.TryGetValue(Key(unit), out double size) ? size : null;
}
