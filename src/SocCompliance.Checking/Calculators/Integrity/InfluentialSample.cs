using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>The validation sample that the R² of a round, or of one of its units or scenarios, owes most to.</summary>
internal sealed class InfluentialSample(Sample sample, Influence influence, double? rSquaredWith) : SampleRow(sample)
{
    [FromData("observed and predicted stocks, for R² with this sample")]
    public double? RSquaredWith => rSquaredWith;

    [FromData("observed and predicted stocks, for R² without this sample")]
    public double RSquaredWithout => influence.RSquaredWithout;

    [FromData("observed stocks, for this sample's share of their variance")]
    public double VariancePercent => 100 * influence.VarianceShare;

    public static IEnumerable<InfluentialSample> In(RoundStudy round)
    {
        foreach (TestedSamples tested in round.AllTested)
        {
            // Where points are averaged into parcels, no one sample stands for a comparison.
            if (
                tested.Comparisons.Count == tested.Complete.Count
                && Influence.OnRSquared(tested.Comparisons) is { } most
            )
                yield return new InfluentialSample(tested.Complete[most.Index], most, tested.Statistics.RSquared);
        }
    }
}
