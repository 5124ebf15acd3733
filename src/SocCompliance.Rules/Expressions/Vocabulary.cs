using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Expressions;

/// <summary>The names in reach at one place of a rule: the pack's constants first, so that no new input can hide one, then the row's inputs, then the fact's.</summary>
internal sealed record Vocabulary(FactType Fact, IReadOnlyDictionary<string, object> Constants)
{
    private static readonly Symbol[] MessageFigures =
    [
        new("Count", InputType.Number, scope => (double)scope.Count),
        new("Total", InputType.Number, scope => (double)scope.Total),
        new("Worst", InputType.Number, scope => scope.Worst),
        new("Details", InputType.Text, scope => scope.Details),
    ];

    public FactType? Row { get; init; }

    /// <summary>Whether this is a message, which can also speak of the rows as a whole.</summary>
    public bool InMessage { get; init; }

    public IReadOnlyCollection<string> Names =>
        [.. Row is null ? [] : Row.Inputs.Keys, .. Fact.Inputs.Keys, .. Constants.Keys];

    public Symbol? Find(string name)
    {
        if (Row is not null && InMessage && Array.Find(MessageFigures, figure => figure.Name == name) is { } figure)
            return figure;
        if (Constants.TryGetValue(name, out object? constant))
            return new Symbol(name, constant is double ? InputType.Number : InputType.List, _ => constant);
        if (Row is not null && Row.Inputs.TryGetValue(name, out var input))
            return new Symbol(input, onRow: true);
        return Fact.Inputs.TryGetValue(name, out input) ? new Symbol(input, onRow: false) : null;
    }
}
