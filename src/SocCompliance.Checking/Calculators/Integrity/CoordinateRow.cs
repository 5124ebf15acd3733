using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A row's coordinates as given. For a polygon, they are its first impossible vertex, if it has one.</summary>
internal sealed class CoordinateRow(Location location, GivenPlace? given, ParcelSet? parcels) : Row
{
    public override Location Location => location;

    [FromData("the coordinates and their CRS")]
    public string? Given =>
        given is var (x, y, crs) ? $"{Figures.Degrees(x)}, {Figures.Degrees(y)} in {crs.Name}" : null;

    [FromData("whether the coordinates can exist in their CRS")]
    public bool IsPossible => given is not { Place: null };

    [FromData("the number of parcels that hold the point")]
    public int HoldingParcels => given?.Place is { } place ? parcels?.Holding(place).Length ?? 0 : 0;

    [FromData("the number of parcels that hold the point with its axes swapped")]
    public int HoldingParcelsIfSwapped => given?.Swapped is { } swapped ? parcels?.Holding(swapped).Length ?? 0 : 0;

    [FromData("whether the point is outside the parcels, and would be inside with its axes swapped")]
    public bool IsSwapped => HoldingParcelsIfSwapped > 0 && HoldingParcels == 0;

    [FromData("what is wrong with the block as drawn")]
    public string? BlockFault => given?.Drawn?.Fault;

    public bool IsDrawnAsBlock => given?.Drawn is not null;

    public static IEnumerable<CoordinateRow> All(Submission submission)
    {
        foreach (var layer in submission.Samples?.Rows ?? [])
        {
            if (layer.GivenPlace is { } place)
                yield return new CoordinateRow(
                    layer.OriginOf(MergedTable.PlaceColumn).Locate(layer.Id),
                    place,
                    submission.Parcels
                );
        }

        foreach (var row in (submission.Observations?.All ?? []).Where(row => row.GivenPlace is not null))
            yield return new CoordinateRow(row.OriginOf(MergedTable.PlaceColumn).Locate(row.Id), row.GivenPlace, null);
        foreach (
            var parcel in (submission.Parcels?.All ?? [])
                .Concat(submission.Exclusions?.All ?? [])
                .Where(parcel => parcel.Shape is not null || parcel.Outline.Impossible is not null)
        )
            yield return new CoordinateRow(
                new Location(parcel.File, parcel.RowNumber, parcel.Id),
                parcel.Outline.Impossible,
                null
            );
    }
}
