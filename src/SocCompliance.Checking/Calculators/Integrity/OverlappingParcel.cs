using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A parcel with its largest overlap, if it has any.</summary>
internal sealed class OverlappingParcel(Parcel parcel, Parcel? other, double percent) : ParcelRow(parcel)
{
    [FromData("the largest overlap with another parcel, as a percentage of the smaller of the two")]
    public double OverlapPercent => percent;

    [FromData("that other parcel")]
    public string? OtherParcel => other?.Id;

    public static IEnumerable<OverlappingParcel> All(ParcelSet parcels)
    {
        var overlaps = (
            from overlap in parcels.Overlaps
            let percent = 100 * overlap.AreaHa / Math.Min(parcels.AreaHa(overlap.First), parcels.AreaHa(overlap.Second))
            from row in new[]
            {
                new OverlappingParcel(overlap.First, overlap.Second, percent),
                new OverlappingParcel(overlap.Second, overlap.First, percent),
            }
            select row
        ).ToLookup(row => row.Parcel);
        return parcels.Drawn.Select(parcel =>
            overlaps[parcel].MaxBy(row => row.OverlapPercent) ?? new OverlappingParcel(parcel, null, 0)
        );
    }
}
