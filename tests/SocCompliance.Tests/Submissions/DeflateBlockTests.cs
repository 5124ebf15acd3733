using System.IO.Compression;
using CsCheck;
using SocCompliance.Formats.Rasters;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>A map's Deflate block is read whole and right, or not at all.</summary>
public class DeflateBlockTests
{
    [Fact]
    public void A_damaged_block_gives_the_right_bytes_or_too_few() =>
        Gen.Int.Holds(
            seed =>
            {
                var random = new Random(seed);
                byte[] bytes = Bytes(random, 3000),
                    packed = Packed(bytes, random.Next(10));
                packed[random.Next(packed.Length)] ^= (byte)(1 << random.Next(8));
                (Inflated(packed, bytes.Length)?.SequenceEqual(bytes)).ShouldNotBe(false);
            },
            count: 300
        );

    [Fact]
    public void A_block_that_is_cut_off_or_too_short_is_refused()
    {
        byte[] bytes = Bytes(new Random(2), 3000),
            packed = Packed(bytes, 6);
        Inflated(packed, bytes.Length).ShouldBe(bytes);
        Inflated(packed[..(packed.Length / 2)], bytes.Length).ShouldBeNull();
        Inflated(packed[..^1], bytes.Length).ShouldBeNull();
        Inflated(packed, bytes.Length + 1).ShouldBeNull();
    }

    [Fact]
    public void The_top_of_a_block_can_be_read_alone()
    {
        byte[] bytes = Bytes(new Random(1), 3000),
            top = bytes[..(bytes.Length / 2)];
        Inflated(Packed(bytes, 6), top.Length).ShouldBe(top);
    }

    /// <summary>Null where the block gives fewer bytes.</summary>
    private static byte[]? Inflated(byte[] packed, int length)
    {
        const int Deflate = 8;
        byte[] target = new byte[length];
        return TiffCodecs.For(Deflate)!(packed, target) == length ? target : null;
    }

    private static byte[] Packed(byte[] bytes, int level)
    {
        using var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = level }))
        {
            packing.Write(bytes.AsSpan(0, bytes.Length / 3));
            packing.Flush();
            packing.Write(bytes.AsSpan(bytes.Length / 3));
        }

        return packed.ToArray();
    }

    /// <summary>Stretches of rounded floats, of no data, of skewed bytes, and of repeats.</summary>
    private static byte[] Bytes(Random random, int most)
    {
        var bytes = new List<byte>();
        for (int wanted = random.Next(1, most); bytes.Count < wanted; )
        {
            int kind = random.Next(4),
                back = 1 + random.Next(Math.Min(bytes.Count, 1 << random.Next(16)));
            for (int count = random.Next(1, 300); count > 0; count--)
            {
                bytes.AddRange(
                    kind switch
                    {
                        0 => BitConverter.GetBytes(MathF.Round(60 + 5 * random.NextSingle(), 2)),
                        1 => BitConverter.GetBytes(-9999f),
                        2 when bytes.Count > 0 => [bytes[^back]],
                        _ => [(byte)(-6 * Math.Log(1 - random.NextDouble()))],
                    }
                );
            }
        }

        return [.. bytes];
    }
}
