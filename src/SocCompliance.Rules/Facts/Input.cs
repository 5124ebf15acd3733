using System.Collections;

namespace SocCompliance.Rules.Facts;

internal enum InputType
{
    Number,
    Flag,
    Text,
    Date,
    List,
    Rows,
}

/// <summary>Something that rules can read from a fact or a row. Its readers are made only when a rule first runs.</summary>
internal abstract class Input
{
    private static readonly (string Ending, string Unit)[] UnitEndings =
    [
        ("TCO2e", "t CO₂e"),
        ("TC", "t C"),
        ("Percent", "%"),
        ("Ha", "ha"),
        ("Km", "km"),
        ("Cm3", "cm³"),
        ("Cm", "cm"),
        ("Mm", "mm"),
        ("M", "m"),
        ("G", "g"),
        ("Days", "days"),
    ];

    public abstract string Name { get; }

    public abstract InputType Type { get; }

    /// <summary>Completes "Needs …" when the value is absent.</summary>
    public abstract string Meaning { get; }

    public abstract bool IsFromData { get; }

    /// <summary>What each row offers, for <see cref="InputType.Rows"/>.</summary>
    public abstract FactType RowType { get; }

    /// <summary>Needed only where the name does not end in it.</summary>
    public abstract string? StatedUnit { get; }

    public string? Unit =>
        Type != InputType.Number
            ? null
            : StatedUnit ?? Array.Find(UnitEndings, unit => Name.EndsWith(unit.Ending, StringComparison.Ordinal)).Unit;

    /// <summary>Reads a number, or a date as its day number. NaN stands for absent.</summary>
    public abstract Func<object, double> NumberReader();

    public abstract Func<object, bool?> FlagReader();

    /// <summary>Reads text, a list or rows.</summary>
    public abstract Func<object, IEnumerable?> ObjectReader();

    /// <summary>The same input, on something that holds this one's owner. It is absent where the part is.</summary>
    public Input Within(Func<object, object?> partOf) => new InputOfPart(this, partOf);

    private sealed class InputOfPart(Input input, Func<object, object?> partOf) : Input
    {
        public override string Name => input.Name;

        public override InputType Type => input.Type;

        public override string Meaning => input.Meaning;

        public override bool IsFromData => input.IsFromData;

        public override FactType RowType => input.RowType;

        public override string? StatedUnit => input.StatedUnit;

        public override Func<object, double> NumberReader()
        {
            Func<object, double> read = input.NumberReader();
            return owner => partOf(owner) is { } part ? read(part) : double.NaN;
        }

        public override Func<object, bool?> FlagReader()
        {
            Func<object, bool?> read = input.FlagReader();
            return owner => partOf(owner) is { } part ? read(part) : null;
        }

        public override Func<object, IEnumerable?> ObjectReader()
        {
            Func<object, IEnumerable?> read = input.ObjectReader();
            return owner => partOf(owner) is { } part ? read(part) : null;
        }
    }
}
