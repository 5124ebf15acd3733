using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Observations;

/// <summary>One measured effect of a practice, from a study, beside what a process model predicts for it.</summary>
internal sealed class Observation(MergedTable table, int row)
{
    public string File => table.Origin(row).File;

    public int RowNumber => table.RowNumber(row);

    public string Id => table.Texts("id")?[row] ?? Study ?? table.Id(row);

    public GivenPlace? GivenPlace => table.Places?[row];

    public RowOrigin OriginOf(string column) => table.Origin(row, column);

    public string? Study => Text("study");

    public string? Citation => Text("citation");

    public string? Location => Text("location");

    public string? Fold => Text("fold");

    public bool IsValidation => Fold is not null || Text("role") is null or "validation";

    /// <summary>Several mean a stacked treatment.</summary>
    public IReadOnlyList<string> Practices { get; } = List(table.Texts("practice")?[row]);

    public IReadOnlyList<string> CropGroups { get; } = List(table.Texts("crop_group")?[row]);

    public string? Source => Text("source");

    public string? Zone => Text("zone");

    public string? Texture => Text("texture");

    public string? Technique => Text("technique");

    public string? Origin => Text("origin");

    public string? ParameterSet => Text("parameter_set");

    public double? ClayPercent => Number("clay_percent");

    public double? Years => Number("years");

    public double? DepthCm => Number("depth_cm");

    public double? Observed => Number("observed");

    public double? Predicted => Number("predicted");

    public double? Lower => Number("lower");

    public double? Upper => Number("upper");

    public double? StandardError => Number("standard_error");

    public double? Replicates => Number("replicates");

    private static string[] List(string? cell) =>
        cell?.Split('+', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    private string? Text(string column) => table.Texts(column)?[row];

    private double? Number(string column) => table.Numbers(column).At(row);
}

/// <summary>The observations table. Effects may be negative.</summary>
internal sealed class ObservationSet
{
    public ObservationSet(Bundle bundle, IReadOnlyList<FileEntry> entries)
    {
        var reader = new EntryReader(bundle, entries, Columns);
        MergedTable table = MergedTable.Append(reader.ReadEach());
        table.RequireOrder("lower", "upper");
        Log = reader.Log;
        All = [.. Enumerable.Range(0, table.Count).Select(row => new Observation(table, row))];
    }

    public static Column[] Columns { get; } =
    [
        Column.Label("id"),
        Column.Label("study"),
        new("citation"),
        Column.Label("location"),
        Column.Choice("role", "calibration", "validation", "tuning"),
        Column.Label("fold"),
        new("practice"),
        Column.Label("crop_group"),
        Column.Choice("source", "SOC", "N2O", "CH4"),
        Column.Label("zone"),
        new("texture"),
        Column.Amount("clay_percent", SoilUnits.Percent, 100),
        Column.Amount("years"),
        Column.Amount("depth_cm", Quantity.Centimetres),
        new("technique"),
        Column.Choice("origin", "peer-reviewed", "benchmark", "project"),
        Column.Label("parameter_set"),
        Column.Number("observed", SoilUnits.Stock) with
        {
            IsMain = true,
        },
        Column.Number("predicted", SoilUnits.Stock),
        Column.Number("lower", SoilUnits.Stock),
        Column.Number("upper", SoilUnits.Stock),
        Column.Amount("standard_error", SoilUnits.Stock),
        Column.Positive("replicates") with
        {
            IsWhole = true,
        },
        .. Column.OfPlace,
    ];

    public MergeLog Log { get; }

    public IReadOnlyList<Observation> All { get; }
}
