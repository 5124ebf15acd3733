using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Valid;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Vectors;

/// <summary>A feature's polygons on WGS 84: valid, and continuous across 180°.</summary>
/// <param name="Shape">Null where the feature has no usable polygon.</param>
/// <param name="Fault">What is wrong with it as drawn.</param>
/// <param name="Impossible">A vertex that cannot be in its CRS, which leaves the feature with no shape.</param>
internal sealed record Outline(Geometry? Shape, string? Fault = null, GivenPlace? Impossible = null)
{
    // A straight edge this long stays within a millimetre of straight in any other system.
    private const double LongestEdgeM = 200;
    private const double MostAddedVertices = 20_000;

    /// <summary>A first vertex for choosing the frame; null if there is none that is possible.</summary>
    public static double? Longitude(Feature feature, Crs crs) =>
        feature.Geometry?.Coordinate is { } first ? crs.ToWgs84(first.X, first.Y)?.Longitude : null;

    public static Outline Of(Feature feature, Crs crs, LongitudeFrame frame)
    {
        if (
            feature.Geometry is Polygon plain
            && StarShape.Is(plain)
            && plain.Factory == ShapeBuilder.Factory
            && IsInPlace(plain.EnvelopeInternal, crs, frame)
        )
            return new Outline(plain, feature.Fault);
        var drawn = feature.Geometry is null
            ? []
            : PolygonExtracter
                .GetPolygons(feature.Geometry)
                .Cast<Polygon>()
                .Where(polygon => !polygon.IsEmpty)
                .ToList();
        if (drawn.Count == 0)
            return new Outline(
                null,
                feature.Fault
                    ?? (
                        feature.Geometry is { IsEmpty: false } other
                            ? $"is a {other.GeometryType}, not a polygon"
                            : "has no geometry"
                    )
            );
        bool isInPlace = IsInPlace(feature.Geometry!.EnvelopeInternal, crs, frame);
        if (
            !isInPlace
            && drawn
                .SelectMany(polygon => polygon.Coordinates)
                .FirstOrDefault(vertex => crs.ToWgs84(vertex.X, vertex.Y) is null)
                is { } impossible
        )
            return new Outline(null, null, new GivenPlace(impossible.X, impossible.Y, crs));

        Polygon[] parts =
        [
            .. drawn.Select(polygon =>
                isInPlace && polygon.Factory == ShapeBuilder.Factory
                    ? polygon
                    : ShapeBuilder.Factory.CreatePolygon(
                        Ring(polygon.Shell, crs, frame),
                        [.. polygon.Holes.Select(hole => Ring(hole, crs, frame))]
                    )
            ),
        ];
        Geometry shape = parts is [var only] ? only : ShapeBuilder.Factory.CreateMultiPolygon(parts);
        if (StarShape.Is(shape) || new IsValidOp(shape).ValidationError is not { } error)
            return new Outline(shape, feature.Fault);

        // GeoJSON asks for a shape to be cut at 180°, and its halves then touch.
        bool isCutAt180 =
            Array.TrueForAll(parts, part => part.IsValid) && Math.Abs(GeoPoint.Wrap(error.Coordinate.X)) == 180;
        Geometry repaired = ShapeBuilder.Collect(
            PolygonExtracter.GetPolygons(OverlayNGRobust.Union(parts.Select(GeometryFixer.Fix)))
        );
        string where = $"{Figures.Degrees(GeoPoint.Wrap(error.Coordinate.X))}, {Figures.Degrees(error.Coordinate.Y)}";
        return new Outline(
            repaired.IsEmpty ? null : repaired,
            isCutAt180 ? feature.Fault : $"is not a valid polygon: {error.Message.ToLowerInvariant()} near {where}"
        );
    }

    /// <summary>Most shapes are drawn on WGS 84 and far from the frame's seam, and need no copy.</summary>
    private static bool IsInPlace(Envelope box, Crs crs, LongitudeFrame frame) =>
        crs == Crs.Wgs84
        && box is { MinX: >= -180, MaxX: <= 180, MinY: >= -90, MaxY: <= 90, Width: < 180 }
        && frame.Place(box.MinX) == box.MinX
        && frame.Place(box.MaxX) == box.MaxX;

    private static LinearRing Ring(LinearRing ring, Crs crs, LongitudeFrame frame)
    {
        Coordinate[] vertices =
            crs.IsGeographic || ring.Length == 0
                ? ring.Coordinates
                : Densifier
                    .Densify(
                        ShapeBuilder.Factory.CreateLineString(ring.Coordinates),
                        Math.Max(LongestEdgeM / crs.Unit, ring.Length / MostAddedVertices)
                    )
                    .Coordinates;
        // A ring of one point, or one that shrank to less than a triangle, encloses nothing.
        var placed = new Coordinate[vertices.Length < Math.Clamp(ring.NumPoints, 3, 4) ? 0 : vertices.Length];
        for (int i = 0; i < placed.Length; i++)
        {
            GeoPoint point = crs.ToWgs84Unchecked(vertices[i].X, vertices[i].Y);
            double longitude =
                i == 0
                    ? frame.Place(point.Longitude)
                    : point.Longitude + 360 * Math.Round((placed[i - 1].X - point.Longitude) / 360);
            placed[i] = i == placed.Length - 1 ? placed[0] : new Coordinate(longitude, point.Latitude);
        }

        return ShapeBuilder.Factory.CreateLinearRing(placed);
    }
}
