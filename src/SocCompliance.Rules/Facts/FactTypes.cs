using System.Collections.Concurrent;
using System.Reflection;

namespace SocCompliance.Rules.Facts;

/// <summary>Finds the inputs of the classes that stand for facts and rows.</summary>
/// <param name="further">Inputs that a class has beyond its own properties, such as the keys of the entry that it stands for.</param>
internal sealed class FactTypes(Func<Type, IEnumerable<Input>>? further = null)
{
    private static readonly ConcurrentDictionary<Type, Members> OfClasses = new();

    private readonly ConcurrentDictionary<Type, FactType> _known = new();

    public FactType Of(Type type) => _known.GetOrAdd(type, Describe);

    private FactType Describe(Type type)
    {
        Members members = OfClasses.GetOrAdd(type, static owner => new Members(owner.GetProperties()));
        List<Input> inputs =
        [
            .. members.Inputs.Select(property => new PropertyInput(property, Of)),
            .. further?.Invoke(type) ?? [],
        ];
        foreach (PropertyInfo included in members.Included)
            inputs.AddRange(
                Of(included.PropertyType).Inputs.Values.Select(input => input.Within(owner => Part(included, owner)))
            );
        return new FactType(inputs);
    }

    /// <summary>A refusal that surfaces while a part is worked out must reach the user as it is.</summary>
    private static object? Part(PropertyInfo included, object owner) =>
        included.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null);

    private sealed class Members(PropertyInfo[] all)
    {
        public PropertyInfo[] Inputs { get; } =
            Array.FindAll(all, property => Attribute.IsDefined(property, typeof(InputAttribute)));

        public PropertyInfo[] Included { get; } =
            Array.FindAll(all, property => property.IsDefined(typeof(IncludesAttribute)));
    }
}
