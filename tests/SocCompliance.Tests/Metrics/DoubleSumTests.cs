using SocCompliance.Metrics;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Geostatistics;
using SocCompliance.Metrics.Rasters;
using Xunit.Abstractions;

namespace SocCompliance.Tests.Metrics;

/// <summary>
/// Against the full double sum. A field is made of pieces whose SD is a function of the column times one of the row, so
/// that all pairs at one lag can be summed at once, and millions of pixels stay quick.
/// </summary>
public class DoubleSumTests(ITestOutputHelper output)
{
    // Pixels of 10 m beside the equator, where the ground is a plane to 0.005%.
    private static readonly PixelGround Plane = new(
        (column, row) => new GeoPoint(column * 10 / 111_319.49, -row * 10 / 110_574.27),
        pixelM: 10
    );

    private static readonly VariogramModel[] Models =
    [
        new(1, []),
        .. from shape in Enum.GetValues<VariogramShape>()
        from range in new[] { 25.0, 120, 600, 3000, 40_000 }
        select new VariogramModel(0, [new(shape, 1, range)]),
        new(0.5, [new(VariogramShape.Spherical, 0.4, 80), new(VariogramShape.Exponential, 0.1, 900)]),
    ];

    private static readonly Dictionary<string, Func<Piece[][]>> Maps = new()
    {
        ["a small square, in cells of one pixel"] = () =>
            [
                [Block(0, 120, 0, 120)],
            ],
        ["a square with every near lag"] = () =>
            [
                [Block(3, 200, 5, 200)],
            ],
        ["a square with sampled near lags"] = () =>
            [
                [Block(0, 520, 0, 520)],
            ],
        ["a tall map in the widest cells"] = () =>
            [
                [Block(0, 700, 0, 5900)],
            ],
        ["a wide map, with fewer draws"] = () =>
            [
                [Block(0, 5000, 0, 1500)],
            ],
        ["wide rows of scattered fields"] = () =>
            [
                [Scattered(9000, 1400, 40, 7)],
            ],
        ["a few scattered fields"] = () =>
            [
                [Scattered(500, 500, 6, 1)],
            ],
        ["many scattered fields"] = () =>
            [
                [Scattered(1300, 1300, 14, 2)],
            ],
        ["scattered fields of a few pixels"] = () =>
            [
                [Scattered(700, 1500, 3, 3)],
            ],
        ["a strip three pixels wide"] = () =>
            [
                [Block(0, 3, 0, 9000)],
            ],
        ["a strip five rows high"] = () =>
            [
                [Block(0, 14_000, 62, 5)],
            ],
        ["a wide field and a long thin one"] = () =>
            [
                [Block(0, 700, 0, 400), Block(0, 4, 400, 5000)],
            ],
        ["a control site beside a large project"] = () =>
            [
                [Block(0, 200, 0, 5200)],
                [Block(230, 25, 900, 18)],
            ],
        ["scattered control sites beside a large project"] = () =>
            [
                [Block(0, 750, 0, 5500)],
                [Block(800, 9, 100, 7), Block(780, 14, 190, 11), Block(900, 6, 3000, 30)],
            ],
        ["a middling cohort beside a large one"] = () =>
            [
                [Block(0, 60, 0, 5500)],
                [Scattered(1900, 900, 5, 6)],
            ],
        ["a low field that holds most of a tall map"] = () =>
            [
                [Block(0, 3000, 0, 90), Block(0, 2, 90, 6000)],
            ],
        ["two rounds with other masks"] = () =>
            [
                [Block(0, 300, 0, 300)],
                [Scattered(330, 310, 20, 4)],
            ],
        ["two large rounds that overlap in part"] = () =>
            [
                [Block(0, 900, 0, 1300)],
                [Scattered(1100, 900, 30, 8), Block(400, 800, 950, 500)],
            ],
        ["two small rounds"] = () =>
            [
                [Block(-20, 60, -70, 90)],
                [Block(0, 70, -50, 60)],
            ],
    };

    public static TheoryData<string> MapNames => [.. Maps.Keys];

    [Theory]
    [MemberData(nameof(MapNames))]
    public void Variances_and_covariances_are_within_half_a_percent_of_the_full_sum(string map)
    {
        Piece[][] fields = Maps[map]();
        (int First, int Second)[] pairs =
            fields.Length == 1 ? [(0, 0)]
            : map.StartsWith("two", StringComparison.Ordinal) ? [(0, 0), (1, 1), (0, 1)]
            : [(0, 0), (1, 1)];
        foreach (
            var (sum, (first, second)) in DoubleSum
                .Of(Plane, Array.ConvertAll(fields, Field), pairs.Length == 3 ? (0, 1) : null)
                .Zip(pairs)
        )
            ShouldAgree(sum, ByLag(fields[first], fields[second]), map);
    }

    [Theory]
    [InlineData(60, 10)]
    [InlineData(130, 179.99)]
    public void Geographic_pixels_have_their_ground_distances_and_areas(int side, double west)
    {
        GeoPoint Locate(double column, double row) => new(GeoPoint.Wrap(west + column * 0.0002), 65 - row * 0.0002);
        double[] areas =
        [
            .. Enumerable
                .Range(0, side)
                .Select(row => Math.Cos(double.DegreesToRadians(Locate(0, row + 0.5).Latitude))),
        ];
        double total = areas.Sum() * side;
        var pairs =
            from a in Enumerable.Range(0, side)
            from b in Enumerable.Range(a, side - a)
            from lag in Enumerable.Range(0, side)
            select (
                Geodesic.DistanceM(Locate(0, a + 0.5), Locate(lag, b + 0.5)),
                (a == b ? 1 : 2) * (lag == 0 ? 1 : 2) * (side - lag) * areas[a] * areas[b] / total / total
            );
        double[] ones = [.. Enumerable.Repeat(1.0, side)];
        ShouldAgree(
            DoubleSum.Of(new PixelGround(Locate, pixelM: 10), [Field([new Piece(0, ones, 0, ones)])])[0],
            pairs,
            "geographic"
        );
    }

    [Fact]
    public void A_ragged_field_with_an_erratic_sd_agrees_with_every_pair_summed_in_turn()
    {
        var random = new Random(5);
        var pixels = (
            from x in Enumerable.Range(0, 70)
            from y in Enumerable.Range(0, 70)
            where double.Hypot(x - 35, y - 30) < 30 && random.Next(3) == 0
            select (X: x, Y: y, Sd: Math.Exp(3 * random.NextDouble()))
        ).ToList();
        var pairs =
            from a in pixels
            from b in pixels
            select (10 * double.Hypot(a.X - b.X, a.Y - b.Y), a.Sd * b.Sd / pixels.Count / pixels.Count);
        ShouldAgree(
            DoubleSum.Of(Plane, [Field([.. pixels.Select(pixel => new Piece(pixel.X, [pixel.Sd], pixel.Y, [1]))])])[0],
            pairs,
            "ragged"
        );
    }

    [Fact]
    public void One_core_and_many_give_the_same_bits()
    {
        ErrorField[] fields = [Field([Block(0, 150, 0, 1800)]), Field([Scattered(160, 1700, 20, 4)])];
        double[] On(int cores) =>
            Cores.LimitedTo(cores, () =>
                DoubleSum
                    .Of(Plane, fields, (0, 1))
                    .SelectMany(sum => Models.Select(model => sum.Covariance(model, 1)))
                    .ToArray()
            );
        On(8).ShouldBe(On(1));
    }

    private static double Correlation(VariogramModel model, double distanceM)
    {
        double sum = 0;
        for (int i = 0; i < model.Structures.Count; i++)
        {
            var (shape, sill, range) = model.Structures[i];
            double h = distanceM / range;
            sum +=
                sill
                * (
                    shape == VariogramShape.Spherical
                        ? h < 1
                            ? 1 - 1.5 * h + 0.5 * h * h * h
                            : 0
                        : Math.Exp(shape == VariogramShape.Gaussian ? -h * h : -h)
                );
        }

        return distanceM == 0 ? 1 : sum;
    }

    private static Piece Block(int left, int width, int top, int height) =>
        new(
            left,
            [.. Enumerable.Range(left, width).Select(x => 3 + Math.Sin(x / 17.0))],
            top,
            [.. Enumerable.Range(top, height).Select(y => 2 + Math.Cos(y / 29.0))]
        );

    /// <summary>Fields of up to twice the size in pixels, with gaps of up to three times.</summary>
    private static Piece Scattered(int width, int height, int size, int seed)
    {
        var random = new Random(seed);
        double[] Profile(int length) =>
            [
                .. Enumerable
                    .Range(0, length)
                    .SelectMany(_ =>
                        Enumerable
                            .Repeat(1 + 2 * random.NextDouble(), random.Next(1, 2 * size))
                            .Concat(new double[random.Next(1, 3 * size)])
                    )
                    .Take(length),
            ];
        return new Piece(0, Profile(width), 0, Profile(height));
    }

    private static ErrorField Field(Piece[] pieces)
    {
        var pixels = new PixelRuns.Builder();
        foreach (Piece piece in pieces)
        {
            var columns = new PixelRuns.Builder();
            foreach (int x in Enumerable.Range(0, piece.Across.Length).Where(x => piece.Across[x] > 0))
                columns.Add(0, new Run(piece.Left + x, piece.Left + x + 1));
            Run[] runs = columns.Build()[0];
            foreach (int y in Enumerable.Range(0, piece.Down.Length).Where(y => piece.Down[y] > 0))
                Array.ForEach(runs, run => pixels.Add(piece.Top + y, run));
        }

        return new ErrorField(pixels.Build(), (row, run) =>
        {
            float[] values = new float[run.End - run.Start];
            foreach (
                var (left, across, top, down) in pieces.Where(piece =>
                    row >= piece.Top && row < piece.Top + piece.Down.Length
                )
            )
            {
                for (int x = Math.Max(run.Start, left); x < Math.Min(run.End, left + across.Length); x++)
                    values[x - run.Start] = (float)(across[x - left] * down[row - top]);
            }

            return values;
        });
    }

    private static IEnumerable<(double DistanceM, double Weight)> ByLag(Piece[] first, Piece[] second)
    {
        double pairs = Count(first) * Count(second);
        foreach (var (a, b) in first.SelectMany(a => second.Select(b => (a, b))))
        {
            double[] across = Products(a.Across, b.Across, b.Left - a.Left),
                down = Products(a.Down, b.Down, b.Top - a.Top);
            for (int x = 0; x < across.Length; x++)
            {
                for (int y = 0; y < down.Length && across[x] > 0; y++)
                    yield return (10 * Math.Sqrt(x * x + y * y), across[x] * down[y] / pairs);
            }
        }

        static double Count(Piece[] pieces) =>
            pieces.Sum(piece => (double)piece.Across.Count(value => value > 0) * piece.Down.Count(value => value > 0));

        static double[] Products(double[] a, double[] b, int offset)
        {
            double[] sums = new double[Math.Max(a.Length, b.Length) + Math.Abs(offset)];
            for (int i = 0; i < a.Length; i++)
            {
                for (int j = 0; j < b.Length; j++)
                    sums[Math.Abs(j + offset - i)] += a[i] * b[j];
            }

            return sums;
        }
    }

    private void ShouldAgree(LagHistogram sum, IEnumerable<(double DistanceM, double Weight)> pairs, string map)
    {
        // Classes of 10 cm about their mean distance change no figure that matters here, and spare millions of exponentials.
        var (weights, moments) = (new double[1_500_000], new double[1_500_000]);
        foreach (var (distanceM, weight) in pairs)
        {
            weights[(int)(10 * distanceM)] += weight;
            moments[(int)(10 * distanceM)] += weight * distanceM;
        }

        int[] used = [.. Enumerable.Range(0, weights.Length).Where(i => weights[i] > 0)];
        var (error, worst) = Models
            .Select(model =>
                (
                    Error: Math.Abs(
                        sum.VarianceOfMean(model)!.Value
                            / used.Sum(i => weights[i] * Correlation(model, moments[i] / weights[i]))
                            - 1
                    ),
                    Model: model
                )
            )
            .MaxBy(entry => entry.Error);
        string found = $"{map}: {error:P3} off under {string.Join(" + ", worst.Structures)}";
        output.WriteLine(found);
        error.ShouldBeLessThan(0.005, found);
    }

    private sealed record Piece(int Left, double[] Across, int Top, double[] Down);
}
