using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace SocCompliance.Formats.Rasters;

/// <summary>Unpacks a TIFF block. A decoder returns its count of bytes, so that a short block is noticed.</summary>
internal static class TiffCodecs
{
    public const int Uncompressed = 1;

    public delegate int Decoder(ArraySegment<byte> packed, Span<byte> target);

    /// <summary>Null for a compression that we cannot decode.</summary>
    public static Decoder? For(long compression) =>
        compression switch
        {
            Uncompressed => Copy,
            5 => Lzw,
            8 or 32946 => Deflate,
            32773 => PackBits,
            50000 or 34926 => Zstandard,
            _ => null,
        };

    public static string NameOf(long compression) =>
        compression switch
        {
            6 or 7 => "JPEG",
            34887 => "LERC",
            34925 => "LZMA",
            34712 => "JPEG 2000",
            50001 => "WebP",
            50002 or 52546 => "JPEG XL",
            _ => $"method {compression}",
        };

    private static int Copy(ArraySegment<byte> packed, Span<byte> target)
    {
        packed.AsSpan(0, Math.Min(packed.Count, target.Length)).CopyTo(target);
        return packed.Count;
    }

    /// <summary>ZLibStream accepts a stream that is cut off before its checksum, so its source watches for that.</summary>
    private static int Deflate(ArraySegment<byte> packed, Span<byte> target)
    {
        var source = new WatchedSource(packed);
        int length = Drain(new ZLibStream(source, CompressionMode.Decompress), target);
        return source.RanOut ? 0 : length;
    }

    private static int Zstandard(ArraySegment<byte> packed, Span<byte> target)
    {
        try
        {
            return Drain(new ZstdSharp.DecompressionStream(new WatchedSource(packed)), target);
        }
        catch (Exception error) when (error is ZstdSharp.ZstdException or EndOfStreamException)
        {
            return 0;
        }
    }

    private static int Drain(Stream unpacking, Span<byte> target)
    {
        try
        {
            int length = unpacking.ReadAtLeast(target, target.Length, throwOnEndOfStream: false);

            // The checksum is tested only at the end, and a tile at the map's foot has rows to spare.
            Span<byte> spare = stackalloc byte[1024];
            for (long left = 64L * target.Length; left > 0 && unpacking.Read(spare) > 0; )
                left -= spare.Length;
            return length;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return 0;
        }
        finally
        {
            unpacking.Dispose();
        }
    }

    private static int PackBits(ArraySegment<byte> packed, Span<byte> target)
    {
        int length = 0;
        for (int at = 0; at + 1 < packed.Count && length < target.Length; )
        {
            int header = (sbyte)packed[at++],
                count = header == -128 ? 0 : Math.Min(Math.Abs(header) + 1, target.Length - length);
            if (header >= 0 && at + count > packed.Count)
                break;
            if (header >= 0)
                packed.AsSpan(at, count).CopyTo(target[length..]);
            else
                target.Slice(length, count).Fill(packed[at]);
            (at, length) = (at + (header >= 0 ? count : Math.Sign(count)), length + count);
        }

        return length;
    }

    /// <summary>TIFF's LZW. Each string of the table was already written, so the table holds only where.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Lzw(ArraySegment<byte> packed, Span<byte> target)
    {
        const int Clear = 256,
            End = 257,
            First = 258,
            Codes = 4096;
        Span<int> starts = stackalloc int[Codes],
            lengths = stackalloc int[Codes];
        ReadOnlySpan<byte> source = packed;
        int written = 0,
            next = First,
            previous = 0,
            held = 0,
            bits = 0;
        for (int at = 0; written < target.Length; )
        {
            int width =
                next < 511 ? 9
                : next < 1023 ? 10
                : next < 2047 ? 11
                : 12;
            for (; held < width && at < source.Length; held += 8)
                bits = (bits << 8) | source[at++];
            int code = held < width ? End : (bits >> (held -= width)) & ((1 << width) - 1);
            if (code == End || code > next || (code == next && previous == 0))
                break;
            if (code == Clear)
            {
                (next, previous) = (First, 0);
                continue;
            }

            if (previous > 0 && next < Codes)
                (starts[next], lengths[next++]) = (written - previous, previous + 1);
            previous = code < Clear ? 1 : Math.Min(lengths[code], target.Length - written);
            for (int i = 0; i < previous; i++)
                target[written + i] = code < Clear ? (byte)code : target[starts[code] + i];
            written += previous;
        }

        return written;
    }

    /// <summary>Notes whether a reader asked for more bytes than there are.</summary>
    private sealed class WatchedSource(ArraySegment<byte> packed)
        : MemoryStream(packed.Array!, packed.Offset, packed.Count)
    {
        public bool RanOut { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            RanOut |= count > 0 && Position == Length;
            return base.Read(buffer, offset, count);
        }
    }
}
