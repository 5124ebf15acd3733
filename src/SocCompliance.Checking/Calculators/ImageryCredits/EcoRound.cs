using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>A monitoring round, with its samples, imagery and map.</summary>
internal sealed class EcoRound(Study study, RoundStudy round, Levels levels) : RoundFact(study, round, levels)
{
    private readonly HashSet<string> _trainingIds =
    [
        .. round.Samples.Where(sample => !sample.IsValidation).Select(sample => sample.Id),
    ];

    [Declared("the previous round's target date (rounds[].targetDate)")]
    public DateOnly? PreviousDate => Round.Earlier.LastOrDefault()?.Declared.TargetDate;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<EcoSample>? Samples =>
        Rows(Round.Samples, sample => new EcoSample(sample, Study.Submission.Exclusions, _trainingIds));

    [FromData("the strata of the round's samples (stratum)")]
    public IReadOnlyList<string>? Strata => StrataOf(Round);

    [FromData("the strata of the previous round's samples (stratum)")]
    public IReadOnlyList<string>? PreviousStrata =>
        Round.Earlier.LastOrDefault() is { } previous ? StrataOf(previous) : null;

    [FromData("the strata of both rounds' samples (stratum), for the number that only one has")]
    public int? ChangedStrata =>
        (Strata, PreviousStrata) is ({ } own, { } previous)
            ? own.Except(previous).Count() + previous.Except(own).Count()
            : null;

    [FromData("sites that an earlier round cored too, for how much deeper they are cored on average")]
    public double? DeeperCm =>
        Descriptive.Mean(
            Round.Samples.Known(sample =>
                Round.IsFromAnotherTime(sample) ? null : sample.BottomCm - Study.Sites.PreviousVisit(sample)?.BottomCm
            )
        );

    [Declared("the round's map (rounds[].maps.prediction)")]
    public string? MapFile => Round.Map?.File.Path;

    [FromData("valid pixels in the parcels, for the total stock in t C", Unit = "t C")]
    public double? TotalStock => Round.MapStock?.Total;

    [FromData("the parcels (files.parcels)")]
    public IEnumerable<PixelPatch>? MapPixels =>
        Round.Map is { } map && Study.AreaHa is not null
            ? PixelPatch.Of(
                map,
                (map.Valid.Except(map.Overlay.Touched(new ParcelGroup(Study.Parcels))), "wholly outside the parcels")
            )
            : null;

    private static List<string>? StrataOf(RoundStudy round) =>
        round
            .Samples.Select(sample => sample.Stratum)
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList()
            is { Count: > 0 } strata
            ? strata
            : null;
}

internal sealed class EcoSample(Sample sample, ParcelSet? exclusions, HashSet<string> trainingIds) : SampleRow(sample)
{
    [FromData("the sample's coordinates, for the number of exclusions that hold it")]
    public int? ExclusionsHere => Sample.Place is { } place ? exclusions?.Holding(place).Length ?? 0 : null;

    [FromData("whether a training table holds it")]
    public bool IsInTrainingTable => Sample.IsTestedAndTrainedOn;

    [FromData("whether a training sample of the round has its id")]
    public bool HasTrainingId => trainingIds.Contains(Id);

    [FromData("whether the round's training data have its id")]
    public bool IsInTraining => IsInTrainingTable || HasTrainingId;
}
