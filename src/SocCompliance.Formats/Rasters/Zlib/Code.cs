using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace SocCompliance.Formats.Rasters.Zlib;

/// <summary>What a Huffman code stands for, in one word. From the lowest bit: all its bits (8), its own (4), a flag, a match's length (3), and its value (16).</summary>
internal readonly struct Code(uint word)
{
    private const int ShortestMatch = 3, LongestJoinedMatch = 10;
    private const uint LiteralFlag = 1 << 12;

    /// <summary>As a match of no length.</summary>
    public static Code End => default;

    /// <summary>Its own bits and the extra ones; 0 where there is no such code.</summary>
    public int Bits => (int)word & 63;

    /// <summary>A byte, or the least length or distance, to which the extra bits add.</summary>
    public int Value => (int)(word >> 16);

    public bool IsLiteral => (word & LiteralFlag) != 0;

    /// <summary>Of a joined code.</summary>
    public int MatchLength => ShortestMatch + ((ushort)word >> 13);

    private int OwnBits => (int)(word >> 8) & 15;

    public static Code Literal(int value) => new((uint)value << 16 | LiteralFlag);

    public static Code Range(int least, int extraBits) => new((uint)(least << 16 | extraBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Code WithLength(int bits) => new(word + (uint)(bits << 8 | bits));

    /// <summary>
    /// This length and the distance after it as one code, whose value is the distance. There is none where the two codes have more
    /// bits than given, or the match is long or may overlap itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Code JoinedWith(Code distance, int mostBits) => Value is >= ShortestMatch and <= LongestJoinedMatch && distance.Value >= Value && Bits + distance.OwnBits <= mostBits
        ? distance.WithLength(Bits).WithMatch(Value)
        : default;

    /// <summary>The value with its extra bits, from bits that start with this code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ValueIn(ulong bits) => Value + (int)((Bmi2.IsSupported ? Bmi2.ZeroHighBits((uint)bits, word) : (uint)bits & ((1u << Bits) - 1)) >> (int)(word >> 8));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Code WithMatch(int length) => new(word | (uint)(length - ShortestMatch) << 13);
}
