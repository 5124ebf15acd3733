using System.Buffers.Binary;
using NetTopologySuite.Algorithm;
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
        var shapes = Shapes(file);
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

    private static List<(Geometry? Geometry, string? Fault)> Shapes(BundleFile file)
    {
        ReadOnlySpan<byte> bytes = file.ReadAll(Limits.TableBytes);
        if (bytes.Length < HeaderBytes || BinaryPrimitives.ReadInt32BigEndian(bytes) != FileCode)
            throw new BundleException(file.Path, null, "It is not a shapefile. Export the layer again.");
        var shapes = new List<(Geometry?, string?)>();
        try
        {
            for (
                bytes = bytes[HeaderBytes..checked(2 * BinaryPrimitives.ReadInt32BigEndian(bytes[24..]))];
                !bytes.IsEmpty;

            )
            {
                ReadOnlySpan<byte> record = bytes.Slice(
                    8,
                    checked(2 * BinaryPrimitives.ReadInt32BigEndian(bytes[4..]))
                );
                var builder = new ShapeBuilder();
                shapes.Add((Shape(record, builder), builder.Fault));
                bytes = bytes[(8 + record.Length)..];
            }
        }
        catch (Exception error) when (error is ArgumentException or OverflowException or FormatException)
        {
            throw new BundleException(
                file.Path,
                $"feature {shapes.Count + 1}",
                "The file is cut off or damaged, or holds multipatches. Export the layer again as points or polygons."
            );
        }

        return shapes;
    }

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
        return ShapeBuilder.Collect(type == 3 ? parts.Select(ShapeBuilder.Line) : Polygons(parts, builder));
    }

    /// <summary>Outlines run clockwise and holes the other way, in any order. A hole in no outline is an outline drawn backwards.</summary>
    private static IEnumerable<Geometry> Polygons(List<Coordinate[]> parts, ShapeBuilder builder)
    {
        var polygons = new List<(Polygon Outline, List<Coordinate[]> Rings)>();
        foreach (
            Polygon ring in parts
                .Select(part => builder.Polygon([part]))
                .Where(ring => !ring.IsEmpty)
                .OrderByDescending(ring => ring.Area)
        )
        {
            int owner = !ring.Shell.IsCCW
                ? -1
                : polygons.FindLastIndex(polygon =>
                    polygon.Outline.EnvelopeInternal.Covers(ring.EnvelopeInternal)
                    && ring.Coordinates.Select(vertex => PointLocation.LocateInRing(vertex, polygon.Rings[0]))
                        .FirstOrDefault(side => side != Location.Boundary) == Location.Interior
                );
            if (owner >= 0)
                polygons[owner].Rings.Add(ring.Coordinates);
            else
                polygons.Add((ring, [ring.Coordinates]));
        }

        return polygons.Select(polygon => builder.Polygon(polygon.Rings));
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
