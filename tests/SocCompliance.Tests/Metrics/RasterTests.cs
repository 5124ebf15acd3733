using CsCheck;
using NetTopologySuite.Geometries;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class RasterTests
{
    private const int Side = 24;

    private static readonly (int X, int Y)[] Map =
    [
        .. from x in Enumerable.Range(0, Side) from y in Enumerable.Range(0, Side) select (x, y),
    ];

    [Fact]
    public void Scan_lines_find_the_centres_that_point_in_polygon_finds() =>
        Gen.Int.Holds(
            seed =>
            {
                Geometry shape = Shape(seed);
                Pixels(new ScanLines(Side, Side).Centres(shape))
                    .SetEquals(Map.Where(pixel => shape.Contains(new Point(pixel.X + 0.5, pixel.Y + 0.5))))
                    .ShouldBeTrue();
            },
            count: 30
        );

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void The_crossed_pixels_are_those_that_the_outline_enters_beyond_the_margin(double margin) =>
        Gen.Int.Holds(
            seed =>
            {
                Geometry shape = Shape(seed),
                    outline = shape.Boundary;
                Pixels(new ScanLines(Side, Side).Crossed([shape], margin))
                    .SetEquals(
                        Map.Where(pixel =>
                            shape
                                .Factory.ToGeometry(
                                    new Envelope(
                                        pixel.X + margin,
                                        pixel.X + 1 - margin,
                                        pixel.Y + margin,
                                        pixel.Y + 1 - margin
                                    )
                                )
                                .Intersects(outline)
                        )
                    )
                    .ShouldBeTrue();
            },
            count: 20
        );

    [Fact]
    public void Operations_on_runs_equal_those_on_sets() =>
        Gen.Int.Holds(seed =>
        {
            var random = new Random(seed);
            var (a, first) = Runs(random);
            var (b, second) = Runs(random);
            a.Count.ShouldBe(first.Count);
            Pixels(a.Intersect(b)).SetEquals(first.Intersect(second)).ShouldBeTrue();
            Pixels(a.Except(b)).SetEquals(first.Except(second)).ShouldBeTrue();
            Pixels(PixelRuns.Union([a, b])).SetEquals(first.Union(second)).ShouldBeTrue();
            Pixels(a.Shift(-3, 2)).SetEquals(first.Select(pixel => (pixel.X - 3, pixel.Y + 2))).ShouldBeTrue();
            a.Meeting(1, new Run(-2, 4)).ToArray().ShouldBe(a[1].Where(run => run.End > -2 && run.Start < 4));
            Map.All(pixel => a.Contains(pixel.X - 12, pixel.Y - 5) == first.Contains((pixel.X - 12, pixel.Y - 5)))
                .ShouldBeTrue();
        });

    [Fact]
    public void Vector_loops_equal_plain_ones_at_every_length() =>
        Gen.Float[0, 100]
            .Array[0, 150]
            .Holds(values =>
            {
                Floats.Sum(values).ShouldBe(values.Sum(value => (double)value), 0.01);
                Floats.Dot(values, values).ShouldBe(values.Sum(value => (double)value * value), 1);
                float[] second = Array.ConvertAll(values, value => 100 - value),
                    third = [.. Enumerable.Reverse(values)],
                    fourth = Array.ConvertAll(values, MathF.Sqrt);
                var dots = Floats.Dots(values, second, third, fourth);
                new[] { dots.First, dots.Second, dots.Mixed }.ShouldBe(
                    [Dot(values, third), Dot(second, fourth), Dot(values, fourth) + Dot(second, third)],
                    1
                );
                float[] holed = Array.ConvertAll(values, value => value < 20 ? float.NaN : value);
                Floats
                    .Valid(holed)
                    .Runs.SelectMany(run => Enumerable.Range(run.Start, run.End - run.Start))
                    .ShouldBe(Enumerable.Range(0, values.Length).Where(i => values[i] >= 20));

                static double Dot(float[] a, float[] b) => a.Zip(b).Sum(pair => (double)pair.First * pair.Second);
            });

    [Fact]
    public void Values_are_sorted_however_far_from_their_places_they_are() =>
        Gen.Long[-50, 50]
            .Array[0, 300]
            .Holds(values =>
            {
                long[] sorted = [.. values];
                NearlySorted.Sort(sorted);
                sorted.ShouldBe(values.Order());
            });

    [Fact]
    public void The_sketched_median_is_within_a_twentieth_of_a_percent() =>
        Gen.Float[0.01f, 500]
            .Array[101]
            .Holds(
                values =>
                {
                    var sketch = new MedianSketch();
                    sketch.Add(values);
                    (sketch.Median!.Value / values.Order().ElementAt(50)).ShouldBe(1, 0.0005);
                },
                count: 10
            );

    [Fact]
    public void The_pixels_of_a_square_degree_on_the_equator_add_up_to_its_area() =>
        new PixelGround((column, row) => new GeoPoint(column / 1000, 1 - row / 1000), pixelM: 111)
            .AreaHa(new PixelRuns(0, [.. Enumerable.Repeat(new Run[] { new(0, 1000) }, 1000)]))
            .ShouldBe(1_230_846.4, 5);

    /// <summary>Two jagged stars less a third, which gives holes and parts, and reaches beyond the map.</summary>
    private static Geometry Shape(int seed)
    {
        var random = new Random(seed);
        Polygon Star(double reach)
        {
            double x = Side * random.NextDouble(),
                y = Side * random.NextDouble();
            Coordinate[] ring =
            [
                .. Enumerable
                    .Range(0, 9)
                    .Select(i => (Angle: i * Math.Tau / 9, Radius: reach * (0.2 + random.NextDouble())))
                    .Select(ray => new Coordinate(
                        x + ray.Radius * Math.Cos(ray.Angle),
                        y + ray.Radius * Math.Sin(ray.Angle)
                    )),
            ];
            return new Polygon(new LinearRing([.. ring, ring[0]]));
        }

        return Star(16).Union(Star(6)).Difference(Star(4));
    }

    private static (PixelRuns Runs, HashSet<(int X, int Y)> Set) Runs(Random random)
    {
        var (builder, set) = (new PixelRuns.Builder(), new HashSet<(int, int)>());
        for (int count = random.Next(25); count > 0; count--)
        {
            int row = random.Next(-3, 4),
                start = random.Next(-12, 12),
                length = random.Next(7);
            builder.Add(row, new Run(start, start + length));
            set.UnionWith(Enumerable.Range(start, length).Select(x => (x, row)));
        }

        return (builder.Build(), set);
    }

    private static HashSet<(int X, int Y)> Pixels(PixelRuns runs)
    {
        HashSet<(int, int)> set =
        [
            .. runs.All.SelectMany(entry =>
                Enumerable.Range(entry.Run.Start, entry.Run.End - entry.Run.Start).Select(x => (x, entry.Row))
            ),
        ];
        runs.Count.ShouldBe(set.Count, "Runs must not overlap.");
        return set;
    }
}
