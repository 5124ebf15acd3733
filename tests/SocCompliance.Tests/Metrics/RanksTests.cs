using CsCheck;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class RanksTests
{
    private static readonly double[] Awkward =
    [
        0.0,
        -0.0,
        1,
        -1,
        double.Epsilon,
        -double.Epsilon,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];
    private static readonly Gen<double[]> Keys = Gen.OneOf(
        Gen.Double[-1e9, 1e9],
        Gen.Int[0, Awkward.Length - 1].Select(i => Awkward[i])
    ).Array[0, 200];

    [Fact]
    public void The_order_is_that_of_a_stable_sort() =>
        Keys.Holds(keys => Ranks.Of(keys).ShouldBe(Enumerable.Range(0, keys.Length).OrderBy(i => keys[i])));

    [Fact]
    public void Equal_keys_are_ordered_by_the_comparison() =>
        Keys.Holds(keys =>
        {
            int[] items = [.. Enumerable.Range(0, keys.Length)];
            Ranks
                .Sort(items, i => keys[i], (a, b) => b - a)
                .ShouldBe(items.OrderBy(i => keys[i]).ThenByDescending(i => i));
        });
}
