using System.Reflection;
using System.Runtime.CompilerServices;

namespace SocCompliance.Rules.Facts;

/// <summary>Reads a property through a delegate, with no boxing and no generated code, which would cost more than most checks take.</summary>
internal static class Getter
{
    /// <summary>The owner is not cast, which would double the cost of a row: a rule's inputs are bound to its fact's type when it loads.</summary>
    public static Func<object, TValue> For<TValue>(PropertyInfo property) =>
        Unsafe.As<Func<object, TValue>>(property.GetMethod!.CreateDelegate(typeof(Func<,>).MakeGenericType(property.DeclaringType!, typeof(TValue))));
}
