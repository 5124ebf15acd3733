using CsCheck;
using NetTopologySuite.IO;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class ChangeEstimateTests
{
    // The differences are 1, 2, 3 and 6: their mean is 3, their variance 14/3, and t is 2.3534 on 3 degrees of freedom.
    [Fact]
    public void Revisited_sites_give_the_paired_interval()
    {
        Estimate change = StratifiedChange.Of([Paired(10, (50, 51), (60, 62), (70, 73), (80, 86))])!;
        change.Value.ShouldBe(3, 1e-12);
        change.HalfWidth(0.9)!.Value.ShouldBe(2.353363 * Math.Sqrt(14.0 / 3 / 4), 1e-5);
    }

    /// <summary>The expected values are SciPy's.</summary>
    [Fact]
    public void New_sites_give_the_interval_of_Welch()
    {
        Estimate change = StratifiedChange.Of([Unpaired(10, [50, 54, 58, 62], [55, 60, 71])])!;
        change.Value.ShouldBe(6, 1e-12);
        change.HalfWidth(0.9)!.Value.ShouldBe(12.381433, 1e-5);
        change.ChanceOfSoLow(15)!.Value.ShouldBe(0.094000, 1e-6);
        change.ChanceOfSoHigh(0)!.Value.ShouldBe(0.342193 / 2, 1e-6);
    }

    [Fact]
    public void Strata_weigh_by_their_areas_and_not_by_their_cores()
    {
        StratumValues small = Paired(10, (50, 46), (50, 44), (50, 45), (50, 45));
        StratumValues large = Paired(90, (50, 54), (50, 56));
        StratifiedChange.Of([small, large])!.Value.ShouldBe(0.1 * -5 + 0.9 * 5, 1e-12);
        StratifiedChange.Of([small, large], unchangedHa: 100)!.Value.ShouldBe(2, 1e-12);
    }

    [Fact]
    public void One_core_in_each_round_has_no_interval() =>
        StratifiedChange.Of([Paired(1, (50, 55))])!.HalfWidth(0.9).ShouldBeNull();

    [Fact]
    public void A_lone_revisit_among_new_sites_still_has_an_interval() =>
        StratifiedChange
            .Of([
                new StratumValues(
                    1,
                    [new(50, 55), new(54, null), new(58, null), new(62, null), new(null, 60), new(null, 71)]
                ),
            ])!
            .HalfWidth(0.9)!
            .Value.ShouldBe(12.381433, 1e-5);

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    [InlineData(12)]
    public void The_interval_holds_the_truth_nine_times_in_ten_however_many_sites_are_revisited(int revisited)
    {
        var random = new Random(revisited);
        double Normal() => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);
        SiteValues Site(int number)
        {
            double place = 50 + 8 * Normal();
            return new(place + 2 * Normal(), (number < revisited ? place : 50 + 8 * Normal()) + 3 + 2 * Normal());
        }

        StratumValues Stratum(double areaHa) =>
            new(
                areaHa,
                Enumerable
                    .Range(0, 12)
                    .SelectMany(number =>
                        Site(number) is var site && number < revisited
                            ? [site]
                            : new SiteValues[] { new(site.Before, null), new(null, site.After) }
                    )
            );

        int covered = Enumerable
            .Range(0, 2000)
            .Select(_ => StratifiedChange.Of([Stratum(10), Stratum(30)])!)
            .Count(change => Math.Abs(change.Value - 3) <= change.HalfWidth(0.9));
        covered.ShouldBeInRange(1760, 1850);
    }

    [Fact]
    public void Adding_to_every_later_value_moves_the_change_and_not_its_interval() =>
        Gen.Select(Gen.Double[20, 90].Array[3, 12], Gen.Double[20, 90].Array[3, 12], Gen.Double[-9, 9])
            .Holds(given =>
            {
                var (before, after, gain) = given;
                Estimate plain = StratifiedChange.Of([Unpaired(5, before, after)])!;
                Estimate raised = StratifiedChange.Of([Unpaired(5, before, [.. after.Select(value => value + gain)])])!;
                raised.Value.ShouldBe(plain.Value + gain, 1e-9);
                raised.StandardError!.Value.ShouldBe(plain.StandardError!.Value, 1e-6);
            });

    /// <summary>Grubbs's chance, from SciPy, doubled because there are two tests.</summary>
    [Fact]
    public void A_lone_outlier_has_the_chance_of_Grubbs()
    {
        double[] chances = Outliers.Chances([1, 2, 3, 4, 5, 6, 7, 30]);
        chances[^1].ShouldBe(0.00046970, 1e-7);
        chances[..^1].ShouldAllBe(chance => chance == 1);
    }

    [Fact]
    public void Several_outliers_do_not_hide_each_other() =>
        Outliers
            .Chances([.. Enumerable.Range(0, 40).Select(i => i < 8 ? 200.0 : 50 + i % 7)])
            .Count(chance => chance < 0.002)
            .ShouldBe(8);

    [Fact]
    public void Normal_values_are_called_outliers_no_more_often_than_the_chance_says()
    {
        var random = new Random(1);
        Enumerable
            .Range(0, 1000)
            .Count(_ =>
                Outliers.Chances([.. MathNet.Numerics.Distributions.Normal.Samples(random, 0, 1).Take(20)]).Min() < 0.05
            )
            .ShouldBeLessThanOrEqualTo(50);
    }

    [Fact]
    public void The_tails_are_those_of_SciPy()
    {
        Distributions.PoissonUpperTail(5, 1.5).ShouldBe(0.018575936, 1e-8);
        Distributions.ChiSquaredLowerTail(3, 9).ShouldBe(0.035705027, 1e-8);
    }

    [Fact]
    public void Land_far_from_every_core_is_one_empty_circle_with_its_share_of_the_area()
    {
        var reader = new WKTReader();
        List<GeoPoint> probes = LandProbes.Over(
            [
                (reader.Read("POLYGON((0 0, 0.01 0, 0.01 0.01, 0 0.01, 0 0))"), 1),
                (reader.Read("POLYGON((1 0, 1.03 0, 1.03 0.01, 1 0.01, 1 0))"), 3),
            ],
            200
        );
        probes.Count(probe => probe.Longitude > 0.5).ShouldBe(150);

        EmptyCircle circle = EmptyCircle.Largest(
            probes,
            [.. Enumerable.Range(0, 10).Select(i => new GeoPoint(0.01, i / 1000.0))]
        )!;
        circle.Share.ShouldBe(149 / 200.0, 1e-12);
        circle.Chance.ShouldBe(200 * Math.Pow(51 / 200.0, 10), 1e-12);
    }

    private static StratumValues Paired(double areaHa, params (double Before, double After)[] sites) =>
        new(areaHa, sites.Select(site => new SiteValues(site.Before, site.After)));

    private static StratumValues Unpaired(double areaHa, double[] before, double[] after) =>
        new(
            areaHa,
            [
                .. before.Select(value => new SiteValues(value, null)),
                .. after.Select(value => new SiteValues(null, value)),
            ]
        );
}
