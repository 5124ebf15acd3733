using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Subjects;

/// <summary>A parcel or an exclusion.</summary>
internal class ParcelRow(Parcel parcel) : Row
{
    public override Location Location => new(parcel.File, parcel.RowNumber, parcel.Id);

    [FromData("the parcel's id (id)")]
    public string? Id => parcel.GivenId;

    [FromData("the parcel's name (name)")]
    public string? Name => parcel.Name;

    [FromData("the parcel's boundary as a polygon")]
    public bool? Boundary => parcel.Shape is null ? null : true;

    [FromData("what is wrong with the polygon as drawn")]
    public string? Fault => parcel.Outline.Fault;

    [FromData("the parcel's modelling unit (unit)")]
    public string? Unit => parcel.Unit;

    [FromData("the crediting period (crediting_start)")]
    public DateOnly? CreditingStart => parcel.CreditingStart;

    [FromData("the crediting period (crediting_end)")]
    public DateOnly? CreditingEnd => parcel.CreditingEnd;

    [FromData("the modelling objective (objective)")]
    public string? Objective => parcel.Objective;

    [FromData("the climate zone (climate_zone)")]
    public string? ClimateZone => parcel.ClimateZone;

    [FromData("the soil's texture class (texture)")]
    public string? Texture => parcel.Texture;

    [FromData("the clay content (clay_percent)")]
    public double? ClayPercent => parcel.ClayPercent;

    [FromData("the clay content (clay_percent), as the low end of a range", Unit = "%")]
    public double? LeastClay => parcel.ClayPercent;

    [FromData("the clay content (clay_percent), as the high end of a range", Unit = "%")]
    public double? MostClay => parcel.ClayPercent;

    [FromData("the vegetation type (vegetation)")]
    public string? Vegetation => parcel.Vegetation;

    [FromData("the current land use (land_use)")]
    public string? LandUse => parcel.LandUse;

    [FromData("the management history (management_history)")]
    public string? ManagementHistory => parcel.ManagementHistory;

    public Parcel Parcel => parcel;
}
