using System.Collections;
using System.Runtime.CompilerServices;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Expressions;

/// <summary>A name that an expression can use: an input, a constant of the pack, or a figure of a message.</summary>
internal sealed class Symbol
{
    private readonly Input? _input;
    private readonly bool _onRow;
    private readonly Func<Scope, object?>? _other;

    public Symbol(Input input, bool onRow) => (Name, Type, _input, _onRow) = (input.Name, input.Type, input, onRow);

    public Symbol(string name, InputType type, Func<Scope, object?> read) => (Name, Type, _other) = (name, type, read);

    public string Name { get; }

    public InputType Type { get; }

    public bool IsInput => _input is not null;

    public bool IsFromData => _input?.IsFromData == true;

    public string Meaning => _input?.Meaning ?? Name;

    /// <summary>NaN and infinity count as absent.</summary>
    public Func<Scope, double> Number()
    {
        Func<object, double>? read = null;
        return scope =>
        {
            double value = Owner(scope) is { } owner
                ? Read(scope, read ??= _input!.NumberReader(), owner)
                : StandIn(scope) switch
                {
                    double number => number,
                    DateOnly date => date.DayNumber,
                    _ => double.NaN,
                };
            return double.IsFinite(value) ? value : NoteAbsent(scope, double.NaN);
        };
    }

    public Func<Scope, bool?> Flag()
    {
        Func<object, bool?>? read = null;
        return scope =>
            (
                _onRow && scope.Row is { } row
                    ? (read ??= _input!.FlagReader())(row)
                    : FlagOfSubject(scope, read ??= _input?.FlagReader())
            ) ?? NoFlag(scope);
    }

    /// <summary>Text, a list or rows.</summary>
    public Func<Scope, T?> Object<T>()
        where T : class
    {
        Func<object, IEnumerable?>? read = null;
        return scope =>
            (T?)(Owner(scope) is { } owner ? Read(scope, read ??= _input!.ObjectReader(), owner) : StandIn(scope))
            ?? NoteAbsent<T?>(scope, null);
    }

    /// <summary>The same as <see cref="Object"/>, without the cost of a generic cast on every row.</summary>
    public Func<Scope, string?> Text()
    {
        Func<object, IEnumerable?>? read = null;
        return scope =>
            (string?)(
                _onRow && scope.Row is { } row ? (read ??= _input!.ObjectReader())(row)
                : Owner(scope) is { } owner ? Read(scope, read ??= _input!.ObjectReader(), owner)
                : StandIn(scope)
            ) ?? NoteAbsent<string?>(scope, null);
    }

    // These two keep generic code, which starts unoptimised, off the path of every row.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool? FlagOfSubject(Scope scope, Func<object, bool?>? read) =>
        Owner(scope) is { } owner ? Read(scope, read!, owner) : (bool?)StandIn(scope);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool? NoFlag(Scope scope) => NoteAbsent<bool?>(scope, null);

    private T Read<T>(Scope scope, Func<object, T> read, object owner) =>
        _onRow || scope.Row is null
            ? read(owner)
            : (T)(scope.OfSubject.TryGetValue(this, out object? known) ? known : scope.OfSubject[this] = read(owner))!;

    private object? Owner(Scope scope) =>
        _input is null ? null
        : _onRow ? scope.Row
        : scope.Fact;

    private object? StandIn(Scope scope) => _other is null ? scope.Example?.GetValueOrDefault(Name) : _other(scope);

    private T NoteAbsent<T>(Scope scope, T unknown)
    {
        if (!scope.IsProbing)
            scope.Absent.Add(Meaning);
        return unknown;
    }
}
