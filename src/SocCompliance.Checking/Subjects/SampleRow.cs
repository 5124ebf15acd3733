using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects;

/// <summary>A sample, its layers joined. Stocks are in t C/ha.</summary>
internal class SampleRow(Sample sample) : Row
{
    public override Location Location => new(sample.File, sample.RowNumber, sample.Id);

    [FromData("the sample's id")]
    public string Id => sample.Id;

    [FromData("the sample's round (round)")]
    public string? Round => sample.RoundId;

    [FromData("the sample's role")]
    public string Role =>
        sample.Role switch
        {
            Submissions.Samples.Role.Validation => "validation",
            Submissions.Samples.Role.Tuning => "tuning",
            _ => "calibration",
        };

    [FromData("the sample's fold (fold)")]
    public string? Fold => sample.Fold;

    [FromData("the sample's site (site)")]
    public string? Site => sample.Site;

    [FromData("the sample's modelling unit (unit, or that of its parcel)")]
    public string? Unit => sample.Unit;

    [FromData("the sample's stratum (stratum, or that of its parcel)")]
    public string? Stratum => sample.Stratum;

    [FromData("the sample's scenario")]
    public string Scenario => sample.IsBaseline ? "baseline" : "project";

    [FromData("the day of sampling (date)")]
    public DateOnly? Date => sample.Date;

    [FromData("at least the month of sampling (date)")]
    public DateOnly? DateOrMonth => sample.DateOrMonth;

    [FromData("the sample's coordinates", Unit = "degrees")]
    public double? Longitude => sample.Place?.Longitude;

    [FromData("the sample's coordinates", Unit = "degrees")]
    public double? Latitude => sample.Place?.Latitude;

    [FromData("whether the sample's geometry is a block")]
    public bool IsBlock => sample.Block is not null;

    [FromData("the sample's coordinates and the parcels (files.parcels)")]
    public bool? InParcels => sample.CanBePlacedInParcels ? sample.Holders.Count > 0 : null;

    [FromData("a validation sample just outside the parcels, for its distance to one of its scenario")]
    public double? OutsideM => sample.OutsideM;

    [FromData("the sample's depth (top_cm)")]
    public double? TopCm => sample.TopCm;

    [FromData("the sample's depth (bottom_cm)")]
    public double? BottomCm => sample.BottomCm;

    [FromData("whether the sample's layers adjoin")]
    public bool LayersAdjoin => sample.LayersAdjoin;

    [FromData("whether rock stopped the core (bedrock)")]
    public bool Bedrock => sample.StoppedByBedrock;

    [FromData("the measured stock (observed, or the laboratory columns)", Unit = "t C/ha")]
    public double? Observed => sample.Observed;

    [FromData("the predicted stock (predicted)", Unit = "t C/ha")]
    public double? Predicted => sample.Predicted;

    [FromData("the 90% interval (lower)", Unit = "t C/ha")]
    public double? Lower => sample.Lower;

    [FromData("the 90% interval (upper)", Unit = "t C/ha")]
    public double? Upper => sample.Upper;

    [FromData("the predictive standard deviation (sd)", Unit = "t C/ha")]
    public double? Sd => sample.Sd;

    [FromData("the number of cores (cores)")]
    public double? Cores => sample.Cores;

    [FromData("the auger's diameter (auger_diameter_mm)")]
    public double? AugerDiameterMm => sample.AugerDiameterMm;

    [FromData("the composite's radius (composite_radius_m)")]
    public double? CompositeRadiusM => sample.CompositeRadiusM;

    [FromData("the GNSS accuracy (gnss_accuracy_m)")]
    public double? GnssAccuracyM => sample.GnssAccuracyM;

    [FromData("the laboratory (lab)")]
    public string? Lab => sample.Lab;

    [FromData("the laboratory method (method)")]
    public string? Method => sample.Method;

    [FromData("the laboratory method (method)")]
    public IReadOnlyList<string>? Methods => sample.Methods;

    public Sample Sample => sample;

    protected override Location? LocationOf(string input) =>
        InputColumns.Of(input) is { } column ? sample.OriginOf(column).Locate(sample.Id) : null;
}
