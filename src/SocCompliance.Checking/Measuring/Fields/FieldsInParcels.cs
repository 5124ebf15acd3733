using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>A round's field means beside the parcels that the round has.</summary>
internal sealed class FieldsInParcels(Study study, RoundFields fields)
{
    /// <summary>False where the parcels are drawn another way, such as one outline for the whole farm.</summary>
    public bool ShareIds { get; } = fields.All.Any(field => field.Parcel is not null);

    /// <summary>Of the round's project parcels, with overlaps counted once.</summary>
    public double? ParcelsHa => study.AreaHa is null ? null : study.Submission.Parcels!.AreaHa(ProjectParcels);

    public IEnumerable<Parcel> ProjectParcels => fields.Round.Parcels.Where(parcel => !parcel.IsBaseline);

    public IEnumerable<Parcel> WithoutField =>
        ProjectParcels.Except(fields.All.Select(each => each.Parcel).OfType<Parcel>());

    public double? ParcelHa(Field field) =>
        field.Parcel is { Shape: not null } parcel ? study.Submission.Parcels!.AreaHa(parcel) : null;
}
