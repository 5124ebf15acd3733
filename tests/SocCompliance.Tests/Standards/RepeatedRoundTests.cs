using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

public class RepeatedRoundTests
{
    private static readonly double[] First = [61.27, 48.93, 55.18, 72.64, 43.51, 66.02, 58.79, 51.36, 69.45, 46.88];
    private static readonly double[] Fresh = [63.81, 47.12, 59.66, 70.09, 45.97, 71.53, 57.24, 54.48, 68.31, 50.75];

    [Theory]
    [InlineData(1, 0, "with identical values")]
    [InlineData(1, -2.5, "minus 2.5")]
    [InlineData(1.1, 0, "times 1.1")]
    public void Stocks_under_new_ids_and_in_another_order_are_raised(double scale, double shift, string words)
    {
        double[] later = [.. Fresh[..2], .. First[2..].Reverse().Select(stock => Math.Round(stock * scale + shift, 3))];
        using TestBundle bundle = WithSamples(Rows("b", 2, "validation", later));

        Finding finding = bundle.Check().ShouldHave("data.repeated-samples", Status.Review, "round:2");
        finding.Message.ShouldStartWith($"8 of 10 stocks look like a copy of round 1's, {words}.");
        finding.Locations.Select(location => location.Row).ShouldBe([14, 15, 16, 17, 18, 19, 20, 21]);
        finding.Locations[0].Detail.ShouldNotBeNull().ShouldEndWith("from 46.88 in samples.csv row 11");
    }

    [Fact]
    public void Revisited_sites_and_earlier_training_rows_beside_new_ones_pass()
    {
        using TestBundle bundle = WithSamples(
            Rows("a", 2, "validation", Fresh[..4]) + Rows("t", 2, "calibration", First)
        );
        bundle.Check().ShouldHave("data.repeated-samples", Status.Pass, "round:2");
    }

    [Fact]
    public void Training_rows_that_were_raised_by_a_constant_are_no_reuse()
    {
        double[] raised = Array.ConvertAll(First, stock => Math.Round(stock + 3, 2));
        using TestBundle bundle = WithSamples(Rows("b", 2, "validation", Fresh) + Rows("t", 2, "calibration", raised));
        bundle.Check().ShouldHave("data.repeated-samples", Status.Review).Message.ShouldContain("that train the model");
    }

    [Theory]
    [InlineData(3, "pass")]
    [InlineData(0, "review")]
    public void A_cross_validation_may_take_in_earlier_samples_beside_new_ones(int fresh, string status)
    {
        string rows = Rows("a", 2, "validation", First) + Rows("b", 2, "validation", Fresh[..fresh]);
        using TestBundle bundle = WithSamples(rows).Set("rounds.1.method", "leave-one-out");
        bundle.Check().Finding("data.repeated-samples", "round:2").Status.Word().ShouldBe(status);
    }

    [Theory]
    [InlineData("validation", "2020-05-01", "not-applicable")]
    [InlineData("validation", "2024-05-01", "review")]
    [InlineData("verification", "2020-05-01", "review")]
    public void Only_a_validation_may_test_a_verifications_samples_again(string purpose, string date, string status)
    {
        string rows = Rows("a", 1, "2020-05-01", First) + Rows("a", 2, date, First);
        using TestBundle bundle = WithSamples("")
            .Write("samples.csv", $"id,round,date,observed\n{rows}")
            .Set("rounds.0.purpose", "verification")
            .Set("rounds.1.purpose", purpose);
        bundle.Check().Finding("data.repeated-samples", "round:2").Status.Word().ShouldBe(status);
    }

    [Fact]
    public void Carbon_contents_that_were_raised_by_a_constant_show_although_the_densities_are_new()
    {
        var rows = First.SelectMany(
            (stock, i) =>
                new[]
                {
                    Invariant($"a{i},1,0,30,{stock / 30:0.00},{First[9 - i] / 50:0.00}"),
                    Invariant($"a{i},2,0,30,{Math.Round(stock / 30, 2) + 0.11:0.00},{Fresh[i] / 50:0.00}"),
                }
        );
        using TestBundle bundle = WithSamples("")
            .Write("samples.csv", $"id,round,top_cm,bottom_cm,soc_percent,bulk_density\n{string.Join('\n', rows)}");
        Finding finding = bundle.Check().ShouldHave("data.repeated-samples", Status.Review);
        finding.Message.ShouldContain("10 of 10 carbon contents");
    }

    [Theory]
    [InlineData(0, "review", "review")]
    [InlineData(2, "review", "pass")]
    public void Field_means_are_compared_by_their_values_and_their_files(double shift, string byValues, string byFiles)
    {
        using TestBundle bundle = WithSamples("")
            .Write("1.csv", Means(0))
            .Set("rounds.0.fieldMeans", "1.csv")
            .Write("2.csv", Means(shift))
            .Set("rounds.1.fieldMeans", "2.csv");
        Report report = bundle.Check();
        report.Finding("data.repeated-fields").Status.Word().ShouldBe(byValues);
        report.Finding("data.repeated-files").Status.Word().ShouldBe(byFiles);

        static string Means(double added) =>
            "id,area_ha,predicted\n"
            + string.Concat(First[..4].Select((stock, i) => Invariant($"F{i},9,{stock + added:0.00}\n")));
    }

    [Fact]
    public void A_map_that_is_filed_again_is_raised_by_its_values_and_its_bytes()
    {
        using var bundle = TestBundle.From("ecometric/sound");
        bundle.Check().ShouldHave("data.repeated-map", Status.Pass);

        Report report = bundle.Write("soc-2024.tif", File.ReadAllBytes(bundle.PathOf("soc-2023.tif"))).Check();
        report.ShouldHave("data.repeated-map", Status.Review).Message.ShouldContain("100% of");
        report.ShouldHave("data.repeated-files", Status.Review).Message.ShouldContain("identical to soc-2023.tif");
    }

    private static string Rows(string prefix, int round, string cell, double[] stocks) =>
        string.Concat(stocks.Select((stock, i) => Invariant($"{prefix}{i},{round},{cell},{stock}\n")));

    private static TestBundle WithSamples(string secondRound) =>
        TestBundle
            .WithSamples($"id,round,role,observed\n{Rows("a", 1, "validation", First)}{secondRound}")
            .SetJson(
                "rounds",
                """
                [ { "id": "1", "targetDate": "2020-05-01" }, { "id": "2", "targetDate": "2024-05-01" } ]
                """
            );
}
