using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects;

/// <summary>What every standard can ask of a round.</summary>
internal abstract class RoundFact(Study study, RoundStudy round) : TestedFact(study, round, round.Whole)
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

    /// <summary>Null where there is no table, which a rule then reports as missing.</summary>
    protected IEnumerable<T>? Rows<T>(IEnumerable<Sample> samples, Func<Sample, T> row) => Study.HasSamples ? samples.Select(row) : null;
}
