using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>The calibration and tuning samples of all rounds, and how far each validation sample is from them.</summary>
internal sealed class TrainingData
{
    private readonly NearSample?[] _nearest;
    private readonly Lazy<ILookup<string, Sample>> _byId;

    public TrainingData(IReadOnlyList<Sample> all)
    {
        Samples = all.Only(sample => !sample.IsValidation || (sample.IsTestedAndTrainedOn && sample.Fold is null));
        _byId = new Lazy<ILookup<string, Sample>>(() => Samples.ToLookup(sample => sample.Id));
        var neighbours = new Neighbours(Samples);
        _nearest = new NearSample?[all.Count];
        Metrics.Cores.For(Samples.Count == 0 ? 0 : all.Count, i =>
            _nearest[i] = all[i].IsValidation ? neighbours.Nearest(all[i]) : null
        );
    }

    public IReadOnlyList<Sample> Samples { get; }

    public IEnumerable<Sample> WithId(string id) => _byId.Value[id];

    public NearSample? Nearest(Sample validation) => _nearest[validation.Index];

    public double? LeastDistanceM(IEnumerable<Sample> validation) => NearSample.LeastDistanceM(validation, Nearest);

    public double? DistanceM(Sample validation) => Nearest(validation)?.DistanceM;
}
