using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SocCompliance.Metrics.Rasters;

namespace SocCompliance.Formats.Rasters;

/// <summary>How an image stores its numbers, and how one unpacked row of a block becomes floats.</summary>
/// <param name="Bits">Of one sample.</param>
/// <param name="Format">1 for unsigned, 2 for signed, 3 for floating point.</param>
/// <param name="Stride">The samples of each pixel in a block.</param>
/// <param name="Predictor">1 for none, 2 for differences, 3 for differences of a float's bytes.</param>
/// <param name="IsBigEndian">The file's byte order.</param>
internal sealed record TiffSamples(int Bits, int Format, int Stride, int Predictor, bool IsBigEndian)
{
    public bool IsSupported =>
        Predictor is >= 1 and <= 3
        && (
            Format == 3
                ? Bits is 16 or 32 or 64
                : Format is 1 or 2 && Predictor != 3 && (Bits is 8 or 16 or 32 or 64 || (Bits == 1 && Stride == 1))
        );

    public string Name =>
        $"{Bits}-bit {Format switch { 1 => "unsigned integers", 2 => "integers", 3 => "floats", _ => "complex or untyped numbers" }}";

    public long RowBytes(long pixels) => (pixels * Stride * Bits + 7) / 8;

    /// <summary>The row is changed in place. A value that marks no data becomes NaN.</summary>
    public void Decode(Span<byte> row, int sample, double noData, Span<float> target)
    {
        Restore(row);
        switch ((Format, Bits))
        {
            case (3, 32) when Stride == 1:
                Floats.CopyBlanking(MemoryMarshal.Cast<byte, float>(row)[..target.Length], target, (float)noData);
                break;
            case (3, 32):
                Convert<float>(row, sample, (float)noData, target);
                break;
            case (3, 64):
                Convert<double>(row, sample, noData, target);
                break;
            case (3, 16):
                Convert<Half>(row, sample, (double)(Half)noData, target);
                break;
            case (1, 8):
                Convert<byte>(row, sample, noData, target);
                break;
            case (1, 16):
                Convert<ushort>(row, sample, noData, target);
                break;
            case (1, 32):
                Convert<uint>(row, sample, noData, target);
                break;
            case (1, 64):
                Convert<ulong>(row, sample, noData, target);
                break;
            case (2, 8):
                Convert<sbyte>(row, sample, noData, target);
                break;
            case (2, 16):
                Convert<short>(row, sample, noData, target);
                break;
            case (2, 32):
                Convert<int>(row, sample, noData, target);
                break;
            case (2, 64):
                Convert<long>(row, sample, noData, target);
                break;
            default:
                for (int i = 0; i < target.Length; i++)
                    target[i] = (row[i >> 3] >> (7 - (i & 7))) & 1;
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddUp<T>(Span<byte> row, int stride)
        where T : struct, IBinaryInteger<T>
    {
        Span<T> values = MemoryMarshal.Cast<byte, T>(row);
        for (int i = stride; i < values.Length; i++)
            values[i] += values[i - stride];
    }

    /// <summary>Undoes the byte order and the predictor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Restore(Span<byte> row)
    {
        int size = Bits / 8;
        if (Predictor == 3)
        {
            // The row holds every sample's highest byte, then every sample's next, and so on.
            AddUp<byte>(row, Stride);
            byte[] planes = System.Buffers.ArrayPool<byte>.Shared.Rent(row.Length);
            row.CopyTo(planes);
            for (int plane = 0, count = row.Length / size; plane < size; plane++)
            {
                for (int i = 0; i < count; i++)
                    row[i * size + size - 1 - plane] = planes[plane * count + i];
            }

            System.Buffers.ArrayPool<byte>.Shared.Return(planes);
            return;
        }

        for (int at = 0; IsBigEndian && size > 1 && at < row.Length; at += size)
            row.Slice(at, size).Reverse();
        switch (Predictor == 2 ? size : 0)
        {
            case 1:
                AddUp<byte>(row, Stride);
                break;
            case 2:
                AddUp<ushort>(row, Stride);
                break;
            case 4:
                AddUp<uint>(row, Stride);
                break;
            case 8:
                AddUp<ulong>(row, Stride);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convert<T>(Span<byte> row, int sample, double noData, Span<float> target)
        where T : struct, INumberBase<T>
    {
        Span<T> values = MemoryMarshal.Cast<byte, T>(row);
        for (int i = 0; i < target.Length; i++)
        {
            double value = double.CreateTruncating(values[i * Stride + sample]);
            target[i] = value == noData || !float.IsFinite((float)value) ? float.NaN : (float)value;
        }
    }
}
