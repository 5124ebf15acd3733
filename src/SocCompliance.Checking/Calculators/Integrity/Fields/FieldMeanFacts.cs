using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Fields;

/// <summary>What rules can ask of a round's field means.</summary>
internal sealed class FieldMeanFacts(Study study, RoundFields fields)
{
    private readonly FieldsInParcels _parcels = new(study, fields);

    [FromData("a row of field means (rounds[].fieldMeans)")]
    public IEnumerable<FieldMeanRow> FieldMeanRows => fields.Table.Rows.Select(row => new FieldMeanRow(fields, row));

    [FromData("a field with an id (rounds[].fieldMeans)")]
    public IEnumerable<FieldRow> Fields => fields.All.Select(Describe);

    [FromData("one area and one mean for every field (rounds[].fieldMeans), for their area")]
    public double? FieldsHa => fields.AreaHa;

    [FromData("one area and one mean for every field (rounds[].fieldMeans), for their mean", Unit = "t C/ha")]
    public double? FieldsStock => fields.MeanStock;

    [FromData("the parcels as polygons (files.parcels)")]
    public double? ParcelsHa => _parcels.ParcelsHa;

    [FromData("whether any field has a parcel's id or name")]
    public bool FieldsNameParcels => _parcels.ShareIds;

    [FromData("the round's project parcels that have no field mean")]
    public IEnumerable<ParcelRow> ParcelsWithoutField => _parcels.WithoutField.Select(parcel => new ParcelRow(parcel));

    [FromData("the round's map (rounds[].maps.prediction) and the parcels, for the map's mean", Unit = "t C/ha")]
    public double? MapMeanStock => fields.Round.MapStock?.Mean;

    [FromData("the field means of an earlier round (rounds[].fieldMeans)")]
    public IEnumerable<FieldInTwoRounds> FieldsSinceEarlierRounds =>
        fields
            .Round.Earlier.Select(round => round.Fields)
            .OfType<RoundFields>()
            .SelectMany(earlier => FieldInTwoRounds.All(earlier, fields));

    private FieldRow Describe(Field each)
    {
        double? mapStock = each.Parcel is { } parcel
            ? fields.Round.Map?.StockOf(SubjectNames.Parcel(fields.Round.Id, parcel.Id))?.Mean
            : null;
        return new FieldRow(each, fields.IsEnrolled(each), _parcels.ParcelHa(each), mapStock);
    }
}
