using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Fields;

namespace SocCompliance.Checking.Calculators.Integrity.Fields;

/// <summary>Any row of a round's field means, whether it is a field or not.</summary>
internal sealed class FieldMeanRow(RoundFields fields, FieldMean row) : Row
{
    public override Location Location => new(row.File, row.RowNumber, row.Id);

    [FromData("the field's id (id)")]
    public string? FieldId => row.Id;

    [FromData("the field's area (area_ha)")]
    public double? FieldHa => row.AreaHa;

    [FromData("the field's mean stock (predicted)", Unit = "t C/ha")]
    public double? FieldStock => row.Stock;

    [FromData("whether the row sums up the others")]
    public bool IsTotal => fields.IsTotal(row);

    [FromData("the earlier row of the same field")]
    public int? RepeatsRow => fields.RepeatedBy(row)?.RowNumber;
}
