using CsCheck;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class StatisticsTests
{
    private static readonly Comparison[] Five =
    [
        new(10, 12, 9, 15),
        new(20, 19, 16, 22),
        new(30, 33, 30, 36),
        new(40, 38, 35, 39),
        new(50, 56, 51, 61),
    ];

    [Theory]
    [InlineData(3, 2.9200)]
    [InlineData(4, 2.3534)]
    [InlineData(10, 1.8331)]
    [InlineData(30, 1.6991)]
    [InlineData(93, 1.6616)]
    [InlineData(100, 1.6604)]
    [InlineData(199, 1.6526)]
    [InlineData(200, 1.6525)]
    public void The_margin_factor_is_the_t_value_of_Gold_Standard_Annex_C(int n, double t) =>
        ValidationStatistics.MarginFactor(n, 0.9).ShouldBe(t, 0.00005);

    [Fact]
    public void Five_rows_give_the_figures_worked_by_hand()
    {
        // Errors 2, −1, 3, −2, 6: their sum is 8 and their squares add to 54. SST is 1,000.
        var s = ValidationStatistics.Of(Five);
        s.Bias!.Value.ShouldBe(1.6, 1e-12);
        s.Rmse!.Value.ShouldBe(Math.Sqrt(54.0 / 5), 1e-12);
        s.RSquared!.Value.ShouldBe(0.946, 1e-12);
        s.StandardDeviation!.Value.ShouldBe(Math.Sqrt(250), 1e-12);
        s.MarginOfError(0.9)!.Value.ShouldBe(Math.Sqrt(50) * 2.1318, 0.001);
        s.MapePercent!.Value.ShouldBe(20 * (0.2 + 0.05 + 0.1 + 0.05 + 0.12), 1e-12);
        s.CoveragePercent.ShouldBe(60);
    }

    [Fact]
    public void The_p_values_are_SciPys()
    {
        var s = ValidationStatistics.Of(Five);
        s.BiasPValue!.Value.ShouldBe(0.3274057154, 1e-8);
        s.TrendPValue!.Value.ShouldBe(0.3865159058, 1e-8);
        s.HeteroscedasticityPValue!.Value.ShouldBe(0.0617525619, 1e-8);
        s.CoveragePValue(0.9)!.Value.ShouldBe(0.1439320674, 1e-8);
    }

    [Fact]
    public void Equal_observations_have_no_R_squared_even_where_their_mean_is_not_exact() =>
        ValidationStatistics.Of(Enumerable.Range(0, 7).Select(i => new Comparison(0.1, i))).RSquared.ShouldBeNull();

    [Fact]
    public void The_order_of_the_rows_changes_no_digit() =>
        Gen.Select(Gen.Double[5, 200], Gen.Double[5, 200], (observed, predicted) =>
                new Comparison(observed, predicted, predicted - 40, predicted + 40)
            )
            .Array[1, 60]
            .SelectMany(rows => Gen.Shuffle((Comparison[])rows.Clone()).Select(shuffled => (rows, shuffled)))
            .Holds(pair => ValidationStatistics.Of(pair.shuffled).ShouldBe(ValidationStatistics.Of(pair.rows)));

    [Theory]
    [InlineData(true, 95)] // 1.6449² × 140 / 2² = 94.69
    [InlineData(false, 190)]
    public void The_sample_size_is_rounded_up_and_doubles_for_independent_rounds(bool paired, double size) =>
        SampleSize.ForMarginOfError(2, 140, paired, 0.9).ShouldBe(size);

    [Fact]
    public void Annex_A_adds_the_trend_of_the_residuals_to_the_predicted_change()
    {
        // Four years apart, the residuals' means are 0 and 2: a slope of 0.5. Σ(t − t̄)² is 16 and the error variance 2.
        DateOnly first = new(2012, 1, 1),
            second = new(2016, 1, 1);
        var change = ResidualTrend.Change(
            [(first, -1), (first, 1), (second, 1), (second, 3)],
            predictedChange: 3,
            spanYears: 5,
            confidence: 0.9
        )!;
        change.Estimate.ShouldBe(5.5, 1e-9);
        change.HalfWidth.ShouldBe(2.9200 * Math.Sqrt(25.0 / 16 * 2), 0.001);
    }

    [Fact]
    public void The_three_routes_to_a_stock_give_the_figures_worked_by_hand()
    {
        CarbonStock.FromCoreVolume(2, 600, 500, 30).ShouldBe(72, 1e-9);
        CarbonStock.FromBulkDensity(2, 1.5, 0.2, 30).ShouldBe(72, 1e-9);

        // Five cores of 20 mm cut 15.708 cm², so 565.49 g is 3,600 t/ha of soil.
        CarbonStock.FromAugerArea(2, 565.49, 20, 5).ShouldBe(72, 0.001);
    }
}
