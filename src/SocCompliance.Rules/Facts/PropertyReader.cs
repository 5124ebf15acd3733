using System.Collections;
using System.Reflection;

namespace SocCompliance.Rules.Facts;

/// <summary>Reads a property through a delegate. Reflection would box every row's value, and generated code is slow to start.</summary>
internal abstract class PropertyReader
{
    public static PropertyReader Of(PropertyInfo property) =>
        (PropertyReader)
            Activator.CreateInstance(typeof(OfOwner<>).MakeGenericType(property.DeclaringType!), property.GetMethod)!;

    /// <summary>A date reads as its day number, and an absent value as NaN.</summary>
    public abstract Func<object, double> Number();

    public abstract Func<object, bool?> Flag();

    public abstract Func<object, IEnumerable?> Items();

    private sealed class OfOwner<TOwner>(MethodInfo getter) : PropertyReader
        where TOwner : class
    {
        public override Func<object, double> Number() =>
            Typed() switch
            {
                Func<TOwner, double> get => owner => get((TOwner)owner),
                Func<TOwner, double?> get => owner => get((TOwner)owner) ?? double.NaN,
                Func<TOwner, int> get => owner => get((TOwner)owner),
                Func<TOwner, int?> get => owner => get((TOwner)owner) ?? double.NaN,
                Func<TOwner, DateOnly> get => owner => get((TOwner)owner).DayNumber,
                Func<TOwner, DateOnly?> get => owner => get((TOwner)owner)?.DayNumber ?? double.NaN,
                _ => throw new NotSupportedException($"{getter.Name} gives no number."),
            };

        public override Func<object, bool?> Flag() =>
            Typed() switch
            {
                Func<TOwner, bool> get => owner => get((TOwner)owner),
                Func<TOwner, bool?> get => owner => get((TOwner)owner),
                _ => throw new NotSupportedException($"{getter.Name} gives no flag."),
            };

        public override Func<object, IEnumerable?> Items()
        {
            var get = getter.CreateDelegate<Func<TOwner, IEnumerable?>>();
            return owner => get((TOwner)owner);
        }

        private Delegate Typed() =>
            getter.CreateDelegate(typeof(Func<,>).MakeGenericType(typeof(TOwner), getter.ReturnType));
    }
}
