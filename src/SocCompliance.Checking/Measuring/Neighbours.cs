using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>A sample near another one.</summary>
internal readonly record struct NearSample(Sample Sample, double DistanceM)
{
    public static double? LeastDistanceM(IEnumerable<Sample> samples, Func<Sample, NearSample?> nearest)
    {
        double? least = null;
        foreach (Sample sample in samples)
            least =
                nearest(sample)?.DistanceM is var distance && (least is null || distance < least) ? distance : least;
        return least;
    }
}

/// <summary>Finds the nearest of a set of samples, passing over those with the same label if they have labels.</summary>
internal sealed class Neighbours
{
    private readonly Sample[] _placed;
    private readonly Func<Sample, object>? _label;
    private readonly Dictionary<object, int> _labels;
    private readonly int[] _ownLabels;
    private readonly Lazy<FootprintIndex> _index;

    public Neighbours(IEnumerable<Sample> samples, Func<Sample, object>? label = null)
    {
        (_placed, _label) = ([.. samples.Where(sample => sample.Place is not null)], label);
        _labels = new Dictionary<object, int>(label is null ? 0 : _placed.Length);
        _ownLabels = label is null
            ? []
            : Array.ConvertAll(_placed, sample =>
                _labels.TryAdd(label(sample), _labels.Count) ? _labels.Count - 1 : _labels[label(sample)]
            );
        _index = new Lazy<FootprintIndex>(() =>
            new FootprintIndex(Array.ConvertAll(_placed, sample => sample.Footprint!.Value), _ownLabels)
        );
    }

    public FootprintIndex Index => _index.Value;

    /// <summary>Null where the sample has no place, or no neighbour. Blocks count from their edges.</summary>
    public NearSample? Nearest(Sample to) =>
        to.Footprint is { } footprint && Index.Nearest(footprint, LabelOf(to)) is { } found
            ? new NearSample(_placed[found.Index], found.DistanceM)
            : null;

    /// <summary>For labelled samples: puts each one's nearest at its <see cref="Sample.Index"/>.</summary>
    public void FillNearest(NearSample?[] nearest) =>
        Index.EachNearest(
            (own, found) => nearest[_placed[own].Index] = new NearSample(_placed[found.Index], found.DistanceM)
        );

    /// <summary>Null where the sample shares no ground with any.</summary>
    public BlockOverlap? MostOverlapped(Sample by) =>
        by.Footprint is { } footprint && Index.MostShared(footprint, LabelOf(by)) is var (index, percent)
            ? new BlockOverlap(_placed[index], percent)
            : null;

    public IEnumerable<Sample> Within(Sample of, double distanceM) =>
        of.Footprint is { } footprint ? Index.Within(footprint, distanceM).Select(index => _placed[index]) : [];

    private int LabelOf(Sample sample) =>
        _label is null ? KdTree.NoLabel : _labels.GetValueOrDefault(_label(sample), KdTree.NoLabel);
}
