using SocCompliance.Checking.Calculators.Integrity.Fields;
using SocCompliance.Checking.Calculators.Integrity.Repeats;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A round's rows, looked at for signs that they were chosen, copied or made up.</summary>
internal sealed class DataRound(Study study, RoundStudy round, Levels levels, RepeatFacts repeats, CopiedRows copies)
    : RoundFact(study, round, levels)
{
    [Includes]
    public FieldMeanFacts? FieldMeans { get; } = round.Fields is { } fields ? new FieldMeanFacts(study, fields) : null;

    [Includes]
    public RepeatFacts Repeats => repeats;

    [Includes]
    public CopiedRows Copies => copies;

    [Includes]
    public TrainingErrors Training =>
        field ??= new TrainingErrors(
            ErrorsOf(Round.Samples.Where(sample => !sample.IsValidation)),
            ErrorsOf(Round.Validation)
        );

    [Includes]
    public RoundDates Dates => field ??= new RoundDates(Round);

    [Includes]
    public IntervalWidths Intervals => field ??= new IntervalWidths(Round.Whole.Comparisons, Levels.Coverage);

    [Declared("whether the round has field means")]
    public bool HasFieldMeans => Round.Fields is not null;

    [FromData("the round's validation samples (files.samples)")]
    public IEnumerable<SampleRow> ValidationSamples => Study.RowsOf(Round.Validation);

    [FromData("four or more validation samples with predictions")]
    public IEnumerable<InfluentialSample> InfluentialSamples =>
        InfluentialSample.In(Round).OrderBy(sample => sample.RSquaredWithout).DistinctBy(sample => sample.Sample);

    [FromData("the round's samples, with coordinates")]
    public IEnumerable<PlacedSample> PlacedSamples =>
        Round.Samples.Where(sample => sample.Place is not null).Select(sample => new PlacedSample(sample, Round));

    [FromData("the round's samples that are blocks")]
    public IEnumerable<PlacedSample> Blocks =>
        Round.Samples.Where(sample => sample.Block is not null).Select(sample => new PlacedSample(sample, Round));

    [FromData("observed and predicted stocks, for the highest R² among the round's scenarios")]
    public double? HighestRSquared =>
        new[] { Round.Whole.Statistics.RSquared, Round.Baseline?.Statistics.RSquared }.Max();

    [FromData("observed and predicted stocks, for the share of predictions that equal their observation")]
    public double? CopiedPercent =>
        Descriptive.Mean(
            Round.Validation.Known(sample =>
                sample.Observed - sample.Predicted is { } error ? (Math.Abs(error) < 1e-9 ? 100 : 0) : null
            )
        );

    [Declared("whether the round has a map")]
    public bool HasMap => Round.Map is not null;

    [FromData("a map, for its lowest value", Unit = "t C/ha")]
    public double? LowestPixel => Round.Map?.LowestPixel;

    [FromData("a map, for its highest value", Unit = "t C/ha")]
    public double? HighestPixel => Round.Map?.HighestPixel;

    [FromData("the parcels (files.parcels), for the share of them that the map covers")]
    public double? MapCoveragePercent => Round.Map?.CoveragePercent;

    [FromData("the round's validation samples (files.samples)")]
    public IEnumerable<MappedSample> MappedSamples =>
        Round.Validation.Select(sample => new MappedSample(sample, Round.Map?.ValueAt(sample)));

    [FromData("validation samples, for the share of them on valid pixels")]
    public double? SamplesOnMapPercent =>
        Descriptive.Mean(MappedSamples.Known(sample => sample.MapValue is null ? 0 : 100));

    [FromData("predictions on valid pixels, for their mean absolute difference from the map", Unit = "t C/ha")]
    public double? MeanMapDifference =>
        Descriptive.Mean(MappedSamples.Known(sample => sample.Predicted - sample.MapValue).ConvertAll(Math.Abs));

    [FromData("two or more observed stocks, for their standard deviation", Unit = "t C/ha")]
    public double? ObservedSd => Descriptive.StandardDeviation(Round.Validation.Known(sample => sample.Observed));

    private static List<double> ErrorsOf(IEnumerable<Sample> samples) =>
        samples.Known(sample => sample.Predicted - sample.Observed);
}

internal sealed class MappedSample(Sample sample, double? mapValue) : SampleRow(sample)
{
    [FromData("a valid pixel of the map at most of the samples", Unit = "t C/ha")]
    public double? MapValue => mapValue;
}

/// <summary>A sample with its nearest neighbour of the same round and depth and another id.</summary>
internal sealed class PlacedSample(Sample sample, RoundStudy round) : SampleRow(sample)
{
    [FromData("another sample of the same round and depth, for the distance to the nearest")]
    public double? NearestSampleM => round.NearestAtSameDepth(Sample)?.DistanceM;

    [FromData("the nearest sample of the same round and depth")]
    public string? NearestSample => round.NearestAtSameDepth(Sample)?.Sample.Id;

    [FromData("a block, for the most that it shares with a sample of its round and depth, of the smaller one")]
    public double? SharedPercent => IsBlock ? round.OverlapAtSameDepth(Sample)?.Percent ?? 0 : null;

    [FromData("the sample that the block shares most with")]
    public string? SharedWith => IsBlock ? round.OverlapAtSameDepth(Sample)?.Sample.Id : null;
}
