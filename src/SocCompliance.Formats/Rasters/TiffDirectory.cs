using System.Buffers.Binary;
using System.Text;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Formats.Rasters;

/// <summary>The tags of one image in a TIFF or BigTIFF file.</summary>
internal sealed class TiffDirectory
{
    private const int MostImages = 64;

    private static readonly int[] BytesOfType = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

    private readonly Dictionary<int, (int Type, byte[] Bytes)> _tags = [];

    private TiffDirectory(bool isBigEndian) => IsBigEndian = isBigEndian;

    public bool IsBigEndian { get; }

    /// <summary>The main image first, then any overviews and masks.</summary>
    public static List<TiffDirectory> ReadAll(BundleFile file)
    {
        using Stream stream = file.Open();
        byte[] header = file.Length < 16 ? [] : Read(0, 16);
        if (header is not ([(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..]))
            throw new BundleException(file.Path, null, "It is not a TIFF file. Export the map as a GeoTIFF.");
        bool isBigEndian = header[0] == 'M',
            isBig = header[2] + header[3] == 43;
        int word = isBig ? 8 : 4,
            countBytes = isBig ? 8 : 2,
            entryBytes = 4 + 2 * word;

        var images = new List<TiffDirectory>();
        for (long next = Whole(header.AsSpan(word, word), isBigEndian); next != 0 && images.Count < MostImages; )
        {
            var image = new TiffDirectory(isBigEndian);
            long count = Math.Clamp(Whole(Read(next, countBytes), isBigEndian), 0, ushort.MaxValue);
            byte[] entries = Read(next + countBytes, count * entryBytes + word);
            long budget = file.Length;
            for (int at = 0; at < count * entryBytes; at += entryBytes)
            {
                int type = (int)Whole(entries.AsSpan(at + 2, 2), isBigEndian);
                long length =
                    Math.Clamp(Whole(entries.AsSpan(at + 4, word), isBigEndian), 0, int.MaxValue)
                    * BytesOfType.ElementAtOrDefault(type);
                ReadOnlySpan<byte> value = entries.AsSpan(at + 4 + word, word);
                if (length > 0)
                    image._tags[(int)Whole(entries.AsSpan(at, 2), isBigEndian)] = (
                        type,
                        length <= word
                            ? value[..(int)length].ToArray()
                            : Read((budget -= length) < 0 ? -1 : Whole(value, isBigEndian), length)
                    );
            }

            images.Add(image);
            next = Whole(entries.AsSpan(^word), isBigEndian);
        }

        return images.Count > 0 ? images : throw CutOff(file);

        byte[] Read(long offset, long length)
        {
            if (offset < 0 || length > 1 << 28 || offset > file.Length - length)
                throw CutOff(file);
            byte[] bytes = new byte[length];
            stream.Position = offset;
            stream.ReadExactly(bytes);
            return bytes;
        }
    }

    public static BundleException CutOff(BundleFile file) =>
        new(
            file.Path,
            null,
            "The map is cut off or damaged: it points to data beyond its own end. Copy or export it again."
        );

    public long Whole(int tag, long fallback = 0) =>
        Numbers(tag) is [var first, ..] && Math.Abs(first) < 1e15 ? (long)first : fallback;

    public string? Text(int tag) =>
        _tags.TryGetValue(tag, out var entry) ? Encoding.Latin1.GetString(entry.Bytes).TrimEnd('\0') : null;

    /// <summary>Empty where the tag is absent.</summary>
    public double[] Numbers(int tag)
    {
        if (!_tags.TryGetValue(tag, out var entry))
            return [];
        int size = BytesOfType[entry.Type];
        double[] numbers = new double[entry.Bytes.Length / size];
        for (int i = 0; i < numbers.Length; i++)
        {
            long bits = Whole(entry.Bytes.AsSpan(i * size, size), IsBigEndian);
            numbers[i] = entry.Type switch
            {
                11 => BitConverter.Int32BitsToSingle((int)bits),
                12 => BitConverter.Int64BitsToDouble(bits),
                _ => bits,
            };
        }

        return numbers;
    }

    private static long Whole(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        Span<byte> wide = stackalloc byte[8];
        bytes.CopyTo(isBigEndian ? wide[^bytes.Length..] : wide);
        return isBigEndian ? BinaryPrimitives.ReadInt64BigEndian(wide) : BinaryPrimitives.ReadInt64LittleEndian(wide);
    }
}
