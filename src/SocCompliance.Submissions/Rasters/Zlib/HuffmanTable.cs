using System.Runtime.CompilerServices;

namespace SocCompliance.Submissions.Rasters.Zlib;

/// <summary>A canonical Huffman code (RFC 1951, 3.2.2), looked up by the next bits.</summary>
/// <param name="shortBits">The longest code of <see cref="Short"/>.</param>
/// <param name="meanings">Of each symbol.</param>
internal sealed class HuffmanTable(int shortBits, Code[] meanings)
{
    private const int LongestBits = 15;

    private readonly Code[] _long = new Code[1 << LongestBits];

    /// <summary>The short codes, which are nearly all, in a table that stays in the cache.</summary>
    public Code[] Short { get; } = new Code[1 << shortBits];

    /// <summary>Reads one code, and its value with any extra bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Code Take(ref BitReader reader, out int value)
    {
        reader.Fill();
        Code code = Short[(int)reader.Ahead & (Short.Length - 1)] is { Bits: > 0 } found ? found : _long[(int)reader.Ahead & (_long.Length - 1)];
        value = code.ValueIn(reader.Ahead);
        reader.Skip(code.Bits);
        return code;
    }

    /// <summary>False unless the lengths use up every sequence of bits exactly once, which leaves no entry of an earlier code in reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySet(ReadOnlySpan<byte> lengths)
    {
        // The first code of each length follows from how many are shorter.
        Span<int> next = stackalloc int[LongestBits + 2];
        foreach (byte length in lengths)
            next[length + 1] += length == 0 ? 0 : 2;
        for (int length = 2; length < next.Length; length++)
            next[length] += 2 * next[length - 1];
        if (next[^1] != 2 << LongestBits)
            return false;

        Array.Clear(Short);
        for (int symbol = 0; symbol < lengths.Length; symbol++)
        {
            int length = lengths[symbol];
            if (length == 0)
                continue;
            Code code = meanings[symbol].WithLength(length);
            Code[] table = length <= shortBits ? Short : _long;
            for (int at = Reversed(next[length]++) >> (16 - length), step = 1 << length; (uint)at < (uint)table.Length; at += step)
                table[at] = code;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Reversed(int bits)
    {
        bits = (bits & 0x5555) << 1 | (bits >> 1) & 0x5555;
        bits = (bits & 0x3333) << 2 | (bits >> 2) & 0x3333;
        bits = (bits & 0x0F0F) << 4 | (bits >> 4) & 0x0F0F;
        return (bits & 0xFF) << 8 | bits >> 8;
    }
}
