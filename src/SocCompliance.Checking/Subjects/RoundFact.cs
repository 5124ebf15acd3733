using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects;

/// <summary>What every standard can ask of a round.</summary>
internal class RoundFact(Study study, RoundStudy round, Levels levels) : TestedFact(study, round, round.Whole, levels)
{
    [FromData("the samples (files.samples)")]
    public int? SampleCount => Study.HasSamples ? Round.Samples.Count : null;

    [FromData("the samples (files.samples)")]
    public int? ValidationCount => Study.HasSamples ? Round.Validation.Count : null;

    [FromData("whether any validation sample has a prediction")]
    public bool HasPredictions => Round.HasPredictions;

    [FromData("the samples' dates (date)")]
    public DateOnly? FirstDay => Round.Days is [var first, ..] ? first : null;

    [FromData("the samples' dates (date)")]
    public DateOnly? MedianDay => Round.MedianDay;

    [FromData("the samples' dates (date)")]
    public DateOnly? LastDay => Round.Days is [.., var last] ? last : null;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<SampleRow>? RoundSamples => Study.HasSamples ? Study.RowsOf(Round.Samples) : null;

    [FromData("the coordinates of validation and calibration samples")]
    public double? MinSeparationM => OursOrReported(Round.MinSeparationM, "minSeparationM");

    [FromData("a map with valid pixels in the parcels (rounds[].maps.prediction), for its mean", Unit = "t C/ha")]
    public double? MappedStock => Round.MapStock?.Mean;

    /// <summary>Null where there is no table, which a rule then reports as missing.</summary>
    protected IEnumerable<T>? Rows<T>(IEnumerable<Sample> samples, Func<Sample, T> row) =>
        Study.HasSamples ? samples.Select(row) : null;
}
