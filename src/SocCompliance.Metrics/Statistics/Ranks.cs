using System.Runtime.CompilerServices;

namespace SocCompliance.Metrics.Statistics;

/// <summary>
/// Sorts by numbers, a byte of their bits at a time. The framework's sort of doubles starts unoptimised in every process, and
/// took a tenth of a large check.
/// </summary>
internal static class Ranks
{
    /// <summary>The positions of the keys, least first.</summary>
    public static int[] Of(double[] keys)
    {
        int[] order = new int[keys.Length],
            next = new int[keys.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        int[] starts = new int[257];
        for (int shift = 0; shift < 64 && keys.Length > 1; shift += 8)
        {
            Array.Clear(starts);
            foreach (double key in keys)
                starts[Digit(key, shift) + 1]++;
            for (int digit = 1; digit < starts.Length; digit++)
                starts[digit] += starts[digit - 1];
            foreach (int position in order)
                next[starts[Digit(keys[position], shift)]++] = position;
            (order, next) = (next, order);
        }

        return order;
    }

    public static T[] Arrange<T>(T[] items, int[] order)
    {
        var arranged = new T[order.Length];
        for (int i = 0; i < order.Length; i++)
            arranged[i] = items[order[i]];
        return arranged;
    }

    /// <summary>The items by a key, and those with equal keys by the comparison.</summary>
    public static T[] Sort<T>(T[] items, Func<T, double> key, Comparison<T> ties)
    {
        double[] keys = new double[items.Length];
        for (int i = 0; i < items.Length; i++)
            keys[i] = key(items[i]);
        int[] order = Of(keys);
        T[] sorted = Arrange(items, order);
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && keys[order[end]] == keys[order[start]])
                end++;
            if (end - start > 1)
                sorted.AsSpan(start, end - start).Sort(ties);
        }

        return sorted;
    }

    /// <summary>With the sign flipped, and all bits of a negative number, the bits sort as the numbers do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Digit(double key, int shift) =>
        BitConverter.DoubleToInt64Bits(key + 0.0) is var bits
            ? (int)((bits ^ ((bits >> 63) | long.MinValue)) >> shift) & 255
            : 0;
}
