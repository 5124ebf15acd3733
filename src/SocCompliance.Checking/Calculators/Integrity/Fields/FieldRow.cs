using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Fields;

/// <summary>A field beside its parcel and the round's map.</summary>
internal sealed class FieldRow(Field own, bool isEnrolled, double? parcelHa, double? mapStock) : Row
{
    public override Location Location => new(own.Row.File, own.Row.RowNumber, own.Row.Id);

    [FromData("the field's area (area_ha)")]
    public double? FieldHa => own.Row.AreaHa;

    [FromData("the field's mean stock (predicted)", Unit = "t C/ha")]
    public double? FieldStock => own.Row.Stock;

    [FromData("whether a parcel has the field's id or name")]
    public bool HasParcel => own.Parcel is not null;

    [FromData("whether the field's parcel is enrolled by the round's year")]
    public bool IsEnrolled => isEnrolled;

    [FromData("the field's parcel as a polygon (files.parcels)")]
    public double? ParcelHa => parcelHa;

    [FromData("valid pixels of the map in the field's parcel", Unit = "t C/ha")]
    public double? MapStock => mapStock;
}
