using System.Buffers.Binary;
using NetTopologySuite.Geometries;

namespace SocCompliance.Formats.Vectors;

/// <summary>ISO's WKB. It is read here, and not by the geometry library, so that a count cannot ask for more memory than there are bytes.</summary>
internal sealed class WellKnownBinary(ReadOnlyMemory<byte> bytes, ShapeBuilder builder)
{
    private ReadOnlyMemory<byte> _left = bytes;

    /// <exception cref="FormatException">It is damaged, or has curved edges.</exception>
    public static Geometry Read(ReadOnlyMemory<byte> bytes, ShapeBuilder builder) =>
        new WellKnownBinary(bytes, builder).Shape(0);

    private Geometry Shape(int depth)
    {
        bool isLittle = Take(1)[0] == 1;
        int code = Whole(isLittle);
        if (depth > Limits.Nesting || code is < 0 or >= 4000)
            throw new FormatException();
        // The thousands say whether heights, measures or both follow x and y.
        int axes = 2 + (code / 1000 + 1) / 2;
        return (code % 1000) switch
        {
            1 => Point() is { IsValid: true } point
                ? ShapeBuilder.Factory.CreatePoint(point)
                : ShapeBuilder.Collect([]),
            2 => ShapeBuilder.Line(Points()),
            3 => builder.Polygon(Many(isLittle, Points)),
            // ArcGIS and QGIS store shapes as compound curves and curved polygons even where every edge is straight.
            9 => ShapeBuilder.Line([.. Parts().SelectMany((part, i) => part.Coordinates.Skip(Math.Sign(i)))]),
            10 => builder.Polygon(Parts().Select(part => part.Coordinates)),
            (>= 4 and <= 7) or 11 or 12 => ShapeBuilder.Collect(Parts()),
            _ => throw new FormatException(),
        };

        Geometry[] Parts() => Many(isLittle, () => Shape(depth + 1));

        Coordinate Point()
        {
            ReadOnlySpan<byte> numbers = Take(8 * axes);
            return new Coordinate(Real(numbers, isLittle), Real(numbers[8..], isLittle));
        }

        Coordinate[] Points()
        {
            Coordinate[] points = Many(isLittle, Point);
            return Array.TrueForAll(points, point => point.IsValid) ? points : throw new FormatException();
        }
    }

    private static double Real(ReadOnlySpan<byte> bytes, bool isLittle) =>
        isLittle ? BinaryPrimitives.ReadDoubleLittleEndian(bytes) : BinaryPrimitives.ReadDoubleBigEndian(bytes);

    private int Whole(bool isLittle) =>
        isLittle ? BinaryPrimitives.ReadInt32LittleEndian(Take(4)) : BinaryPrimitives.ReadInt32BigEndian(Take(4));

    private T[] Many<T>(bool isLittle, Func<T> read)
    {
        int count = Whole(isLittle);
        return count >= 0 && count <= _left.Length
            ? [.. Enumerable.Range(0, count).Select(_ => read())]
            : throw new FormatException();
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count > _left.Length)
            throw new FormatException();
        ReadOnlySpan<byte> taken = _left.Span[..count];
        _left = _left[count..];
        return taken;
    }
}
