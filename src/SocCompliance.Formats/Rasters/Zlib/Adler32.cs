using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Formats.Rasters.Zlib;

/// <summary>The checksum that ends a zlib stream (RFC 1950): one plus the sum of the bytes, and the sum of those running sums.</summary>
internal static class Adler32
{
    private const int Modulus = 65521, Lanes = 32;

    // A 16-bit lane holds the sum of this many running sums of bytes: 255 × 22 × 23 / 2 < 65,536.
    private const int StepsAtOnce = 22;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        ulong sum = 1, sumOfSums = 0;
        for (; bytes.Length >= Lanes * StepsAtOnce; bytes = bytes[(Lanes * StepsAtOnce)..])
        {
            Vector256<ushort> even = default, odd = default, evenSums = default, oddSums = default;
            foreach (Vector256<ushort> pairs in MemoryMarshal.Cast<byte, Vector256<ushort>>(bytes)[..StepsAtOnce])
            {
                evenSums += even += pairs & Vector256.Create((ushort)255);
                oddSums += odd += pairs >> 8;
            }

            // The lanes' sums count each byte as if it came first in its step, so its place in the step is taken off.
            Vector256<uint> places = Vector256<uint>.Indices * 4;
            Vector256<uint> byPlace = (Low(even) + Low(odd) + High(even) + High(odd)) * places + Low(odd) + High(even) * 2 + High(odd) * 3;
            sumOfSums = (sumOfSums + sum * Lanes * StepsAtOnce + Vector256.Sum((Low(evenSums) + High(evenSums) + Low(oddSums) + High(oddSums)) * Lanes - byPlace)) % Modulus;
            sum = (sum + Vector256.Sum(Low(even) + High(even) + Low(odd) + High(odd))) % Modulus;
        }

        foreach (byte value in bytes)
            sumOfSums += sum += value;
        return (uint)(sumOfSums % Modulus << 16 | sum % Modulus);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Low(Vector256<ushort> lanes) => lanes.AsUInt32() & Vector256.Create(0xFFFFu);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> High(Vector256<ushort> lanes) => lanes.AsUInt32() >> 16;
}
