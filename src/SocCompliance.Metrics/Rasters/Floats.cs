using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Metrics.Rasters;

/// <summary>The loops that touch every pixel. Vectors have a fixed width, so sums are the same on every processor.</summary>
internal static class Floats
{
    // Kept from row to row, which spares growing a list for each.
    [ThreadStatic]
    private static List<Run>? _runs;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<float> values)
    {
        var sums = Vector256<double>.Zero;
        int i = 0;
        for (; i <= values.Length - 8; i += 8)
        {
            var (lower, upper) = Vector256.Widen(Vector256.Create(values[i..]));
            sums += lower + upper;
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (; i < values.Length; i++)
            sum += values[i];
        return sum;
    }

    /// <summary>Σ v, Σ v x and Σ v x², where x counts up from the given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Mass, double First, double Second) Moments(ReadOnlySpan<float> values, double x)
    {
        Vector256<double> masses = default,
            firsts = default,
            seconds = default,
            xs = Vector256.Create(0.0, 1, 2, 3) + Vector256.Create(x);
        int i = 0;
        for (; i <= values.Length - 4; i += 4, xs += Vector256.Create(4.0))
        {
            var four = Vector256.WidenLower(Vector128.Create(values[i..]).ToVector256());
            (masses, firsts, seconds) = (masses + four, firsts + four * xs, seconds + four * xs * xs);
        }

        double mass = masses[0] + masses[1] + masses[2] + masses[3],
            first = firsts[0] + firsts[1] + firsts[2] + firsts[3],
            second = seconds[0] + seconds[1] + seconds[2] + seconds[3];
        for (x += i; i < values.Length; i++, x++)
            (mass, first, second) = (mass + values[i], first + values[i] * x, second + values[i] * x * x);
        return (mass, first, second);
    }

    /// <summary>The second span is at least as long as the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        Vector256<float> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default;
        int i = 0;
        for (; i <= first.Length - 32; i += 32)
        {
            ReadOnlySpan<float> a = first.Slice(i, 32),
                b = second.Slice(i, 32);
            s0 += Vector256.Create(a) * Vector256.Create(b);
            s1 += Vector256.Create(a[8..]) * Vector256.Create(b[8..]);
            s2 += Vector256.Create(a[16..]) * Vector256.Create(b[16..]);
            s3 += Vector256.Create(a[24..]) * Vector256.Create(b[24..]);
        }

        double sum = Total(s0 + s1 + (s2 + s3));
        for (; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    /// <summary>Of two rows with two earlier ones, each read once: a·a′, b·b′, and a·b′ + b·a′.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double First, double Second, double Mixed) Dots(
        ReadOnlySpan<float> first,
        ReadOnlySpan<float> second,
        ReadOnlySpan<float> firstEarlier,
        ReadOnlySpan<float> secondEarlier
    )
    {
        Vector256<float> ac = default,
            bd = default,
            mixed = default;
        int i = 0;
        for (; i <= first.Length - 16; i += 16)
        {
            ReadOnlySpan<float> a = first.Slice(i, 16),
                b = second.Slice(i, 16);
            ReadOnlySpan<float> c = firstEarlier.Slice(i, 16),
                d = secondEarlier.Slice(i, 16);
            Vector256<float> a0 = Vector256.Create(a),
                a1 = Vector256.Create(a[8..]);
            Vector256<float> b0 = Vector256.Create(b),
                b1 = Vector256.Create(b[8..]);
            Vector256<float> c0 = Vector256.Create(c),
                c1 = Vector256.Create(c[8..]);
            Vector256<float> d0 = Vector256.Create(d),
                d1 = Vector256.Create(d[8..]);
            ac += a0 * c0 + a1 * c1;
            bd += b0 * d0 + b1 * d1;
            mixed += a0 * d0 + b0 * c0 + (a1 * d1 + b1 * c1);
        }

        var (ofFirst, ofSecond, ofBoth) = (Total(ac), Total(bd), Total(mixed));
        for (int at = i; at < first.Length; at++)
        {
            (ofFirst, ofSecond) = (ofFirst + first[at] * firstEarlier[at], ofSecond + second[at] * secondEarlier[at]);
            ofBoth += first[at] * secondEarlier[at] + second[at] * firstEarlier[at];
        }

        return (ofFirst, ofSecond, ofBoth);
    }

    /// <summary>The runs of values that are not NaN, and the least and greatest of those values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (Run[] Runs, float Least, float Greatest) Valid(ReadOnlySpan<float> row)
    {
        List<Run> runs = _runs ??= [];
        runs.Clear();
        Vector256<float> least = Vector256.Create(float.PositiveInfinity),
            greatest = -least;
        Span<float> padded = stackalloc float[8];
        padded.Fill(float.NaN);
        row[(row.Length & ~7)..].CopyTo(padded);
        for (int i = 0, start = -1; i <= row.Length; i += 8)
        {
            var values = Vector256.Create(i + 8 <= row.Length ? row[i..] : padded);
            var isValid = Vector256.Equals(values, values);
            least = Vector256.ConditionalSelect(Vector256.LessThan(values, least), values, least);
            greatest = Vector256.ConditionalSelect(Vector256.GreaterThan(values, greatest), values, greatest);
            uint mask = isValid.ExtractMostSignificantBits();
            for (int lane = 0; mask != (start < 0 ? 0 : 0xFF) && lane < 8; lane++)
            {
                if ((mask >> lane & 1) == (start < 0 ? 0 : 1))
                    continue;
                if (start >= 0)
                    runs.Add(new Run(start, i + lane));
                start = start < 0 ? i + lane : -1;
            }
        }

        float low = least[0],
            high = greatest[0];
        for (int lane = 1; lane < 8; lane++)
            (low, high) = (Math.Min(low, least[lane]), Math.Max(high, greatest[lane]));
        return (runs.ToArray(), low, high);
    }

    /// <summary>Whether every value is at least the one bound and below the other; NaN is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreAllWithin(ReadOnlySpan<float> values, float least, float limit)
    {
        bool all = true;
        int i = 0;
        for (; i <= values.Length - 8; i += 8)
            all &=
                Vector256.GreaterThanOrEqualAll(Vector256.Create(values[i..]), Vector256.Create(least))
                & Vector256.LessThanAll(Vector256.Create(values[i..]), Vector256.Create(limit));
        for (; i < values.Length; i++)
            all &= values[i] >= least && values[i] < limit;
        return all;
    }

    /// <summary>Copies the values, with NaN for each one that marks no data or is infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CopyBlanking(ReadOnlySpan<float> source, Span<float> target, float noData)
    {
        int i = 0;
        for (; i <= source.Length - 8; i += 8)
        {
            var values = Vector256.Create(source[i..]);
            (
                values
                | Vector256.Equals(values, Vector256.Create(noData))
                | Vector256.Equals(Vector256.Abs(values), Vector256.Create(float.PositiveInfinity))
            ).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
            target[i] = source[i] == noData || float.IsInfinity(source[i]) ? float.NaN : source[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CopyScaled(ReadOnlySpan<float> source, Span<float> target, float factor)
    {
        int i = 0;
        for (; i <= source.Length - 8; i += 8)
            (Vector256.Create(source[i..]) * factor).CopyTo(target[i..]);
        for (; i < source.Length; i++)
            target[i] = source[i] * factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector256<float> lanes) =>
        (double)lanes[0] + lanes[1] + lanes[2] + lanes[3] + lanes[4] + lanes[5] + lanes[6] + lanes[7];
}
