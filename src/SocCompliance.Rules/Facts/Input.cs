using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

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

/// <summary>A property that rules can read, found on a fact, on a row, or on something that either includes.</summary>
internal sealed class Input
{
    private static readonly ConcurrentDictionary<Type, Dictionary<string, Input>> Catalogues = new();

    private readonly PropertyInfo _property;
    private readonly PropertyInfo[] _path;
    private InputAttribute? _attribute;

    private Input(PropertyInfo property, PropertyInfo[] path)
    {
        (_property, _path) = (property, path);
        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        Type = type == typeof(double) || type == typeof(int) ? InputType.Number
            : type == typeof(bool) ? InputType.Flag
            : type == typeof(string) ? InputType.Text
            : type == typeof(DateOnly) ? InputType.Date
            : type == typeof(IReadOnlyList<string>) ? InputType.List
            : typeof(IEnumerable<Row>).IsAssignableFrom(type) ? InputType.Rows
            : throw new NotSupportedException($"Rules cannot read {property.DeclaringType}.{property.Name}, which is a {type}.");
    }

    public string Name => _property.Name;

    public InputType Type { get; }

    public string Meaning => Attribute.Meaning;

    public string? Unit => Type == InputType.Number ? Attribute.Unit ?? Array.Find(UnitEndings, unit => Name.EndsWith(unit.Ending, StringComparison.Ordinal)).Unit : null;

    public bool IsFromData => Attribute is FromDataAttribute;

    /// <summary>The type of each row, for <see cref="InputType.Rows"/>.</summary>
    public Type RowType => _property.PropertyType.GetElementType() ?? _property.PropertyType.GenericTypeArguments[0];

    private static (string Ending, string Unit)[] UnitEndings =>
        [("TCO2e", "t CO₂e"), ("TC", "t C"), ("Percent", "%"), ("Ha", "ha"), ("Km", "km"), ("Cm3", "cm³"), ("Cm", "cm"), ("Mm", "mm"), ("M", "m"), ("G", "g"), ("Days", "days")];

    private InputAttribute Attribute => _attribute ??= _property.GetCustomAttribute<InputAttribute>()!;

    /// <summary>Every input of a fact or row type, by name.</summary>
    public static IReadOnlyDictionary<string, Input> Of(Type type) => Catalogues.GetOrAdd(type, Catalogue);

    /// <summary>Reads a number, or a date as its day number. NaN stands for absent.</summary>
    public Func<object, double> NumberReader()
    {
        Type type = _property.PropertyType;
        return type == typeof(double) ? Reader(double.NaN)
            : type == typeof(double?) ? Reader<double?, double>(value => value ?? double.NaN, double.NaN)
            : type == typeof(int) ? Reader<int, double>(value => value, double.NaN)
            : type == typeof(int?) ? Reader<int?, double>(value => value ?? double.NaN, double.NaN)
            : type == typeof(DateOnly) ? Reader<DateOnly, double>(value => value.DayNumber, double.NaN)
            : Reader<DateOnly?, double>(value => value?.DayNumber ?? double.NaN, double.NaN);
    }

    public Func<object, bool?> FlagReader() =>
        _property.PropertyType == typeof(bool) ? Reader<bool, bool?>(value => value, null) : Reader<bool?>(null);

    /// <summary>Reads text, a list or rows.</summary>
    public Func<object, IEnumerable?> ObjectReader() => Reader<IEnumerable?>(null);

    private static Dictionary<string, Input> Catalogue(Type type)
    {
        var inputs = new Dictionary<string, Input>();
        var properties = type.GetProperties();
        foreach (var property in properties.Where(property => System.Attribute.IsDefined(property, typeof(InputAttribute))))
            inputs[property.Name] = new Input(property, []);
        foreach (var included in properties.Where(property => property.IsDefined(typeof(IncludesAttribute))))
        {
            foreach (var input in Of(included.PropertyType).Values)
                inputs.TryAdd(input.Name, new Input(input._property, [included, .. input._path]));
        }

        return inputs;
    }

    private Func<object, TResult> Reader<TValue, TResult>(Func<TValue, TResult> convert, TResult absent)
    {
        var get = Getter.For<TValue>(_property);
        return AlongPath(owner => convert(get(owner)), absent);
    }

    private Func<object, TValue> Reader<TValue>(TValue absent) => AlongPath(Getter.For<TValue>(_property), absent);

    private Func<object, TResult> AlongPath<TResult>(Func<object, TResult> read, TResult absent)
    {
        foreach (PropertyInfo included in Enumerable.Reverse(_path))
        {
            Func<object, object?> step = Getter.For<object?>(included);
            Func<object, TResult> next = read;
            read = owner => step(owner) is { } inner ? next(inner) : absent;
        }

        return read;
    }
}
