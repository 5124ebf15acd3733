using NetTopologySuite.Geometries;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.Parcels;

/// <summary>A row of the parcels or the exclusions.</summary>
internal sealed class Parcel(Table table, int row, Outline outline, DeclaredIds ids)
{
    public static Column[] Columns { get; } =
    [
        Column.Label("id"),
        new("name"),
        Column.Label("farm"),
        Column.Label("unit"),
        Column.Label("stratum"),
        Column.Choice("scenario", "project", "baseline"),
        Column.Number("enrolment_year") with
        {
            Least = 1900,
            Most = 2200,
            IsWhole = true,
        },
        Column.Date("crediting_start"),
        Column.Date("crediting_end"),
        new("objective"),
        new("climate_zone"),
        new("texture"),
        Column.Amount("clay_percent", SoilUnits.Percent, 100),
        new("vegetation"),
        new("land_use"),
        new("management_history"),
        new("geometry"),
    ];

    public string File => table.File;

    public int RowNumber => table.RowNumber(row);

    public string Id { get; } = table.Id(row);

    public string? GivenId => Text("id");

    public Outline Outline => outline;

    public Geometry? Shape => outline.Shape;

    public string? Name => Text("name");

    public string? Farm => Text("farm");

    public string? Unit { get; } = ids.Units.Resolve(table.Texts("unit")?[row]);

    public string? Stratum { get; } = ids.Strata.Resolve(table.Texts("stratum")?[row]);

    public bool IsBaseline { get; } = table.Texts("scenario")?[row] == "baseline";

    public int? EnrolmentYear { get; } = (int?)table.Numbers("enrolment_year").At(row);

    public DateOnly? CreditingStart => table.Dates("crediting_start")?[row]?.Date;

    public DateOnly? CreditingEnd => table.Dates("crediting_end")?[row]?.Date;

    public string? Objective => Text("objective");

    public string? ClimateZone => Text("climate_zone");

    public string? Texture => Text("texture");

    public double? ClayPercent => table.Numbers("clay_percent").At(row);

    public string? Vegetation => Text("vegetation");

    public string? LandUse => Text("land_use");

    public string? ManagementHistory => Text("management_history");

    /// <summary>A number or a text of a further column.</summary>
    public object? Cell(Column column) => column.IsNumeric ? table.Numbers(column.Name).At(row) : Text(column.Name);

    private string? Text(string column) => table.Texts(column)?[row];
}
