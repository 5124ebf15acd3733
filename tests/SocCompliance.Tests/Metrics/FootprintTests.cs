using CsCheck;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class FootprintTests
{
    // A step of 0.0001° on the equator, from the radii of WGS 84.
    private const double Step = 0.0001,
        EastM = 11.131949,
        NorthM = 11.057428;

    /// <summary>In steps. One with no width stands for a point.</summary>
    private static readonly Gen<Envelope> AnyBox = Gen.Select(
        Gen.Int[0, 60],
        Gen.Int[0, 60],
        Gen.Int[0, 9],
        Gen.Int[1, 9],
        (x, y, width, height) => new Envelope(x, x + width, y, width == 0 ? y : y + height)
    );

    /// <summary>The expected distances are PROJ's, between the nearest corners or edges.</summary>
    [Theory]
    [InlineData("10 60, 10.001 60, 10.001 60.001, 10 60", "10.003 60.002, 11 60.002, 11 61, 10.003 60.002", 157.690)]
    [InlineData("179 0, 179.999 0, 179 1, 179 0", "-179.999 0, -179 0, -179 1, -179.999 0", 222.639)]
    [InlineData("0 0, 0.001 0, 0.001 0.001, 0 0", "1 1, 2 1, 2 2, 1 1", 156742.665)]
    [InlineData("0 0, 9 0, 0 9, 0 0", "1 1, 2 1, 1 2, 1 1", 0)]
    public void Blocks_are_as_far_apart_as_their_edges(string first, string second, double metres)
    {
        Footprint one = Of($"POLYGON (({first}))"),
            other = Of($"POLYGON (({second}))");
        one.DistanceM(other).ShouldBe(metres, 0.001);
        other.DistanceM(one).ShouldBe(metres, 0.001);
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0), (1 1, 4 1, 4 4, 1 4, 1 1))")]
    [InlineData("POLYGON ((0 0, 9 0, 9 1, 1 1, 1 9, 0 9, 0 0))")]
    [InlineData("MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))")]
    public void A_block_lies_inside_itself_although_its_centroid_does_not(string text)
    {
        Geometry shape = new WKTReader().Read(text);
        GeoPoint inside = new Block(shape).Inside;
        shape.Contains(shape.Centroid).ShouldBeFalse();
        shape.Contains(new Point(inside.Longitude, inside.Latitude)).ShouldBeTrue();
    }

    [Fact]
    public void Searches_agree_with_the_arithmetic_of_rectangles() =>
        AnyBox
            .Array[3, 40]
            .Holds(
                boxes =>
                {
                    Footprint[] footprints = Array.ConvertAll(boxes, Of);
                    int[] all = [.. Enumerable.Range(0, boxes.Length)],
                        labels = Array.ConvertAll(all, i => i % 3);
                    var index = new FootprintIndex(footprints, labels);
                    double[] nearest = new double[boxes.Length];
                    index.EachNearest((own, found) => nearest[own] = found.DistanceM);
                    foreach (var (own, box) in boxes.Index())
                    {
                        Envelope[] others = [.. boxes.Where((_, i) => labels[i] != labels[own])];
                        nearest[own].ShouldBe(others.Min(other => GapM(box, other)), 0.001);
                        index.Within(footprints[own], 30).Order().ShouldBe(all.Where(i => GapM(box, boxes[i]) <= 30));
                        (index.MostShared(footprints[own], labels[own])?.Percent ?? 0).ShouldBe(
                            others.Max(other => SharedPercent(box, other)),
                            0.006
                        );
                    }

                    new FootprintIndex(footprints[..2], [])
                        .LeastDistanceM(new FootprintIndex(footprints[2..], []))!
                        .Value.ShouldBe(boxes[..2].Min(box => boxes[2..].Min(other => GapM(box, other))), 0.001);
                },
                count: 30
            );

    private static double GapM(Envelope a, Envelope b) =>
        double.Hypot(
            EastM * Math.Max(0, Math.Max(a.MinX - b.MaxX, b.MinX - a.MaxX)),
            NorthM * Math.Max(0, Math.Max(a.MinY - b.MaxY, b.MinY - a.MaxY))
        );

    private static double SharedPercent(Envelope a, Envelope b) =>
        Math.Min(a.Area, b.Area) == 0
            ? (a.Intersects(b) ? 100 : 0)
            : 100 * a.Intersection(b).Area / Math.Min(a.Area, b.Area);

    private static Footprint Of(Envelope steps)
    {
        var degrees = new Envelope(steps.MinX * Step, steps.MaxX * Step, steps.MinY * Step, steps.MaxY * Step);
        return steps.Width == 0
            ? new Footprint(new GeoPoint(degrees.MinX, degrees.MinY))
            : Of(new Block(new GeometryFactory().ToGeometry(degrees)));
    }

    private static Footprint Of(string text) => Of(new Block(new WKTReader().Read(text)));

    private static Footprint Of(Block block) => new(block.Inside, block);
}
