using System.IO.Compression;
using CsCheck;
using SocCompliance.Formats.Rasters;
using SocCompliance.Formats.Rasters.Zlib;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>Against the framework's zlib, on synthetic bytes.</summary>
public class InflaterTests
{
    private const byte Untouched = 0xA5;
    private const int Margin = 64;

    public static TheoryData<int, ZLibCompressionStrategy> Ways => new()
    {
        { 0, ZLibCompressionStrategy.Default },
        { 1, ZLibCompressionStrategy.Default },
        { 2, ZLibCompressionStrategy.Default },
        { 6, ZLibCompressionStrategy.Default },
        { 9, ZLibCompressionStrategy.Filtered },
        { 6, ZLibCompressionStrategy.Fixed },
        { 6, ZLibCompressionStrategy.HuffmanOnly },
        { 6, ZLibCompressionStrategy.RunLengthEncoding },
    };

    [Theory]
    [MemberData(nameof(Ways))]
    public void What_zlib_packs_comes_out_as_it_went_in(int level, ZLibCompressionStrategy strategy) => Gen.Int.Holds(
        seed =>
        {
            byte[] bytes = Bytes(new Random(seed), 150_000);
            Inflated(Packed(bytes, level, strategy), bytes.Length).ShouldNotBeNull().SequenceEqual(bytes).ShouldBeTrue();
        },
        count: 25);

    [Fact]
    public void A_damaged_stream_gives_the_right_bytes_or_none() => Gen.Int.Holds(
        seed =>
        {
            var random = new Random(seed);
            byte[] bytes = Bytes(random, 3000), packed = Packed(bytes, random.Next(10));
            for (int flips = random.Next(1, 4); flips > 0; flips--)
                packed[random.Next(random.Next(2) == 0 ? packed.Length : Math.Min(60, packed.Length))] ^= (byte)(1 << random.Next(8));
            (Inflated(packed, bytes.Length)?.SequenceEqual(bytes)).ShouldNotBe(false);
        },
        count: 3000);

    [Fact]
    public void A_stream_that_is_cut_off_or_has_another_size_is_declined() => Gen.Int.Holds(
        seed =>
        {
            var random = new Random(seed);
            byte[] bytes = Bytes(random, 3000), packed = Packed(bytes, random.Next(10));
            Inflated(packed[..random.Next(packed.Length)], bytes.Length).ShouldBeNull();
            Inflated(packed[..^1], bytes.Length).ShouldBeNull();
            Inflated(packed, random.Next(bytes.Length)).ShouldBeNull();
            Inflated(packed, bytes.Length + 1).ShouldBeNull();
        },
        count: 300);

    /// <summary>Each starts with a match, and has the checksum that it would have if the untouched bytes before the target were copied.</summary>
    [Theory]
    [InlineData("780103020003E101F0", 3)]
    [InlineData("780125CAC10100200CC24042D97F0BF7D4CAEB1EC9E348D18A32AB15AFA3F03B15FA997E433FB9E27E17C1911CA9", 84)]
    public void A_match_cannot_reach_before_the_start(string packed, int length) => Inflated(Convert.FromHexString(packed), length).ShouldBeNull();

    [Fact]
    public void A_stream_of_many_tiny_blocks_is_left_to_the_framework()
    {
        byte[] bytes = Bytes(new Random(2), 3000), target = new byte[bytes.Length];
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            foreach (byte[] few in bytes.Chunk(8))
            {
                packing.Write(few);
                packing.Flush();
            }
        }

        Inflated(packed.ToArray(), bytes.Length).ShouldBeNull();
        TiffCodecs.For(8)!(packed.ToArray(), target).ShouldBe(bytes.Length);
        target.ShouldBe(bytes);
    }

    [Fact]
    public void What_is_declined_is_still_read_by_the_framework()
    {
        byte[] bytes = Bytes(new Random(1), 3000), packed = Packed(bytes, 6), target = new byte[bytes.Length / 2];
        Inflated(packed, target.Length).ShouldBeNull();
        TiffCodecs.For(8)!(packed, target).ShouldBe(target.Length);
        target.ShouldBe(bytes[..target.Length]);
    }

    /// <summary>The values are from Python's zlib.adler32. Bytes of 255 fill the vector lanes as far as they can be filled.</summary>
    [Theory]
    [InlineData(0, 1u)]
    [InlineData(703, 0x148CBC60u)]
    [InlineData(704, 0xD1EBBD5Fu)]
    [InlineData(300000, 0x00A29082u)]
    public void The_checksum_does_not_overflow(int count, uint checksum) => Adler32.Of([.. Enumerable.Repeat((byte)255, count)]).ShouldBe(checksum);

    /// <summary>Null where it is declined. Nothing beside the target may be written either way.</summary>
    private static byte[]? Inflated(byte[] packed, int length)
    {
        byte[] room = new byte[length + 2 * Margin];
        Array.Fill(room, Untouched);
        bool isInflated = QuickInflater.TryInflate(packed, room.AsSpan(Margin, length));
        (room.AsSpan(0, Margin).ContainsAnyExcept(Untouched) || room.AsSpan(^Margin).ContainsAnyExcept(Untouched)).ShouldBeFalse();
        return isInflated ? room[Margin..^Margin] : null;
    }

    private static byte[] Packed(byte[] bytes, int level, ZLibCompressionStrategy strategy = ZLibCompressionStrategy.Default)
    {
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = level, CompressionStrategy = strategy }))
        {
            packing.Write(bytes.AsSpan(0, bytes.Length / 3));
            packing.Flush();
            packing.Write(bytes.AsSpan(bytes.Length / 3));
        }

        return packed.ToArray();
    }

    /// <summary>Stretches of rounded floats, of no data, of bytes so skewed that some get long codes, and of repeats near and far.</summary>
    private static byte[] Bytes(Random random, int most)
    {
        var bytes = new List<byte>();
        for (int wanted = random.Next(1, most); bytes.Count < wanted;)
        {
            int kind = random.Next(4), back = 1 + random.Next(Math.Min(bytes.Count, 1 << random.Next(16)));
            for (int count = random.Next(1, 300); count > 0; count--)
            {
                bytes.AddRange(kind switch
                {
                    0 => BitConverter.GetBytes(MathF.Round(60 + 5 * random.NextSingle(), 2)),
                    1 => BitConverter.GetBytes(-9999f),
                    2 when bytes.Count > 0 => [bytes[^back]],
                    _ => [(byte)(-6 * Math.Log(1 - random.NextDouble()))],
                });
            }
        }

        return [.. bytes];
    }
}
