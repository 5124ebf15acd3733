using System.Runtime.CompilerServices;

namespace SocCompliance.Formats.Rasters.Zlib;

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
        Span<int> ends = stackalloc int[LongestBits + 2];
        foreach (byte length in lengths)
            ends[length + 1]++;
        int used = 0;
        for (int length = 1; length <= LongestBits; length++)
            (used, ends[length + 1]) = (2 * used + ends[length + 1], ends[length + 1] + ends[length]);
        if (used != 1 << LongestBits)
            return false;

        // Codes count up through the symbols, in order of their lengths.
        Span<short> symbols = stackalloc short[lengths.Length];
        for (short symbol = 0; symbol < lengths.Length; symbol++)
            symbols[ends[lengths[symbol]]++] = symbol;
        (Short[0], Short[1]) = (default, default);
        for (int length = 1, bits = 0; length <= LongestBits; length++, bits *= 2)
        {
            foreach (short symbol in symbols[ends[length - 1]..ends[length]])
            {
                Code code = meanings[symbol].WithLength(length);
                int first = Reversed(bits++) >> (16 - length);
                if (length <= shortBits)
                    Short[first] = code;
                for (int at = first; length > shortBits && at < _long.Length; at += 1 << length)
                    _long[at] = code;
            }

            // A code holds whatever bits follow it, so the table for one more bit starts as this one twice.
            if (length < shortBits)
                Array.Copy(Short, 0, Short, 1 << length, 1 << length);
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
