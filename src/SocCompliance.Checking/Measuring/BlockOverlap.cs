using SocCompliance.Metrics;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>The sample that a block shares most ground with, and how much of the smaller one that is.</summary>
internal sealed record BlockOverlap(Sample Sample, double Percent)
{
    /// <summary>For each block that shares ground with a sample of its own group and another label.</summary>
    public static IReadOnlyDictionary<Sample, BlockOverlap> Within(
        IEnumerable<IEnumerable<Sample>> groups,
        Func<Sample, object> label
    )
    {
        var overlaps = new Dictionary<Sample, BlockOverlap>();
        foreach (IEnumerable<Sample> group in groups)
        {
            var neighbours = new Neighbours(group, label);
            Sample[] blocks = [.. group.Where(sample => sample.Block is not null)];
            foreach (var (block, overlap) in blocks.Zip(Cores.Map(blocks, neighbours.MostOverlapped)))
            {
                if (overlap is not null)
                    overlaps[block] = overlap;
            }
        }

        return overlaps;
    }
}
