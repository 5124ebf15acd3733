using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>A sample, with how it stands to the calibration data, the other folds and the other rounds.</summary>
internal class GoldSample(Study study, RoundStudy round, Sample sample) : SampleRow(sample)
{
    [FromData("whether a calibration or tuning sample is the same core")]
    public bool IsInCalibration =>
        study.Training.HasId(Id) && study.Training.WithId(Id).Any(other => other.RoundId == Round || MayBe(other));

    [FromData("the sample's coordinates and those of the calibration samples")]
    public double? NearestCalibrationM => study.Training.DistanceM(Sample);

    [FromData("the nearest calibration or tuning sample")]
    public string? NearestCalibration => study.Training.Nearest(Sample)?.Sample.Id;

    [FromData("the sample's fold and coordinates, and another fold")]
    public double? NearestOtherFoldM => round.Folds?.NearestInOtherFold(Sample)?.DistanceM;

    [FromData("the nearest sample of another fold")]
    public string? NearestOtherFold => round.Folds?.NearestInOtherFold(Sample)?.Sample.Id;

    [FromData("the sample's fold (fold)")]
    public int? FoldsWithItsId => round.Folds?.FoldsWithId(Id) is > 0 and var count ? count : null;

    [FromData("the earlier round that has the same core")]
    public string? EarlierRound => round.Earlier.FirstOrDefault(earlier => earlier.WithId(Id).Any(MayBe))?.Id;

    [FromData("whether another round samples the same site")]
    public bool IsAtRevisitedSite => study.Sites.VisitsInOtherRounds(Sample).Any();

    [FromData("whether an earlier round samples the same site")]
    public bool IsRevisit => study.Sites.PreviousVisit(Sample) is not null;

    [FromData("whether the sample's round is a validation")]
    public bool InValidationRound => round.Declared.IsValidation;

    [FromData("the number of validation samples that other validation rounds have at the same site")]
    public int OtherValidationsAtSite =>
        study
            .Sites.VisitsInOtherRounds(Sample)
            .Count(visit => visit.IsValidation && study.Round(visit.RoundId)!.Declared.IsValidation);

    [FromData("whether another validation round validates at the same site")]
    public bool IsValidatedAgain => InValidationRound && OtherValidationsAtSite > 0;

    [FromData("the date of the site's previous sample (date)")]
    public DateOnly? PreviousVisit => study.Sites.PreviousVisit(Sample)?.DateOrMonth;

    [FromData("the parcel that holds the sample")]
    public string? ParcelId => Sample.Parcel?.Id;

    [FromData("the farm of the parcel that holds the sample")]
    public string? ParcelFarm => Sample.Parcel?.Farm;

    [FromData("whether a parcel, or for farm predictions a parcel with a farm, holds the sample")]
    public bool CanBeAveraged => TestedSamples.AveragedInto(Sample, study.Declaration.Model.PredictionUnit) is not null;

    /// <summary>On another date, an id names another core if that lies elsewhere or each campaign numbers its own.</summary>
    private bool MayBe(Sample sameId)
    {
        bool isOtherDay = Math.Abs(sameId.DateOrMonth?.DayNumber - DateOrMonth?.DayNumber ?? 0) > 0;
        bool isElsewhere =
            Sample.Footprint is { } here && sameId.Footprint?.DistanceM(here) > study.Thresholds.SamePlaceM;
        return !isOtherDay || (!isElsewhere && !study.IdsRestart);
    }
}

/// <summary>A validation sample, beside the samples of earlier verifications that its round may take over.</summary>
internal sealed class ValidationSample(Study study, RoundStudy round, Sample sample, ILookup<string, Sample> verified)
    : GoldSample(study, round, sample)
{
    [FromData("whether an earlier verification has a sample with its id and date")]
    public bool VerifiedWithSameDate => verified[Id].Any(earlier => earlier.Date == Date);

    [FromData("whether an earlier verification has a sample with its id and measured stock")]
    public bool VerifiedWithSameStock =>
        Observed is not null && verified[Id].Any(earlier => earlier.Observed == Observed);

    [FromData("whether a validation round takes it over from an earlier verification")]
    public bool IsTakenOver => VerifiedWithSameDate || VerifiedWithSameStock;

    public static ValidationSample[] All(Study study, RoundStudy round)
    {
        var verified = round
            .Earlier.Where(earlier => round.Declared.IsValidation && earlier.Declared.IsVerification)
            .SelectMany(earlier => earlier.Validation)
            .ToLookup(sample => sample.Id);
        return [.. round.Validation.Select(sample => new ValidationSample(study, round, sample, verified))];
    }
}
