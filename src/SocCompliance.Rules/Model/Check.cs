using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Model;

/// <summary>An expression that is true, false or unknown.</summary>
internal sealed class Test(Formula formula, Lazy<Func<Scope, bool?>> evaluate)
{
    public string Source => formula.Source;

    public IReadOnlyList<Symbol> Symbols => formula.Symbols;

    /// <summary>Its result, if it reads no input and so is the same for every submission.</summary>
    public bool? Fixed => Symbols.Any(symbol => symbol.IsInput) ? null : evaluate.Value(new Scope());

    public IReadOnlyList<Branch> Branches() => formula.Branches();

    public bool? Evaluate(Scope scope)
    {
        bool? result = evaluate.Value(scope);
        return scope.Intercept is null ? result : scope.Intercept(this, result);
    }

    /// <summary>An example takes a condition to hold unless it names the condition's first input.</summary>
    public bool IsAssumedIn(Scope scope) =>
        scope.Example is { } example
        && !(Symbols.FirstOrDefault(symbol => symbol.IsInput) is { } first && example.ContainsKey(first.Name));

    /// <summary>An example leaves out a requirement none of whose inputs it names.</summary>
    public bool IsLeftOutOf(Scope scope) =>
        scope.Example is { } example && !Symbols.Any(symbol => example.ContainsKey(symbol.Name));
}

/// <summary>Limits a rule, and gives the reason where it does not apply.</summary>
internal sealed record Condition(Test Test, Template? Otherwise)
{
    /// <summary>The file at whose top it stands, if it is not the rule's own.</summary>
    public string? HeadsFile { get; init; }
}

/// <summary>One requirement of a rule, on the subject or on each of its rows.</summary>
internal sealed record Check(Test Require)
{
    /// <summary>Leaves this requirement out where it is false; the rule's others still count.</summary>
    public Test? If { get; init; }

    public RowSet? Each { get; init; }

    public Template? Met { get; init; }

    /// <summary>Absent where the test can only be met or lack an input.</summary>
    public Template? Unmet { get; init; }

    /// <summary>The names that its test reads, with that of its rows.</summary>
    public IEnumerable<string> Names =>
        Require.Symbols.Append(Each?.Symbol).OfType<Symbol>().Select(symbol => symbol.Name);

    public bool ReadsData => Each?.Symbol.IsFromData == true || Require.Symbols.Any(symbol => symbol.IsFromData);
}

/// <summary>The rows that a requirement tests.</summary>
internal sealed record RowSet(Symbol Symbol)
{
    public Func<Scope, IEnumerable<Row>?> Read { get; } = Symbol.Object<IEnumerable<Row>>();

    public Test? Where { get; init; }

    /// <summary>Why the requirement does not apply where there is no row. Without it, no rows is an absent input.</summary>
    public Template? None { get; init; }

    /// <summary>Puts the offenders in order, worst first.</summary>
    public Lazy<Func<Scope, double>>? Rank { get; init; }

    public bool HighestIsWorst { get; init; }

    /// <summary>What is wrong with one row.</summary>
    public Template? Detail { get; init; }
}
