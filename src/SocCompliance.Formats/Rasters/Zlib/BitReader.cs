using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SocCompliance.Formats.Rasters.Zlib;

/// <summary>Reads bits, lowest first. Past the end it gives zeros, and <see cref="NextByte"/> shows that it did.</summary>
internal ref struct BitReader(ReadOnlySpan<byte> bytes, int start)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;
    private int _at = start, _held;

    /// <summary>The next bits, of which 56 are good after <see cref="Fill"/>.</summary>
    public ulong Ahead { get; private set; }

    /// <summary>The first byte that has had no bit taken.</summary>
    public readonly int NextByte => _at - (_held >> 3);

    /// <summary>How often <see cref="FillFromWord"/> may be called; below 1 near the end.</summary>
    public readonly int WordsLeft => (_bytes.Length - _at) / sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill()
    {
        if (WordsLeft > 0)
            FillFromWord();
        else
            Add(Last(_bytes, _at));
    }

    /// <summary>Does not check that a word is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillFromWord() => Add(Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref MemoryMarshal.GetReference(_bytes), (uint)_at)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count)
    {
        Ahead >>= count;
        _held -= count;
    }

    public int Take(int count)
    {
        Fill();
        int value = (int)Ahead & ((1 << count) - 1);
        Skip(count);
        return value;
    }

    private static ulong Last(ReadOnlySpan<byte> bytes, int at)
    {
        ulong word = 0;
        for (int i = bytes.Length - 1; i >= at; i--)
            word = word << 8 | bytes[i];
        return word;
    }

    /// <summary>Counts only the whole bytes that fit. The bits of the next one are added again, which changes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ulong word)
    {
        Ahead |= word << _held;
        _at += (_held ^ 63) >> 3;
        _held |= 56;
    }
}
