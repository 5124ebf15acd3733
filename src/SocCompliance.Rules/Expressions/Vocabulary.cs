using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Expressions;

/// <summary>The names in reach at one place of a rule: the row's inputs first, then the fact's, then the pack's constants.</summary>
internal sealed record Vocabulary(Type Fact, IReadOnlyDictionary<string, object> Constants)
{
    private static readonly Symbol[] MessageFigures =
    [
        new("Count", InputType.Number, scope => (double)scope.Count),
        new("Total", InputType.Number, scope => (double)scope.Total),
        new("Worst", InputType.Number, scope => scope.Worst),
        new("Details", InputType.Text, scope => scope.Details),
    ];

    public Type? Row { get; init; }

    /// <summary>Whether this is a message, which can also speak of the rows as a whole.</summary>
    public bool InMessage { get; init; }

    public IReadOnlyCollection<string> Names => [.. Row is null ? [] : Input.Of(Row).Keys, .. Input.Of(Fact).Keys, .. Constants.Keys];

    public Symbol? Find(string name)
    {
        if (Row is not null && InMessage && Array.Find(MessageFigures, figure => figure.Name == name) is { } figure)
            return figure;
        if (Row is not null && Input.Of(Row).TryGetValue(name, out var input))
            return new Symbol(input, onRow: true);
        if (Input.Of(Fact).TryGetValue(name, out input))
            return new Symbol(input, onRow: false);
        return Constants.TryGetValue(name, out object? constant)
            ? new Symbol(name, constant is double ? InputType.Number : InputType.List, _ => constant)
            : null;
    }
}
