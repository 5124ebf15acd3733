using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>A round, and the validation before it.</summary>
internal sealed class CycleRound(RoundStudy round) : RoundRow(round)
{
    private readonly RoundStudy? _previous = round.Earlier.LastOrDefault(earlier => earlier.Declared.IsValidation);

    [Declared("whether a validation comes before it")]
    public bool FollowsValidation => _previous is not null;

    [Declared("the previous validation's target date (rounds[].targetDate)")]
    public DateOnly? PreviousValidation => _previous?.Declared.TargetDate;
}

/// <summary>The parcels that joined in one year, and the validation samples in them.</summary>
internal sealed class Instance(Location first, int? year, List<Sample> samples) : Row
{
    public override Location Location => first;

    [FromData("the parcels' enrolment year (enrolment_year), or the project's start (project.startDate)")]
    public int? Year => year;

    [FromData("the samples' dates and coordinates, for those taken in the enrolment year")]
    public int? SamplesThatYear => TakenIn(year);

    [FromData("the samples' dates and coordinates, for those taken the year before")]
    public int? SamplesYearBefore => TakenIn(year - 1);

    public static IEnumerable<Instance>? All(Study study)
    {
        if (!study.HasSamples || study.AreaHa is null || study.Rounds.All(round => round.Declared.Purpose is null))
            return null;
        var samples = study
            .Rounds.Where(round => round.Declared.IsValidation)
            .SelectMany(round => round.Validation)
            .ToList();
        return study
            .Parcels.Where(parcel => parcel.Shape is not null)
            .GroupBy(study.EnrolmentYear)
            .OrderBy(cohort => cohort.Key)
            .Select(cohort => new Instance(
                new Location(cohort.First().File, cohort.First().RowNumber, cohort.First().Id),
                cohort.Key,
                samples.FindAll(sample =>
                    sample.Place is null || sample.Holders.Any(parcel => study.EnrolmentYear(parcel) == cohort.Key)
                )
            ));
    }

    /// <summary>Null where none was, and one with no date or place might have been.</summary>
    private int? TakenIn(int? wanted) =>
        samples.Count(sample => sample.Place is not null && sample.DateOrMonth?.Year == wanted) is var count
        && wanted is not null
        && (
            count > 0
            || !samples.Exists(sample =>
                sample.DateOrMonth is null || (sample.Place is null && sample.DateOrMonth.Value.Year == wanted)
            )
        )
            ? count
            : null;
}

/// <summary>A sample in a parcel, with that parcel's enrolment year and the usual one of its stratum.</summary>
internal sealed class EnrolledSample(Sample sample, int? year, int? stratumYear) : SampleRow(sample)
{
    [FromData("the parcel's enrolment year (enrolment_year), or the project's start")]
    public int? EnrolmentYear => year;

    [FromData("the sample's stratum (stratum), for the commonest enrolment year in it")]
    public int? StratumYear => stratumYear;

    public static IEnumerable<EnrolledSample>? All(Study study)
    {
        var placed = study.Samples.Where(sample => sample.Parcel is not null).ToList();
        var years = placed
            .Where(sample => sample.Stratum is not null)
            .GroupBy(sample => sample.Stratum!)
            .ToDictionary(
                stratum => stratum.Key,
                stratum => ProjectFact.Commonest(stratum, sample => study.EnrolmentYear(sample.Parcel!))
            );
        return study.HasSamples
            ? placed.Select(sample => new EnrolledSample(
                sample,
                study.EnrolmentYear(sample.Parcel!),
                sample.Stratum is null ? null : years[sample.Stratum]
            ))
            : null;
    }
}
