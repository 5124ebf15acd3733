namespace SocCompliance.Checking.Results;

/// <summary>A figure that we computed: one number, or a list with null where an entry is undefined.</summary>
internal sealed record Metric(double? Value, IReadOnlyList<double?>? List = null)
{
    /// <summary>Worked out only when a reported figure is wrong.</summary>
    public Func<IEnumerable<Slip>>? Slips { get; init; }

    /// <summary>Set where ours is only arithmetic on the developer's own results, such as their field means.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>Another value that the pack lets a report give under this name.</summary>
    public double? Alternative { get; init; }

    /// <summary>How far the pack lets a reported figure lie from ours, where it says.</summary>
    public double? WithinPercent { get; init; }

    /// <summary>Set where the pack does not hold a reported figure to ours.</summary>
    public bool IsIndicative { get; init; }

    /// <summary>The side of ours, <c>lower</c> or <c>higher</c>, on which a reported figure asks for less and so may lie.</summary>
    public string? CautiousSide { get; init; }
}

/// <summary>A metric under its subject and name, as a report lists it.</summary>
internal sealed record Figure(string Subject, string Name, Metric Metric)
{
    /// <summary>What is undefined is never listed.</summary>
    public bool IsDefined => Metric.Value is not null || Metric.List is not null;

    public static Figure Of(string subject, string name, double? value, Func<IEnumerable<Slip>>? slips = null) =>
        new(subject, name, new Metric(Finite(value)) { Slips = slips });

    public static Figure OfList(string subject, string name, IEnumerable<double?> values) =>
        new(subject, name, new Metric(null, [.. values.Select(Finite)]));

    /// <summary>Adding 0 turns −0 into 0.</summary>
    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number + 0 : null;

    public Figure Declared(bool isDeclared = true) => this with { Metric = Metric with { IsDeclared = isDeclared } };
}
