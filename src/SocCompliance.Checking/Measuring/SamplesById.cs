using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>Finds samples by id. Most ids that are asked for are not there, which a set tells at a fraction of a lookup's cost.</summary>
internal sealed class SamplesById(IReadOnlyList<Sample> samples)
{
    private readonly Lazy<HashSet<string>> _ids = new(() => [.. samples.Select(sample => sample.Id)]);
    private readonly Lazy<ILookup<string, Sample>> _samples = new(() => samples.ToLookup(sample => sample.Id));

    public bool Has(string id) => _ids.Value.Contains(id);

    public IEnumerable<Sample> this[string id] => Has(id) ? _samples.Value[id] : [];
}
