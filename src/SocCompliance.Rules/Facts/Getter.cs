using System.Reflection;

namespace SocCompliance.Rules.Facts;

/// <summary>Reads a property through a delegate, with no boxing and no generated code, which would cost more than most checks take.</summary>
internal abstract class Getter<TValue>
{
    public static Getter<TValue> For(PropertyInfo property)
    {
        var getter = (Getter<TValue>)Activator.CreateInstance(typeof(Getter<,>).MakeGenericType(property.DeclaringType!, typeof(TValue)))!;
        getter.Bind(property.GetMethod!);
        return getter;
    }

    public abstract TValue Read(object owner);

    protected abstract void Bind(MethodInfo method);
}

internal sealed class Getter<TOwner, TValue> : Getter<TValue>
    where TOwner : class
{
    private Func<TOwner, TValue>? _read;

    public override TValue Read(object owner) => _read!((TOwner)owner);

    protected override void Bind(MethodInfo method) => _read = method.CreateDelegate<Func<TOwner, TValue>>();
}
