using CsCheck;
using NetTopologySuite.Geometries;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class PolygonSetTests
{
    // Whole-numbered corners and half-numbered places put many places exactly on edges and vertices.
    private static readonly Gen<Geometry> Shapes = Gen.Select(Gen.Int[0, 12], Gen.Int[0, 12], (x, y) =>
            new Coordinate(x, y)
        )
        .Array[3, 7]
        .Select(corners => new GeometryFactory().CreateMultiPointFromCoords(corners).ConvexHull())
        .Where(hull => hull is Polygon)
        .Select(hull => hull.Difference(hull.Centroid.Buffer(0.7, 1)))
        .Where(shape => !shape.IsEmpty);

    [Fact]
    public void A_place_is_held_by_the_shapes_that_the_geometry_library_says_cover_it() =>
        Shapes
            .Array[1, 30]
            .Holds(
                shapes =>
                {
                    var (set, holders) = (new PolygonSet(shapes, LongitudeFrame.Around([0])), new List<int>());
                    foreach (
                        Point place in from x in Enumerable.Range(0, 25)
                        from y in Enumerable.Range(0, 25)
                        select new Point(x / 2.0, y / 2.0)
                    )
                    {
                        set.Holding(new GeoPoint(place.X, place.Y), holders);
                        holders.ShouldBe(Enumerable.Range(0, shapes.Length).Where(i => shapes[i].Intersects(place)));
                    }
                },
                count: 15
            );

    [Fact]
    public void What_the_quick_test_takes_for_valid_is_valid_and_a_pentagram_is_not_taken()
    {
        int taken = 0;
        Gen.Select(Gen.Int[0, 6], Gen.Int[0, 6], (x, y) => new Coordinate(x, y))
            .Array[3, 7]
            .Select(corners => new Polygon(new LinearRing([.. corners, corners[0]])))
            .Holds(
                polygon => (StarShape.Is(polygon) && ++taken > 0 && !polygon.IsValid).ShouldBeFalse(polygon.AsText()),
                count: 3000
            );
        taken.ShouldBeGreaterThan(300);
        StarShape
            .Is(new Polygon(new LinearRing([new(0, 10), new(6, -8), new(-10, 3), new(10, 3), new(-6, -8), new(0, 10)])))
            .ShouldBeFalse();
    }
}
