using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A block that names a site, beside the sample of another site that it shares most ground with.</summary>
internal sealed class SitedBlock(Sample sample, BlockOverlap? overlap) : SampleRow(sample)
{
    [FromData("the most that the block shares with a sample of another site, of the smaller one")]
    public double OtherSitePercent => overlap?.Percent ?? 0;

    [FromData("the other site that the block shares most with")]
    public string? OverlappedSite => overlap?.Sample.Site;

    public static IEnumerable<SitedBlock> All(IReadOnlyList<Sample> samples)
    {
        var named = samples.Only(sample => sample.Site is not null);
        var overlaps = BlockOverlap.Within([named], sample => sample.Site!);
        return named
            .Where(sample => sample.Block is not null)
            .Select(block => new SitedBlock(block, overlaps.GetValueOrDefault(block)));
    }
}
