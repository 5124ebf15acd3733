using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>A sample, with what groups are often formed or counted by.</summary>
internal sealed class GroupedSample(Sample sample) : SampleRow(sample)
{
    [FromData("the parcel that holds the sample (files.parcels)")]
    public string? Parcel => Sample.Parcel?.Id;

    [FromData("the farm of the sample's parcel (farm)")]
    public string? Farm => Sample.Parcel?.Farm;

    [FromData("at least the month of sampling (date)")]
    public int? Year => Sample.DateOrMonth?.Year;

    [FromData("the observed and the predicted stock (observed, predicted)", Unit = "t C/ha")]
    public double? Error => Sample.Predicted - Sample.Observed;

    [FromData("the observed stock and its prediction interval (observed, lower, upper)")]
    public bool? IsCovered =>
        Observed is { } observed ? new Comparison(observed, Predicted, Lower, Upper).IsCovered : null;

    /// <summary>A calibration sample that names no round serves them all.</summary>
    public bool IsInEveryRound => Sample.RoundId is null && !Sample.IsValidation;
}

/// <summary>A parcel, with what groups are often formed or summed by.</summary>
internal sealed class GroupedParcel(Study study, Parcel parcel) : ParcelRow(parcel)
{
    [FromData("the parcel's stratum (stratum)")]
    public string? Stratum => Parcel.Stratum;

    [FromData("the parcel's farm (farm)")]
    public string? Farm => Parcel.Farm;

    [FromData("the parcel's scenario")]
    public string Scenario => Parcel.IsBaseline ? "baseline" : "project";

    [FromData("the year of enrolment (enrolment_year), or the project's start")]
    public int? EnrolmentYear => study.EnrolmentYear(Parcel);

    [FromData("the parcel's boundary as a polygon, for its area")]
    public double? ParcelHa => Parcel.Shape is null ? null : study.AreaOf(new ParcelGroup([Parcel]));
}
