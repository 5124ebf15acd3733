using CsCheck;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Merging;

public class MergePropertyTests
{
    private static readonly string[] Headers = ["observed", "predicted", "sd", "cores"];

    [Fact]
    public void Any_batches_and_any_join_in_any_order_give_the_tidy_tables_samples()
    {
        var anyRow = Gen.Select(
            Gen.Int[1, 200].Array[Headers.Length],
            Gen.Int[0, 2],
            Gen.Int,
            Gen.Int,
            (values, batch, labOrder, joinOrder) => (values, batch, labOrder, joinOrder)
        );
        Gen.Select(anyRow.Array[1, 12], Gen.Int[0, 2].Array[Headers.Length])
            .Holds(
                drawn =>
                {
                    var (rows, tableOfColumn) = drawn;
                    using var bundle = TestBundle.Bare();
                    var all = Enumerable.Range(0, rows.Length).ToList();
                    foreach (var batch in all.OrderBy(row => rows[row].labOrder).GroupBy(row => rows[row].batch))
                        bundle.Write($"lab/{batch.Key}.csv", Csv(0, batch));
                    int[] joined = [.. tableOfColumn.Where(table => table > 0).Distinct()];
                    foreach (int table in joined)
                        bundle.Write($"{table}.csv", Csv(table, all.OrderBy(row => rows[row].joinOrder % (table + 6))));
                    var joins = joined.Select(table => $"{{ 'path': '{table}.csv', 'on': {{ 'id': 'id' }} }}");
                    string join = joined.Length == 0 ? "" : $", 'join': [{string.Join(',', joins)}]";

                    bundle
                        .WithEntries($"{{ 'path': 'lab/*.csv'{join} }}")
                        .Samples()
                        .Select(one => $"{one.Id},{one.Observed},{one.Predicted},{one.Sd},{one.Cores}")
                        .ShouldBe(all.Select(row => $"s{row},{string.Join(',', rows[row].values)}"), ignoreOrder: true);

                    string Csv(int table, IEnumerable<int> order) =>
                        string.Join(
                            '\n',
                            order
                                .Select(row => Line($"s{row}", rows[row].values, table))
                                .Prepend(Line("id", Headers, table))
                        );

                    string Line<T>(string id, T[] cells, int table) =>
                        id
                        + string.Concat(
                            cells.Where((_, column) => tableOfColumn[column] == table).Select(c => $",{c}")
                        );
                },
                count: 40
            );
    }

    [Fact]
    public void The_parts_above_and_below_any_cut_add_up_to_the_whole_core() =>
        Gen.Select(Gen.Select(Gen.Int[2, 30], Gen.Int[1, 90]).Array[1, 4], Gen.Int[0, 1000])
            .Holds(
                drawn =>
                {
                    var (layers, where) = drawn;
                    var (csv, depth) = ("id,top_cm,bottom_cm,observed", 0);
                    foreach (var (thickness, stock) in layers)
                        csv += $"\na,{depth},{depth += thickness},{stock}";
                    int cut = 1 + (where % (depth - 1));
                    using var bundle = TestBundle
                        .WithSamples(csv)
                        .WithEntries("{ 'path': 'samples.csv', 'cutLayers': true }");
                    (Within(0, cut) + Within(cut, depth)).ShouldBe(layers.Sum(layer => layer.Item2), 1e-9);

                    double Within(int top, int bottom) =>
                        bundle
                            .SetJson("project.depthCm", $"[{top}, {bottom}]")
                            .Samples()
                            .Single()
                            .Layers.Where(layer => layer.TopCm >= top)
                            .Sum(layer => layer.Stock!.Value);
                },
                count: 40
            );

    [Fact]
    public void The_last_place_is_that_of_the_finest_value() =>
        Gen.Select(Gen.Int[0, 6], Gen.Int[0, 99_999].Array[0, 8], Gen.Int[0, 9999], Gen.Int[1, 9])
            .Holds(drawn =>
            {
                var (decimals, others, tens, lastDigit) = drawn;
                double scale = Math.Pow(10, decimals);
                DecimalPlaces
                    .Last(others.Append((10 * tens) + lastDigit).Select(steps => steps / scale))
                    .ShouldBe(1 / scale, 1e-15);
            });

    [Fact]
    public void A_rounded_copy_differs_by_rounding_and_one_a_step_further_does_not() =>
        Gen.Select(Gen.Double[6, 500], Gen.Int[0, 4])
            .Holds(drawn =>
            {
                var (value, decimals) = drawn;
                var (rounded, step) = (Math.Round(value, decimals), Math.Pow(10, -decimals));
                DecimalPlaces.DifferByRounding(value, rounded, step).ShouldBeTrue();
                DecimalPlaces.DifferByRounding(value, rounded + (1.1 * step), step).ShouldBeFalse();
            });

    [Theory]
    [InlineData(1.1399999999999999, 0.01)]
    [InlineData(0.30000000000000004, 0.1)]
    [InlineData(1.0 / 3, 0)]
    [InlineData(double.NaN, 1)]
    public void Noise_and_blanks_add_no_places(double value, double place) =>
        DecimalPlaces.Last([value, 2]).ShouldBe(place, 1e-15);

    // On the equator, 0.0001° of longitude is 11.132 m.
    [Theory]
    [InlineData("POINT (0.0005 0.0002)", true)]
    [InlineData("POLYGON ((0.001 0, 0.001 0.001, 0 0.001, 0 0, 0.001 0))", true)]
    [InlineData("POLYGON ((0 0, 0.0011 0, 0.0011 0.001, 0 0.001, 0 0))", false)]
    [InlineData("POINT (0.0011 0.0002)", false)]
    public void A_block_agrees_with_its_outline_and_with_a_point_in_it(string other, bool agree)
    {
        using var bundle = TestBundle.WithSamples(
            $"id,geometry\na,\"POLYGON ((0 0, 0.001 0, 0.001 0.001, 0 0.001, 0 0))\"\nb,\"{other}\""
        );
        var places = bundle.Samples().Select(sample => sample.Footprint!.Value).ToList();
        places[0].DisagreementM(places[1]).ShouldBe(agree ? 0 : 11.132, 0.001);
        places[1].DisagreementM(places[0]).ShouldBe(agree ? 0 : 11.132, 0.001);
    }
}
