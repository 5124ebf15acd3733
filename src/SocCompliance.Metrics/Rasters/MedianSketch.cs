using System.Runtime.CompilerServices;

namespace SocCompliance.Metrics.Rasters;

/// <summary>The median of any number of values that are not negative, to within 0.05%, in a fixed 2 MB.</summary>
internal sealed class MedianSketch
{
    // Positive floats sort as their bits do, so the leading bits are a histogram's bins.
    private const int DroppedBits = 13;

    private readonly long[] _counts = new long[1 << (31 - DroppedBits)];
    private long _total;

    public double? Median
    {
        get
        {
            int bin = 0;
            for (long seen = _counts[0]; 2 * seen < _total; )
                seen += _counts[++bin];
            return _total == 0 ? null : BitConverter.Int32BitsToSingle((bin << DroppedBits) | (1 << (DroppedBits - 1)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> values)
    {
        long[] counts = _counts;
        _total += values.Length;
        foreach (float value in values)
            counts[(BitConverter.SingleToInt32Bits(value) & int.MaxValue) >> DroppedBits]++;
    }
}
