using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Vectors;

namespace SocCompliance.Standards.Data;

/// <summary>A row's coordinates as given. For a polygon, they are its first impossible vertex, if it has one.</summary>
internal sealed class CoordinateRow(Location location, GivenPlace? given, ParcelSet? parcels) : Row
{
    public override Location Location => location;

    [FromData("the coordinates and their CRS")]
    public string? Given => given is null ? null : $"{Figures.Degrees(given.X)}, {Figures.Degrees(given.Y)} in {given.Crs.Name}";

    [FromData("whether the coordinates can exist in their CRS")]
    public bool IsPossible => given is null || given.Place is not null;

    [FromData("whether the point is outside the parcels, and would be inside with its axes swapped")]
    public bool IsSwapped => parcels is not null && given?.Swapped is { } swapped && parcels.Holding(swapped).Length > 0 && (given.Place is not { } place || parcels.Holding(place).Length == 0);

    public static IEnumerable<CoordinateRow> All(Submission submission) => Enumerable.Concat(
        from layer in submission.Samples?.Rows ?? []
        where layer.GivenPlace is not null
        select new CoordinateRow(new Location(layer.File, layer.RowNumber, layer.Id), layer.GivenPlace, submission.Parcels),
        from row in submission.Observations?.All ?? []
        where row.GivenPlace is not null
        select new CoordinateRow(new Location(row.File, row.RowNumber, row.Id), row.GivenPlace, null)).Concat(
        from parcel in (submission.Parcels?.All ?? []).Concat(submission.Exclusions?.All ?? [])
        where parcel.Shape is not null || parcel.Outline.Impossible is not null
        select new CoordinateRow(new Location(parcel.File, parcel.RowNumber, parcel.Id), parcel.Outline.Impossible, null));
}
