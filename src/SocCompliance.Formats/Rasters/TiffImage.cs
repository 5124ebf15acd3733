using System.Buffers;
using Microsoft.Win32.SafeHandles;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics;

namespace SocCompliance.Formats.Rasters;

/// <summary>One band of one image of a TIFF file, read a few blocks at a time. A block is a tile or a strip.</summary>
internal sealed class TiffImage
{
    private const int WidthTag = 256,
        HeightTag = 257,
        BitsTag = 258,
        CompressionTag = 259,
        StripOffsetsTag = 273,
        BandsTag = 277,
        RowsPerStripTag = 278,
        StripBytesTag = 279;
    private const int PlanarTag = 284,
        PredictorTag = 317,
        TileWidthTag = 322,
        TileHeightTag = 323,
        TileOffsetsTag = 324,
        TileBytesTag = 325,
        FormatTag = 339;

    private readonly BundleFile _file;
    private readonly TiffCodecs.Decoder _decode;
    private readonly double[] _offsets;
    private readonly double[] _lengths;
    private readonly int _blockWidth;
    private readonly int _blockHeight;
    private readonly int _blocksAcross;
    private readonly int _firstBlock;
    private readonly int _sample;
    private readonly bool _isPacked;

    public TiffImage(BundleFile file, TiffDirectory tags, int band = 0)
    {
        _file = file;
        long width = tags.Whole(WidthTag),
            height = tags.Whole(HeightTag),
            compression = tags.Whole(CompressionTag, TiffCodecs.Uncompressed);
        if (width is < 1 or > Limits.MapSide || height is < 1 or > Limits.MapSide || width * height > Limits.MapPixels)
            throw Refuse(
                $"It is {width} by {height} pixels; the limits are {Limits.MapSide} a side and {Limits.MapPixels} in all. Crop it to the project, or split the submission."
            );
        (Width, Height, Bands) = ((int)width, (int)height, BandsIn(tags));
        if (tags.Numbers(BitsTag).Distinct().Count() > 1 || tags.Numbers(FormatTag).Distinct().Count() > 1)
            throw Refuse("Its bands hold different types of number. Save them all as Float32.");
        _decode = TiffCodecs.For(compression)
            ?? throw Refuse(
                $"It is compressed with {TiffCodecs.NameOf(compression)}, which soccheck cannot decode. Save it with DEFLATE, LZW or ZSTD (gdal_translate -co COMPRESS=DEFLATE)."
            );
        _isPacked = compression != TiffCodecs.Uncompressed;

        bool isPlanar = tags.Whole(PlanarTag, 1) == 2,
            isTiled = tags.Whole(TileWidthTag) > 0;
        Samples = new TiffSamples(
            (int)tags.Whole(BitsTag, 1),
            (int)tags.Whole(FormatTag, 1),
            isPlanar ? 1 : Bands,
            _isPacked ? (int)tags.Whole(PredictorTag, 1) : 1,
            tags.IsBigEndian
        );
        _blockWidth = (int)Math.Clamp(isTiled ? tags.Whole(TileWidthTag) : width, 1, Limits.MapSide);
        _blockHeight = (int)
            Math.Clamp(
                isTiled ? tags.Whole(TileHeightTag) : Math.Min(height, tags.Whole(RowsPerStripTag, height)),
                1,
                Limits.MapSide
            );
        _blocksAcross = (Width + _blockWidth - 1) / _blockWidth;
        (_offsets, _lengths) = (
            tags.Numbers(isTiled ? TileOffsetsTag : StripOffsetsTag),
            tags.Numbers(isTiled ? TileBytesTag : StripBytesTag)
        );
        long blocks = (long)_blocksAcross * ((Height + _blockHeight - 1) / _blockHeight);
        if (
            _offsets.Length < blocks * (isPlanar ? Bands : 1)
            || _lengths.Length != _offsets.Length
            || _offsets
                .Where((offset, i) => !(offset >= 0 && _lengths[i] >= 0 && offset + _lengths[i] <= file.Length))
                .Any()
        )
        {
            throw TiffDirectory.CutOff(file);
        }

        (_firstBlock, _sample) = isPlanar ? ((int)blocks * band, 0) : (0, band);
        RowsAtOnce = _isPacked ? _blockHeight * ((127 + _blockHeight) / _blockHeight) : 128;
        long rows = Math.Min(RowsAtOnce, Height);
        long blockBytes = Math.Min(rows, _blockHeight) * Samples.RowBytes(_blockWidth);
        if (rows * Math.Max(Width, _blockWidth) > Limits.PixelsAtOnce || blockBytes > Limits.MapBlockBytes)
            throw Refuse(
                "Its strips or tiles are too large to read one row of them at a time. Save it with tiles (gdal_translate -co TILED=YES)."
            );
    }

    public int Width { get; }

    public int Height { get; }

    public int Bands { get; }

    public TiffSamples Samples { get; }

    /// <summary>Reading this many rows from a multiple of it unpacks no block twice.</summary>
    public int RowsAtOnce { get; }

    public static int BandsIn(TiffDirectory tags) => (int)Math.Clamp(tags.Whole(BandsTag, 1), 1, ushort.MaxValue);

    /// <summary>Fills the target with whole rows, on all cores. No data, and a block that was never written, is NaN.</summary>
    public void ReadRows(int top, int count, float[] target, double noData)
    {
        using SafeFileHandle handle = File.OpenHandle(
            _file.PhysicalPath,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete
        );
        int first = top / _blockHeight * _blocksAcross,
            end = ((top + count - 1) / _blockHeight + 1) * _blocksAcross;
        Cores.For(end - first, i => ReadBlock(handle, first + i, top, count, target, noData));
    }

    private void ReadBlock(SafeFileHandle handle, int block, int top, int count, float[] target, double noData)
    {
        int blockTop = block / _blocksAcross * _blockHeight,
            left = block % _blocksAcross * _blockWidth,
            width = Math.Min(_blockWidth, Width - left);
        int from = Math.Max(top, blockTop),
            to = Math.Min(top + count, blockTop + _blockHeight),
            rowBytes = (int)Samples.RowBytes(_blockWidth);
        long offset = (long)_offsets[_firstBlock + block],
            length = (long)_lengths[_firstBlock + block];
        bool isSparse = length == 0;

        // An uncompressed block can be read from its middle, however large it is.
        int start = _isPacked ? blockTop : from,
            wanted = (to - start) * rowBytes;
        long skipped = (long)(start - blockTop) * rowBytes;
        int stored = (int)
            Math.Clamp(
                length - skipped,
                0,
                _isPacked ? Math.Min(Array.MaxLength, 2L * _blockHeight * rowBytes + 4096) : wanted
            );
        byte[] packed = ArrayPool<byte>.Shared.Rent(stored),
            bytes = ArrayPool<byte>.Shared.Rent(wanted);
        if (
            !isSparse
            && _decode(
                new ArraySegment<byte>(
                    packed,
                    0,
                    RandomAccess.Read(handle, packed.AsSpan(0, stored), offset + skipped)
                ),
                bytes.AsSpan(0, wanted)
            ) < wanted
        )
            throw new BundleException(
                _file.Path,
                $"pixel row {blockTop + 1}",
                "The map is damaged: this part of it cannot be unpacked. Copy or export it again."
            );
        for (int row = from; row < to; row++)
        {
            Span<float> pixels = target.AsSpan((row - top) * Width + left, width);
            if (isSparse)
                pixels.Fill(float.NaN);
            else
                Samples.Decode(bytes.AsSpan((row - start) * rowBytes, rowBytes), _sample, noData, pixels);
        }

        ArrayPool<byte>.Shared.Return(packed);
        ArrayPool<byte>.Shared.Return(bytes);
    }

    private BundleException Refuse(string problem) => new(_file.Path, null, problem);
}
