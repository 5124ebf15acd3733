using CsCheck;
using SocCompliance.Metrics.Copies;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class CopySearchTests
{
    private const double Scatter = 0.02;

    [Fact]
    public void The_chance_is_the_binomial_tail_times_the_lines_that_were_tried()
    {
        // 3 or more of 4 at 0.1 is 4 × 0.001 × 0.9 + 0.0001.
        new Coincidence(3, 4, 0.1).Chance(0, 1, 3).ShouldBe(0.0037, 1e-12);
        new Coincidence(4, 5, 0.1).Chance(1, 5, 4).ShouldBe(0.0185, 1e-12);
        new Coincidence(100, 100, 0.1).Chance(0, 1, 2).ShouldBe(0.01, 1e-12);
        new Coincidence(7, 10, 0.4).ShareBeyondChance.ShouldBe(0.5, 1e-12);

        // A normal error is within one standard deviation 68.27% of the time.
        Coincidence.OfSameReading(2, 1).ShouldBe(0.6827, 1e-4);
    }

    [Theory]
    [InlineData(1, 50, 61)]
    [InlineData(0.5, 50.5, 61)]
    [InlineData(0.01, 50.12, 61.3)]
    [InlineData(0.0001, 50.123456, 61.31415)]
    public void The_rounding_is_read_off_the_values(double step, double first, double second) =>
        Rounding.StepOf([first, second]).ShouldBe(step);

    [Fact]
    public void Most_of_a_round_is_found_in_any_order_when_it_is_shifted_or_scaled() =>
        Gen.Select(Gen.Int, Gen.Int[25, 300], Gen.Int[0, 2])
            .Holds(
                test =>
                {
                    var (seed, count, kind) = test;
                    var random = new Random(seed);
                    var (scale, shift) = kind switch
                    {
                        0 => (1.0, 0.0),
                        1 => (1.0, 3.4),
                        _ => (1.0437, 0.0),
                    };
                    double[] earlier = Stocks(random, count, 2),
                        later = Stocks(random, count, 2);
                    for (int i = 0; i < 0.8 * count; i++)
                        later[i] = Math.Round(earlier[i] * scale + shift, 2);
                    random.Shuffle(later);

                    Copy copy = Raised(new CopySearch(earlier, later, Scatter).InAnyOrder()).ShouldNotBeNull();
                    copy.Line.Apply(60).ShouldBe(60 * scale + shift, 0.01);
                },
                40
            );

    [Fact]
    public void A_whole_round_is_found_in_any_order_even_in_whole_tonnes_or_both_shifted_and_scaled() =>
        Gen.Select(Gen.Int, Gen.Int[40, 2000], Gen.Bool)
            .Holds(
                test =>
                {
                    var (seed, count, isCoarse) = test;
                    var random = new Random(seed);
                    double[] earlier = Stocks(random, count, isCoarse ? 0 : 3);
                    double[] later = Array.ConvertAll(earlier, stock =>
                        isCoarse ? stock + 3 : Math.Round(0.9 * stock + 8, 4)
                    );
                    random.Shuffle(later);
                    Copy copy = Raised(new CopySearch(earlier, later, Scatter).InAnyOrder()).ShouldNotBeNull();
                    copy.ShareBeyondChance.ShouldBe(1);
                },
                20
            );

    [Fact]
    public void Honest_revisits_are_never_raised_however_they_are_rounded() =>
        Gen.Select(Gen.Int, Gen.Int[2, 8], Gen.Int[0, 3], Gen.Double[0.015, 0.1])
            .Holds(
                test =>
                {
                    var (seed, power, decimals, scatter) = test;
                    int count = 1 << power;
                    var random = new Random(seed);
                    double[] soil = Stocks(random, count, 6);
                    double[] earlier = Array.ConvertAll(soil, stock => Math.Round(stock, decimals));
                    double[] later =
                    [
                        .. soil.Select(stock => Math.Round(stock * (1 + scatter * Normal(random)), decimals)),
                    ];

                    var search = new CopySearch(earlier, later, Scatter);
                    Raised(search.InAnyOrder().Concat(search.AmongPartners(InOrder))).ShouldBeNull();
                },
                300
            );

    [Fact]
    public void A_default_value_in_most_rows_is_no_copy()
    {
        var random = new Random(1);
        double[] earlier = [.. Enumerable.Repeat(50.0, 700), .. Stocks(random, 300, 1)];
        double[] later = [.. Enumerable.Repeat(50.0, 700), .. Stocks(random, 300, 1)];
        Raised(new CopySearch(earlier, later, Scatter).AmongPartners(InOrder)).ShouldBeNull();
    }

    private static Copy? Raised(IEnumerable<Copy> copies) =>
        copies
            .Where(copy => copy is { Chance: < 1e-4, ShareBeyondChance: > 0.5 })
            .MaxBy(copy => copy.ShareBeyondChance);

    private static int?[] InOrder(int[] indexes) => Array.ConvertAll(indexes, index => (int?)index);

    private static double Normal(Random random) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);

    private static double[] Stocks(Random random, int count, int decimals) =>
        [.. Enumerable.Range(0, count).Select(_ => Math.Round(60 * Math.Exp(0.2 * Normal(random)), decimals))];
}
