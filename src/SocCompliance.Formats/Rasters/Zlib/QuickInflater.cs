using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Formats.Rasters.Zlib;

/// <summary>
/// Inflates an ordinary zlib stream (RFC 1950 and 1951) of a known size. The framework is made for streams of any size, and
/// takes much longer over the short matches of a map. A stream that is declined here, as damaged ones are, is left to it.
/// </summary>
internal sealed class QuickInflater
{
    private const int Stored = 0, Fixed = 1, Dynamic = 2, MostLiteralCodes = 288, MostDistanceCodes = 32;

    // Setting a block's tables up costs as much as inflating thousands of bytes, so a stream of tiny blocks is declined.
    private const int FreeBlocks = 8, LeastBytesPerBlock = 2048;

    [ThreadStatic]
    private static QuickInflater? _ofThread;

    private readonly CommonCodes _common = new();
    private readonly HuffmanTable _lengths = new(7, Meanings(19, Code.Literal));
    private readonly HuffmanTable _distances = new(10, Meanings(MostDistanceCodes, symbol => symbol < 4 ? Code.Range(1 + symbol, 0) : Code.Range(1 + ((2 + symbol % 2) << (symbol / 2 - 1)), symbol / 2 - 1)));

    private readonly HuffmanTable _literals = new(CommonCodes.Bits, Meanings(MostLiteralCodes, symbol => symbol switch
    {
        < 256 => Code.Literal(symbol),
        256 => Code.End,
        < 265 => Code.Range(symbol - 254, 0),
        285 => Code.Range(258, 0),
        _ => Code.Range(3 + ((4 + (symbol - 261) % 4) << ((symbol - 261) / 4)), (symbol - 261) / 4),
    }));

    private static ReadOnlySpan<byte> LengthOrder => [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    /// <summary>True only if the stream fills the target exactly and its checksum agrees.</summary>
    public static bool TryInflate(ReadOnlySpan<byte> packed, Span<byte> target) =>
        packed is [0x78, var flags, ..] && (0x7800 + flags) % 31 == 0 && (flags & 0x20) == 0 && (_ofThread ??= new QuickInflater()).TryBlocks(packed, target);

    private static Code[] Meanings(int count, Func<int, Code> meaning)
    {
        var codes = new Code[count];
        for (int symbol = 0; symbol < count; symbol++)
            codes[symbol] = meaning(symbol);
        return codes;
    }

    private bool TryBlocks(ReadOnlySpan<byte> packed, Span<byte> target)
    {
        var reader = new BitReader(packed, 2);
        int written = 0, blocks = 0;
        for (bool isLast = false; !isLast; blocks++)
        {
            isLast = reader.Take(1) == 1;
            written = reader.Take(2) switch
            {
                Stored => CopyBlock(ref reader, packed, target, written),
                Fixed when TrySetFixedCodes() => DecodeBlock(ref reader, target, written),
                Dynamic when TryReadCodes(ref reader) => DecodeBlock(ref reader, target, written),
                _ => -1,
            };
            if (written < 0 || blocks > FreeBlocks + written / LeastBytesPerBlock || reader.NextByte > packed.Length - 4)
                return false;
        }

        return written == target.Length && BinaryPrimitives.ReadUInt32BigEndian(packed[reader.NextByte..]) == Adler32.Of(target);
    }

    private static int CopyBlock(ref BitReader reader, ReadOnlySpan<byte> packed, Span<byte> target, int written)
    {
        reader = new BitReader(packed, reader.NextByte);
        int length = reader.Take(16), complement = reader.Take(16), start = reader.NextByte;
        if (length + complement != ushort.MaxValue || length > packed.Length - start || !packed.Slice(start, length).TryCopyTo(target[written..]))
            return -1;
        reader = new BitReader(packed, start + length);
        return written + length;
    }

    private bool TrySetFixedCodes()
    {
        Span<byte> lengths = stackalloc byte[MostLiteralCodes + MostDistanceCodes];
        for (int symbol = 0; symbol < lengths.Length; symbol++)
            lengths[symbol] = symbol switch { < 144 => 8, < 256 => 9, < 280 => 7, < MostLiteralCodes => 8, _ => 5 };
        return _literals.TrySet(lengths[..MostLiteralCodes]) && _distances.TrySet(lengths[MostLiteralCodes..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadCodes(ref BitReader reader)
    {
        int literals = 257 + reader.Take(5), all = literals + 1 + reader.Take(5), given = 4 + reader.Take(4);
        Span<byte> lengths = stackalloc byte[MostLiteralCodes + MostDistanceCodes];
        foreach (byte symbol in LengthOrder[..given])
            lengths[symbol] = (byte)reader.Take(3);
        if (!_lengths.TrySet(lengths[..LengthOrder.Length]))
            return false;
        for (int at = 0; at < all;)
        {
            _lengths.Take(ref reader, out int symbol);
            int times = symbol switch { 16 => 3 + reader.Take(2), 17 => 3 + reader.Take(3), 18 => 11 + reader.Take(7), _ => 1 };
            if (at + times > all || (symbol == 16 && at == 0))
                return false;
            for (byte length = (byte)(symbol switch { 16 => lengths[at - 1], > 16 => 0, _ => symbol }); times > 0; times--)
                lengths[at++] = length;
        }

        return _literals.TrySet(lengths[..literals]) && _distances.TrySet(lengths[literals..all]);
    }

    /// <summary>Gives how much of the target is then written, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DecodeBlock(ref BitReader reader, Span<byte> target, int written)
    {
        _common.Set(_literals, _distances);
        while (true)
        {
            written = _common.Decode(ref reader, target, written);
            Code code = _literals.Take(ref reader, out int value);
            if (!code.IsLiteral && value == 0)
                return written;
            if ((code.IsLiteral ? 1 : value) > target.Length - written)
                return -1;
            if (code.IsLiteral)
            {
                target[written++] = (byte)value;
                continue;
            }

            _distances.Take(ref reader, out int distance);
            if (distance > written)
                return -1;

            Repeat(target, written, distance, value);
            written += value;
        }
    }

    /// <summary>A match that overlaps itself repeats its first bytes, as a stretch of no data does. It may write on past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Repeat(Span<byte> target, int at, int distance, int length)
    {
        const int Wide = 16;
        int end = at + length;
        if (end <= target.Length - Wide && distance >= Math.Min(Wide, length))
        {
            for (; at < end; at += Wide)
                Vector128.Create<byte>(target[(at - distance)..]).CopyTo(target[at..]);
        }
        else if (end <= target.Length - Wide && int.IsPow2(distance))
        {
            Vector128<byte> pattern = Vector128.Shuffle(Vector128.Create<byte>(target[(at - distance)..]), Vector128<byte>.Indices & Vector128.Create((byte)(distance - 1)));
            for (; at < end; at += Wide)
                pattern.CopyTo(target[at..]);
        }

        for (; at < end; at++)
            target[at] = target[at - distance];
    }
}
