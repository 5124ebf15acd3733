using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>A round's project scenario, or its baseline, with the rows of all units and folds pooled.</summary>
internal sealed class TestedScenario(Study study, RoundStudy round, TestedSamples tested, Levels levels)
    : TestedFact(study, round, tested, levels)
{
    [FromData("observed stocks with their intervals, for how many lie within")]
    public int? Covered => Tested.Statistics.Intervals == 0 ? null : Tested.Statistics.Covered;

    [FromData("observed stocks with their intervals, for the chance in % that true intervals hold so few")]
    public double? ChancePercent =>
        Covered is { } covered
            ? 100 * Distributions.BinomialLowerTail(covered, Tested.Statistics.Intervals, Levels.Coverage)
            : null;
}
