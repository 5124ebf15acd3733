using CsCheck;

namespace SocCompliance.Tests.Support;

/// <summary>Runs a property on the same cases every time. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    public static void Holds<T>(this Gen<T> cases, Action<T> property, int count = 100)
    {
        for (uint i = 0; i < count; i++)
            cases.Sample(property, seed: new PCG(1, 0x9E3779B97F4A7C15 * (i + 1)).ToString(), iter: 1, threads: 1);
    }
}
