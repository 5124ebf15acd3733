using System.Collections;
using System.Reflection;

namespace SocCompliance.Rules.Facts;

/// <summary>A property that carries an <see cref="InputAttribute"/>.</summary>
internal sealed class PropertyInput(PropertyInfo property, Func<Type, FactType> describe) : Input
{
    private InputAttribute? _attribute;

    public override string Name => property.Name;

    public override InputType Type { get; } = TypeOf(property);

    public override string Meaning => Attribute.Meaning;

    public override bool IsFromData => Attribute is FromDataAttribute;

    public override FactType RowType =>
        describe(property.PropertyType.GetElementType() ?? property.PropertyType.GenericTypeArguments[0]);

    public override string? StatedUnit => Attribute.Unit;

    private InputAttribute Attribute => _attribute ??= property.GetCustomAttribute<InputAttribute>()!;

    public override Func<object, double> NumberReader() => PropertyReader.Of(property).Number();

    public override Func<object, bool?> FlagReader() => PropertyReader.Of(property).Flag();

    public override Func<object, IEnumerable?> ObjectReader() => PropertyReader.Of(property).Items();

    private static InputType TypeOf(PropertyInfo property)
    {
        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return type == typeof(double) || type == typeof(int) ? InputType.Number
            : type == typeof(bool) ? InputType.Flag
            : type == typeof(string) ? InputType.Text
            : type == typeof(DateOnly) ? InputType.Date
            : type == typeof(IReadOnlyList<string>) ? InputType.List
            : typeof(IEnumerable<Row>).IsAssignableFrom(type) ? InputType.Rows
            : throw new NotSupportedException(
                $"Rules cannot read {property.DeclaringType}.{property.Name}, which is a {type}."
            );
    }
}
