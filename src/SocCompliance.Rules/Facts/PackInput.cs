using System.Collections;

namespace SocCompliance.Rules.Facts;

/// <summary>An input that a pack brings into being, such as a key of its schema or a count over a group's rows.</summary>
/// <param name="name">As rules write it.</param>
/// <param name="type">What it holds.</param>
/// <param name="meaning">Completes "Needs …".</param>
/// <param name="read">Gives a double, a bool, a string, a date, a list or rows; or null where it is absent.</param>
internal sealed class PackInput(string name, InputType type, string meaning, Func<object, object?> read) : Input
{
    public override string Name => name;

    public override InputType Type => type;

    public override string Meaning => meaning;

    public bool IsMeasured { get; init; }

    public FactType? Rows { get; init; }

    public string? InUnit { get; init; }

    public override bool IsFromData => IsMeasured;

    public override FactType RowType => Rows!;

    public override string? StatedUnit => InUnit;

    public override Func<object, double> NumberReader() =>
        owner =>
            read(owner) switch
            {
                double number => number,
                DateOnly date => date.DayNumber,
                _ => double.NaN,
            };

    public override Func<object, bool?> FlagReader() => owner => read(owner) as bool?;

    public override Func<object, IEnumerable?> ObjectReader() => owner => read(owner) as IEnumerable;
}
