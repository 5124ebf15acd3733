using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Tables;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>A control site, beside the project's land in the stratum that it stands for.</summary>
/// <param name="site">Its parcel.</param>
/// <param name="land">The stratum's.</param>
/// <param name="start">The project's.</param>
/// <param name="cores">Which rounds cored it, and what the first found there and on that land.</param>
internal sealed class ControlSiteRow(Parcel site, StratumLand land, ControlCores cores, DateOnly? start)
    : ParcelRow(site)
{
    private const string OfStratum = "on every project parcel of the stratum, the column ";

    [FromData("the stratum that the control site stands for (stratum)")]
    public string LinkedStratum => Parcel.Stratum ?? RemeasuredStrata.Unnamed;

    [FromData("project parcels in the control site's stratum (stratum)")]
    public double? DistanceKm => StratumLand.NearestKm(Parcel, land.Parcels);

    [FromData("the samples (files.samples), for the rounds that have none at the control site")]
    public int? RoundsMissed => cores.RoundsMissed(Parcel);

    [FromData("whether only the last round cores the control site")]
    public bool IsNew => cores.IsNew(Parcel);

    [FromData(
        "two or more cores of the first round at the control site and in its stratum, for the test of their carbon"
    )]
    public double? SocPValue =>
        cores.SocDifference(Parcel)?.ChanceOfSoLow(0) is { } below ? 2 * Math.Min(below, 1 - below) : null;

    [FromData(
        "cores of the first round at the control site and in its stratum, for the difference in carbon",
        Unit = "%"
    )]
    public double? SocDifference => cores.SocDifference(Parcel)?.Value;

    [FromData("on the control site and every project parcel of its stratum, the column aspect_deg", Unit = "degrees")]
    public double? AspectGap =>
        (Parcel.Cell(Column.Number("aspect_deg")) as double?) - land.MeanBearing("aspect_deg") is { } turn
            ? Math.Round(Math.Abs(Math.IEEERemainder(turn, 360)), 9)
            : null;

    [FromData(
        "the column converted_year and the project's start, for the years since the later conversion, the site's or the stratum's"
    )]
    public double? YearsSinceEither =>
        start?.Year - new[] { Parcel.Cell(Column.Number("converted_year")) as double?, StratumConvertedYear }.Max();

    [FromData(OfStratum + "converted_year")]
    public double? StratumConvertedYear => land.Mean("converted_year");

    [FromData(OfStratum + "precipitation_mm")]
    public double? StratumPrecipitationMm => land.Mean("precipitation_mm");

    [FromData(OfStratum + "slope_class")]
    public string? StratumSlopeClass => land.Commonest("slope_class", Parcel);

    [FromData(OfStratum + "texture")]
    public string? StratumTexture => land.Commonest("texture", Parcel);

    [FromData(OfStratum + "soil_group")]
    public string? StratumSoilGroup => land.Commonest("soil_group", Parcel);

    [FromData(OfStratum + "tillage")]
    public string? StratumTillage => land.Commonest("tillage", Parcel);

    [FromData(OfStratum + "residue_removal")]
    public string? StratumResidueRemoval => land.Commonest("residue_removal", Parcel);

    [FromData(OfStratum + "crop_group")]
    public string? StratumCropGroup => land.Commonest("crop_group", Parcel);

    [FromData(OfStratum + "manure")]
    public string? StratumManure => land.Commonest("manure", Parcel);

    [FromData(OfStratum + "compost")]
    public string? StratumCompost => land.Commonest("compost", Parcel);

    [FromData(OfStratum + "irrigation")]
    public string? StratumIrrigation => land.Commonest("irrigation", Parcel);

    [FromData(OfStratum + "former_cover")]
    public string? StratumFormerCover => land.Commonest("former_cover", Parcel);

    [FromData(OfStratum + "ecoregion")]
    public string? StratumEcoregion => land.Commonest("ecoregion", Parcel);

    [FromData(OfStratum + "climate_zone")]
    public string? StratumClimateZone => land.Commonest("climate_zone", Parcel);
}
