using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Formats.Rasters.Zlib;

/// <summary>The inner loop of inflating. One look-up gives a byte, or a short match with its distance.</summary>
internal sealed class CommonCodes
{
    public const int Bits = 11;
    private const int Mask = (1 << Bits) - 1, MostBytesWritten = 16;

    private readonly Code[] _codes = new Code[1 << Bits];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(HuffmanTable literals, HuffmanTable distances)
    {
        Code[] codes = _codes, firsts = literals.Short, seconds = distances.Short;
        for (int bits = 0; bits < codes.Length; bits++)
        {
            Code code = firsts[bits];
            codes[bits] = code.IsLiteral ? code : code.JoinedWith(seconds[(bits >> code.Bits) & (seconds.Length - 1)], Bits);
        }
    }

    /// <summary>Stops before any other code, and some way before the end of either buffer. Gives how much of the target is then written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public int Decode(ref BitReader shared, Span<byte> target, int written)
    {
        // No access is checked again: the mask keeps within the table, the turns within both buffers, and a match lies before what it writes.
        ref Code codes = ref _codes[0];
        ref byte bytes = ref MemoryMarshal.GetReference(target);
        shared.Fill();
        BitReader reader = shared;
        for (int turns = Math.Min(reader.WordsLeft, (target.Length - written) / MostBytesWritten); turns > 0; turns--)
        {
            // A turn takes at most 25 of 56 bits, so the next code can be looked up without waiting for more.
            Code code = Unsafe.Add(ref codes, (nuint)reader.Ahead & Mask);
            reader.FillFromWord();
            if (code.IsLiteral)
            {
                reader.Skip(code.Bits);
                Unsafe.Add(ref bytes, (uint)written++) = (byte)code.Value;
                continue;
            }

            int from = written - code.ValueIn(reader.Ahead);
            if ((uint)from >= (uint)written)
                break;
            reader.Skip(code.Bits);
            Vector128.LoadUnsafe(ref bytes, (uint)from).StoreUnsafe(ref bytes, (uint)written);
            written += code.MatchLength;
        }

        shared = reader;
        return written;
    }
}
