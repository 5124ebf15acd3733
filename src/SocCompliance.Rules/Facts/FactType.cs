namespace SocCompliance.Rules.Facts;

/// <summary>What rules can read on one kind of fact or row. Of two inputs with one name, the earlier counts.</summary>
internal sealed class FactType
{
    private readonly Dictionary<string, Input> _inputs = [];

    public FactType(IEnumerable<Input> inputs)
    {
        foreach (Input input in inputs)
            _inputs.TryAdd(input.Name, input);
    }

    public IReadOnlyDictionary<string, Input> Inputs => _inputs;
}
