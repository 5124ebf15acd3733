using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Tables;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>A parcel of the project's own land, beside the rest of its stratum and that stratum's control sites.</summary>
internal sealed class LinkedParcel(Parcel parcel, StratumLand land, IEnumerable<Parcel> controlSites, DateOnly? start)
    : ParcelRow(parcel)
{
    private static readonly string[] OfTheLand =
    [
        "land_use",
        "slope_class",
        "texture",
        "soil_group",
        "ecoregion",
        "climate_zone",
    ];

    [FromData("a control site of the parcel's stratum, for the distance to the nearest")]
    public double? ControlKm => StratumLand.NearestKm(Parcel, controlSites);

    [FromData("the columns in which the parcel differs from most of its stratum")]
    public IReadOnlyList<string> UnlikeIn =>
        Array.FindAll(OfTheLand, column =>
            land.Commonest(column, Parcel) is { } usual && usual != Parcel.Cell(Column.Label(column)) as string
        );

    [FromData("the column converted_year and the project's start, for the years between them")]
    public double? YearsSinceConversion => start?.Year - (Parcel.Cell(Column.Number("converted_year")) as double?);
}
