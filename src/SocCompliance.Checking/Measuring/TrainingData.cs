using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>The calibration and tuning samples of all rounds, and how far each validation sample is from them.</summary>
internal sealed class TrainingData
{
    private readonly NearSample?[] _nearest;
    private readonly SamplesById _byId;

    public TrainingData(IReadOnlyList<Sample> all)
    {
        Samples = all.Only(sample => !sample.IsValidation || (sample.IsTestedAndTrainedOn && sample.Fold is null));
        _byId = new SamplesById(Samples);
        var neighbours = new Neighbours(Samples);
        _nearest = new NearSample?[all.Count];
        Metrics.Cores.For(Samples.Count == 0 ? 0 : all.Count, i =>
            _nearest[i] = all[i].IsValidation ? neighbours.Nearest(all[i]) : null
        );
    }

    public IReadOnlyList<Sample> Samples { get; }

    public bool HasId(string id) => _byId.Has(id);

    public IEnumerable<Sample> WithId(string id) => _byId[id];

    public NearSample? Nearest(Sample validation) => _nearest[validation.Index];

    public double? LeastDistanceM(IEnumerable<Sample> validation) => NearSample.LeastDistanceM(validation, Nearest);

    public double? DistanceM(Sample validation) => Nearest(validation)?.DistanceM;
}
