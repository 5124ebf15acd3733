using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Submissions.Maps;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>The samples table's columns, fetched once so that reading a cell is an array access.</summary>
internal sealed class SampleColumns(MergedTable table, MergeLog log)
{
    private const double ThickestLitterCm = 50;

    private static readonly (double, string) NaturalStock = (Limits.MapValue, "more than any soil holds");

    public static Column[] Known { get; } =
    [
        Column.Label("id"),
        Column.Label("site"),
        Column.Label("round"),
        Column.Choice("role", "calibration", "validation", "tuning"),
        Column.Label("fold"),
        Column.Label("unit"),
        Column.Label("stratum"),
        Column.Choice("scenario", "project", "baseline"),
        Column.Date("date"),
        // Litter lies above the surface, at depths below 0.
        Column.Amount("top_cm", Quantity.Centimetres) with
        {
            Least = -ThickestLitterCm,
        },
        Column.Amount("bottom_cm", Quantity.Centimetres) with
        {
            Least = -ThickestLitterCm,
        },
        new(DepthRanges.Column) { Quantity = Quantity.Centimetres },
        Column.Choice(
            "bedrock",
            "true|yes|y|t|1|x|wahr|ja|vrai|oui|verdadero|si|sim",
            "false|no|n|f|0|falsch|nein|faux|non|falso|nao"
        ),
        Column.Amount("observed", SoilUnits.Stock) with
        {
            IsMain = true,
            Natural = NaturalStock,
        },
        // A model may undershoot below 0, and that error must count against it.
        Column.Number("predicted", SoilUnits.Stock) with
        {
            Least = StockMaps.Quantity.Floor,
            AboveLeast = true,
            Natural = NaturalStock,
        },
        Column.Number("lower", SoilUnits.Stock),
        Column.Number("upper", SoilUnits.Stock),
        Column.Amount("sd", SoilUnits.Stock),
        Column.Amount("stated_stock", SoilUnits.Stock),
        Column.Amount("soc_percent", SoilUnits.Percent, 100) with
        {
            Natural = (70, "more than any organic matter in soil holds"),
        },
        Column.Positive("bulk_density", SoilUnits.Density) with
        {
            Natural = (2.65, "the density of solid quartz"),
        },
        Column.Amount("coarse_fraction", SoilUnits.Fraction, 1),
        Column.Positive("total_mass_g", SoilUnits.Mass),
        Column.Amount("coarse_mass_g", SoilUnits.Mass),
        Column.Amount("fine_mass_g", SoilUnits.Mass),
        Column.Positive("volume_cm3", Quantity.Volume),
        Column.Positive("cores") with
        {
            IsWhole = true,
        },
        Column.Positive("auger_diameter_mm", Quantity.Millimetres),
        Column.Amount("composite_radius_m", Quantity.Metres),
        Column.Amount("gnss_accuracy_m", Quantity.Metres),
        new("lab"),
        Column.Choice(
            "method",
            "dry-combustion|dumas|dry combustion (Dumas)",
            "walkley-black|walkley & black",
            "loss-on-ignition|loi",
            "spectroscopy"
        ),
        .. Column.OfPlace,
    ];

    public MergedTable Table => table;

    public MergeLog Log => log;

    public GivenPlace?[] Places => field ??= table.Places ?? new GivenPlace?[table.Count];

    /// <summary>Filled where a training table holds the row's sample too.</summary>
    public string?[]? Trained { get; } = table.Texts(TrainingRows.Column);

    public string?[]? Site { get; } = table.Texts("site");

    public string?[]? Round { get; } = table.Texts("round");

    public string?[]? Role { get; } = table.Texts("role");

    public string?[]? Fold { get; } = table.Texts("fold");

    public string?[]? Unit { get; } = table.Texts("unit");

    public string?[]? Stratum { get; } = table.Texts("stratum");

    public string?[]? Scenario { get; } = table.Texts("scenario");

    public string?[]? Bedrock { get; } = table.Texts("bedrock");

    public string?[]? Lab { get; } = table.Texts("lab");

    public string?[]? Method { get; } = table.Texts("method");

    public TableDate?[]? Date { get; } = table.Dates("date");

    public double[]? TopCm { get; } = table.Numbers("top_cm");

    public double[]? BottomCm { get; } = table.Numbers("bottom_cm");

    public double[]? Observed { get; } = table.Numbers("observed");

    public double[]? StatedStock { get; } = table.Numbers("stated_stock");

    public double[]? Predicted { get; } = table.Numbers("predicted");

    public double[]? Lower { get; } = table.Numbers("lower");

    public double[]? Upper { get; } = table.Numbers("upper");

    public double[]? Sd { get; } = table.Numbers("sd");

    public double[]? SocPercent { get; } = table.Numbers("soc_percent");

    public double[]? BulkDensity { get; } = table.Numbers("bulk_density");

    public double[]? CoarseFraction { get; } = table.Numbers("coarse_fraction");

    public double[]? TotalMassG { get; } = table.Numbers("total_mass_g");

    public double[]? CoarseMassG { get; } = table.Numbers("coarse_mass_g");

    public double[]? FineMassG { get; } = table.Numbers("fine_mass_g");

    public double[]? VolumeCm3 { get; } = table.Numbers("volume_cm3");

    public double[]? Cores { get; } = table.Numbers("cores");

    public double[]? AugerDiameterMm { get; } = table.Numbers("auger_diameter_mm");

    public double[]? CompositeRadiusM { get; } = table.Numbers("composite_radius_m");

    public double[]? GnssAccuracyM { get; } = table.Numbers("gnss_accuracy_m");
}
