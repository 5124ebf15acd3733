using System.Buffers.Binary;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>An ESRI shapefile: shapes from the .shp, attributes from the .dbf, and the CRS from the .prj. Heights and measures are dropped.</summary>
internal static class Shapefile
{
    private const int HeaderBytes = 100;
    private const int FileCode = 9994;

    public static Layer Read(BundleFile file, FileEntry entry, IReadOnlyCollection<BundleFile> beside)
    {
        var attributes = new DbaseFile(
            Sibling(".dbf")
                ?? throw new BundleException(
                    file.Path,
                    null,
                    "Its .dbf, which holds the attributes, is not beside it. Add the .dbf and the .prj."
                ),
            entry.Encoding ?? Text(".cpg")
        );
        var shapes = Shapes(file, Sibling(".shx"));
        if (shapes.Count != attributes.Records.Count)
            throw new BundleException(
                file.Path,
                null,
                $"It has {shapes.Count} shapes, and its .dbf has {attributes.Records.Count} rows. Export the layer again."
            );
        List<Feature> features =
        [
            .. shapes
                .Zip(attributes.Records)
                .Where(pair => pair.Second is not null)
                .Select(pair => new Feature(pair.First.Geometry, pair.Second!) { Fault = pair.First.Fault }),
        ];
        return new Layer(new InputReading(file.Path, "shapefile") { Encoding = attributes.Encoding.WebName }, features)
        {
            Crs = Text(".prj"),
            HeaderLetters = 10,
        };

        BundleFile? Sibling(string extension) =>
            beside
                .Where(other =>
                    other.Path.Equals(Path.ChangeExtension(file.Path, extension), StringComparison.OrdinalIgnoreCase)
                )
                .MinBy(other => other.Path, StringComparer.Ordinal);

        string? Text(string extension) =>
            Sibling(extension) is { } sibling
            && new TextFile(sibling, Limits.DeclarationBytes).ReadToEnd().Trim() is { Length: > 0 } text
                ? text
                : null;
    }

    private static List<(Geometry? Geometry, string? Fault)> Shapes(BundleFile file, BundleFile? index)
    {
        ReadOnlySpan<byte> bytes = file.ReadAll(Limits.TableBytes);
        if (bytes.Length < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            throw new BundleException(file.Path, null, "It is not a shapefile. Export the layer again.");
        var shapes = new List<(Geometry?, string?)>();
        try
        {
            long left = bytes.Length;
            foreach (int start in IndexedStarts(index) ?? StartsInOrder(bytes))
            {
                ReadOnlySpan<byte> record = bytes.Slice(checked(start + 8), Words(bytes[start..], 4));
                // An index could name one large record again and again.
                if ((left -= 8 + record.Length) < 0)
                    throw new FormatException();
                var builder = new ShapeBuilder();
                shapes.Add((Shape(record, builder), builder.Fault));
            }
        }
        catch (Exception error) when (error is ArgumentException or OverflowException or FormatException)
        {
            throw new BundleException(
                file.Path,
                $"feature {shapes.Count + 1}",
                $"The file is cut off or damaged, or holds multipatches. Export the layer again, or convert it: ogr2ogr -nlt MULTIPOLYGON converted.gpkg \"{file.Path}\""
            );
        }

        return shapes;
    }

    /// <summary>A file that was edited in place keeps its old records, and only the .shx says which count.</summary>
    private static List<int>? IndexedStarts(BundleFile? index)
    {
        byte[] bytes = index?.ReadAll(Limits.TableBytes) ?? [];
        if (bytes.Length < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            return null;
        var starts = new List<int>();
        for (int at = HeaderBytes, end = Words(bytes, 24); at < end; at += 8)
            starts.Add(Words(bytes, at) is >= HeaderBytes and var start ? start : throw new FormatException());
        return starts;
    }

    private static List<int> StartsInOrder(ReadOnlySpan<byte> bytes)
    {
        var starts = new List<int>();
        for (
            int at = HeaderBytes, end = Words(bytes, 24);
            at < end && at < bytes.Length;
            at = checked(at + 8 + Words(bytes, at + 4))
        )
            starts.Add(at);
        return starts;
    }

    /// <summary>Lengths and offsets count words of two bytes.</summary>
    private static int Words(ReadOnlySpan<byte> bytes, int at) =>
        BinaryPrimitives.ReadInt32BigEndian(bytes[at..]) is >= 0 and var words
            ? checked(2 * words)
            : throw new FormatException();

    private static Geometry? Shape(ReadOnlySpan<byte> record, ShapeBuilder builder)
    {
        // The types with heights and with measures are the plain ones plus 10 and plus 20.
        int type = Whole(record, 0) is >= 0 and < 30 and var code ? code % 10 : -1;
        if (type is 0 or 1 or 8)
            return type == 0 ? null
                : type == 1 ? ShapeBuilder.Factory.CreatePoint(Points(record[4..], 1)[0])
                : ShapeBuilder.Factory.CreateMultiPointFromCoords(Points(record[40..], Whole(record, 36)));
        if (type is not (3 or 5))
            throw new FormatException();
        int count = Whole(record, 36);
        Coordinate[] points = Points(record[checked(44 + 4 * count)..], Whole(record, 40));
        var parts = new List<Coordinate[]>();
        for (int i = 0; i < count; i++)
            parts.Add(points[Whole(record, 44 + 4 * i)..(i + 1 < count ? Whole(record, 48 + 4 * i) : points.Length)]);
        return ShapeBuilder.Collect(type == 3 ? parts.Select(ShapeBuilder.Line) : RingNesting.Polygons(parts, builder));
    }

    private static int Whole(ReadOnlySpan<byte> record, int at) => BinaryPrimitives.ReadInt32LittleEndian(record[at..]);

    private static Coordinate[] Points(ReadOnlySpan<byte> bytes, int count)
    {
        bytes = bytes[..checked(16 * count)];
        var points = new Coordinate[count];
        for (int i = 0; i < count; i++)
        {
            points[i] = new Coordinate(
                BinaryPrimitives.ReadDoubleLittleEndian(bytes[(16 * i)..]),
                BinaryPrimitives.ReadDoubleLittleEndian(bytes[(16 * i + 8)..])
            );
            if (!points[i].IsValid)
                throw new FormatException();
        }

        return points;
    }
}
