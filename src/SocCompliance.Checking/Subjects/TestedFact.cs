using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>A subject on which the model is tested: a round, or one unit or scenario of it. Stocks are in t C/ha.</summary>
internal abstract class TestedFact(Study study, RoundStudy round, TestedSamples tested, Levels levels)
    : StatisticsFact(study, tested.Subject, tested.Statistics, levels)
{
    [Declared("the round's id")]
    public string RoundId => round.Id;

    [Declared("whether it is the first round")]
    public bool IsFirstRound => round.Position == 0;

    [FromData("the samples (files.samples)")]
    public int? TestedRows => Study.HasSamples ? tested.Samples.Count : null;

    [FromData("this subject's validation samples (files.samples)")]
    public IEnumerable<SampleRow>? TestedSamples => Study.HasSamples ? Study.RowsOf(tested.Complete) : null;

    public RoundStudy Round => round;

    protected TestedSamples Tested => tested;
}
