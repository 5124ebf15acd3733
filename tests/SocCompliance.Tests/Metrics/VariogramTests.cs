using CsCheck;
using SocCompliance.Metrics;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Geostatistics;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class VariogramTests
{
    public static TheoryData<double, double, double> Regions =>
        new()
        {
            { 2, 48, 0.01 },
            { 179.995, -17, 0.01 },
            { -100, 40, 0.5 },
            { 175, 55, 12 },
            { 0, -40, 100 },
        };

    [Theory]
    [MemberData(nameof(Regions))]
    public void The_variogram_and_the_cross_variogram_equal_brute_force(double west, double south, double degrees) =>
        Gen.Int.Holds(
            seed =>
            {
                PlacedValue[] points = Points(seed, west, south, degrees);
                double[] edges = Edges(points, points);
                ShouldEqual(
                    new EmpiricalVariogram(points).Of(edges),
                    points.SelectMany((a, i) => points.Skip(i + 1).Select(b => (a, b)))
                );
                PlacedValue[] plain = Array.ConvertAll(points, point => new PlacedValue(point.Place, point.Value));
                ShouldEqual(
                    new EmpiricalVariogram(plain).Of(edges),
                    plain.SelectMany((a, i) => plain.Skip(i + 1).Select(b => (a, b)))
                );
            },
            count: 4
        );

    [Theory]
    [MemberData(nameof(Regions))]
    public void The_pseudo_cross_variogram_equals_brute_force(double west, double south, double degrees) =>
        Gen.Int.Holds(
            seed =>
            {
                PlacedValue[] Round(int number) =>
                    Array.ConvertAll(Points(seed ^ number, west, south, degrees), point => new PlacedValue(
                        point.Place,
                        point.Value
                    ));
                PlacedValue[] first = Round(1),
                    second = Round(2);
                ShouldEqual(
                    EmpiricalVariogram.PseudoCross(first, second, Edges(first, second)),
                    first.SelectMany(a => second.Select(b => (a, b)))
                );
            },
            count: 4
        );

    /// <summary>On a grid, whole blocks of pairs lie within a millimetre or two of an edge, which single precision cannot tell apart.</summary>
    [Theory]
    [InlineData(10)]
    [InlineData(1000)]
    public void Pairs_on_a_grid_fall_on_the_right_side_of_each_edge(double stepM)
    {
        var random = new Random(1);
        double Degrees(int steps, double metresPerDegree) =>
            (steps * stepM + 0.002 * random.NextDouble()) / metresPerDegree;
        PlacedValue[] points =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(i => new PlacedValue(
                    new GeoPoint(Degrees(i % 20, 111_319.4908), Degrees(i / 20, 110_574.2758)),
                    random.NextDouble()
                )),
        ];
        ShouldEqual(
            new EmpiricalVariogram(points).Of([0, stepM, 5 * stepM, 10 * stepM, 13 * stepM]),
            points.SelectMany((a, i) => points.Skip(i + 1).Select(b => (a, b)))
        );
    }

    /// <summary>Here blocks are small beside the bins, so most points have a whole block on one side of an edge.</summary>
    [Theory]
    [InlineData(1024)]
    [InlineData(1500)]
    public void Many_points_in_wide_bins_equal_brute_force(int count)
    {
        var random = new Random(count);
        PlacedValue[] points =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new PlacedValue(
                    new GeoPoint(2 + 0.08 * random.NextDouble(), 48 + 0.05 * random.NextDouble()),
                    random.NextDouble(),
                    random.NextDouble()
                )),
        ];
        ShouldEqual(
            new EmpiricalVariogram(points).Of([0, 100, 900, 2500, 4000, 6500]),
            points.SelectMany((a, i) => points.Skip(i + 1).Select(b => (a, b)))
        );
    }

    [Fact]
    public void A_bin_holds_its_upper_edge_and_not_its_lower()
    {
        PlacedValue At(double metres, double value) => new(new GeoPoint(metres / 111_319.4908, 0), value);
        new EmpiricalVariogram([At(0, 1), At(0, 3), At(100, 7), At(300, 8)])
            .Of([0, 100, 150, 200])
            .Select(bin => (bin.Pairs, bin.Semivariance))
            .ShouldBe([(2, (36 + 16) / 4.0), (0, null), (1, 0.5)]);
    }

    [Fact]
    public void Neither_the_cores_nor_the_order_of_the_points_change_a_bit()
    {
        PlacedValue[] points = [.. Enumerable.Range(0, 8).SelectMany(seed => Points(seed, 2, 48, 0.01))];
        double[] edges = [0, 100, 300, 900];
        Cores
            .LimitedTo(8, () => new EmpiricalVariogram(Enumerable.Reverse(points)).Of(edges))
            .ShouldBe(Cores.LimitedTo(1, () => new EmpiricalVariogram(points).Of(edges)));
    }

    [Theory]
    [InlineData("Spherical", 0.3, 0.7, 420)]
    [InlineData("Spherical", 0, 1.2, 180)]
    [InlineData("Exponential", 0.5, 0.4, 130)]
    [InlineData("Exponential", 0.1, 2, 985)]
    [InlineData("Gaussian", 0.2, 0.9, 260)]
    public void The_best_fit_recovers_the_model_behind_the_bins(string shape, double nugget, double sill, double rangeM)
    {
        double Rise(double h) =>
            shape switch
            {
                "Spherical" => h < 1 ? 1.5 * h - 0.5 * h * h * h : 1,
                "Exponential" => 1 - Math.Exp(-h),
                _ => 1 - Math.Exp(-h * h),
            };
        VariogramModel model = VariogramFit.All(Bins(distanceM => nugget + sill * Rise(distanceM / rangeM)))[0].Model;
        Structure structure = model.Structures.ShouldHaveSingleItem();
        structure.Shape.ToString().ShouldBe(shape);
        new[] { model.Nugget, structure.PartialSill, structure.RangeM / rangeM }.ShouldBe([nugget, sill, 1], 0.001);
    }

    /// <summary>
    /// With 0.7 of the sill at 25 m and the sill from 75 m on, spherical ranges from 48.9 m (1.5h − 0.5h³ = 0.7, no nugget) to 75 m
    /// fit alike. The trial ranges are 25 × 40^(k/80) m, and the first of them in there is 49.92 m.
    /// </summary>
    [Fact]
    public void Of_ranges_that_fit_alike_the_shortest_is_taken_whatever_the_last_digits() =>
        Gen.Int.Holds(
            seed =>
            {
                var random = new Random(seed);
                var fits = VariogramFit.All(
                    Bins(distanceM =>
                        (
                            distanceM < 50 ? 0.7
                            : distanceM == 75 ? 1.001
                            : 1
                        ) * (1 + 1e-14 * random.NextDouble())
                    )
                );
                fits.Select(fit => fit.Model.Structures)
                    .Single(structures => structures is [{ Shape: VariogramShape.Spherical }])[0]
                    .RangeM.ShouldBe(49.92, 0.01);
            },
            count: 20
        );

    [Fact]
    public void A_falling_variogram_is_a_pure_nugget_and_no_sill_is_negative()
    {
        var fits = VariogramFit.All(Bins(distanceM => 1 - distanceM / 5000));
        fits[0].Model.Structures.ShouldBeEmpty();
        fits.ShouldAllBe(fit =>
            fit.Model.Nugget >= 0 && fit.Model.Structures.All(structure => structure.PartialSill >= 0)
        );
    }

    /// <summary>The counts are from a search with SciPy's t quantiles.</summary>
    [Theory]
    [InlineData(1.5, 8, 226)]
    [InlineData(1.5, 4, 58)]
    [InlineData(1, 1, 10)]
    [InlineData(10, 1, 2)]
    [InlineData(0.5, 12, 4523)]
    public void Equation_8_gives_the_least_count_that_satisfies_it(double effect, double deviation, int count) =>
        SampleSize.ForBiasTest(effect, deviation, 0.8, 0.05).ShouldBe(count);

    [Fact]
    public void Equations_4_to_7_give_the_figures_worked_on_paper()
    {
        // 4 + 9 − 2 × 0.25 × 2 × 3 = 10, and 1 + 1 − 2 × 0.25 = 1.5.
        MeanChange project = MeanChange.Between(50, 4, 54, 9, 0.25),
            baseline = MeanChange.Between(48, 1, 49, 1, 0.25),
            removals = project.RemovalsOver(baseline);
        (project, baseline).ShouldBe((new MeanChange(4, 10), new MeanChange(1, 1.5)));
        new[] { removals.Change, removals.Variance!.Value }.ShouldBe([11, 154.6111], 0.0001);
        MeanChange.Combine([(project, 30), (baseline, 10)]).ShouldBe(new MeanChange(3.25, 5.71875));
        MeanChange.Between(50, null, 54, 9, 0).RemovalsOver(baseline).Variance.ShouldBeNull();
    }

    private static VariogramBin[] Bins(Func<double, double> semivariance) =>
        [
            .. Enumerable
                .Range(0, 20)
                .Select(i => new VariogramBin(50 * i, 50 * i + 50, 100 + 40 * i, semivariance(50 * i + 25))),
        ];

    private static PlacedValue[] Points(int seed, double west, double south, double degrees)
    {
        var random = new Random(seed);
        PlacedValue[] points =
        [
            .. Enumerable
                .Range(0, random.Next(20, 140))
                .Select(_ => new PlacedValue(
                    new GeoPoint(
                        GeoPoint.Wrap(west + degrees * random.NextDouble()),
                        south + degrees * random.NextDouble()
                    ),
                    random.NextDouble(),
                    random.NextDouble()
                )),
        ];
        return [.. points, points[0] with { Value = 2 }];
    }

    /// <summary>Each edge is exactly some pair's distance, or a millimetre short of it.</summary>
    private static double[] Edges(PlacedValue[] first, PlacedValue[] second) =>
        [
            .. Enumerable
                .Range(1, 12)
                .Select(i => Math.Round(Geodesic.DistanceM(first[i].Place, second[i + 1].Place) - i % 2 * 0.001, 3))
                .Append(0)
                .Distinct()
                .Order(),
        ];

    private static void ShouldEqual(VariogramBin[] bins, IEnumerable<(PlacedValue A, PlacedValue B)> pairs)
    {
        var all = pairs
            .Select(pair =>
                (
                    DistanceM: Geodesic.DistanceM(pair.A.Place, pair.B.Place),
                    Half: (pair.A.Value - pair.B.Value) * (pair.A.Second - pair.B.Second) / 2
                )
            )
            .ToList();
        foreach (VariogramBin bin in bins)
        {
            var inside = all.FindAll(pair => pair.DistanceM > bin.FromM && pair.DistanceM <= bin.ToM);
            bin.Pairs.ShouldBe(inside.Count);
            (bin.Semivariance ?? -9).ShouldBe(inside.Count == 0 ? -9 : inside.Average(pair => pair.Half), 1e-9);
        }
    }
}
