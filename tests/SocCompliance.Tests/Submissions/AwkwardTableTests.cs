using SocCompliance.Checking;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>Ordinary tables that are easily misread. All are synthetic.</summary>
public class AwkwardTableTests
{
    private const string Laboratory =
        "id,top_cm,bottom_cm,soc_percent,bulk_density,predicted\na,0,30,2,1,55\nb,0,30,1,1,35\n";

    [Theory]
    [InlineData("2,13,50", "solid quartz")]
    [InlineData("99,1,50", "organic matter")]
    [InlineData("2,1,-9999", "is below")]
    [InlineData("2,1,99999", "more than any soil")]
    public void A_cell_that_no_soil_has_is_named_and_counts_as_blank(string cells, string said)
    {
        using TestBundle bundle = TestBundle.WithSamples($"{Laboratory}c,0,30,{cells}");
        Report report = bundle.Check();
        report.ShouldHave("data.values", Status.Fail).Message.ShouldContain(said);
        report.Metric("round:1", "rmse").ShouldBe(5);
    }

    [Theory]
    [InlineData("38,1.3,50", "Review")]
    [InlineData("2,1,999", "Review")]
    [InlineData("55,0.15,250", "Pass")]
    [InlineData("30,0.6,540", "Pass")]
    public void Carbon_is_held_to_its_density_and_peat_passes(string cells, string status)
    {
        using TestBundle bundle = TestBundle.WithSamples($"{Laboratory}c,0,30,{cells}");
        bundle.Check().ShouldHave("data.carbon-density", Enum.Parse<Status>(status));
    }

    [Fact]
    public void One_far_sample_that_gives_a_useless_model_its_skill_is_flagged()
    {
        using TestBundle bundle = TestBundle.WithSamples("id,observed,predicted\na,40,60\nb,50,50\nc,60,40\nd,400,400");
        // The other three have errors of 800 and a sum of squares of 200.
        bundle
            .Check()
            .ShouldHave("data.influential-row", Status.Review)
            .Message.ShouldMatch("^d, .* and [-−]3 without");
    }

    [Fact]
    public void The_influence_of_a_row_is_what_leaving_it_out_gives()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            Comparison[] rows =
            [
                .. Enumerable
                    .Range(0, random.Next(4, 20))
                    .Select(_ => new Comparison(100 * random.NextDouble(), 100 * random.NextDouble())),
            ];
            double least = rows.Min(row => ValidationStatistics.Of(rows.Except([row])).RSquared!.Value);
            Influence.OnRSquared(rows)!.RSquaredWithout.ShouldBe(least, 1e-6);
        }
    }

    [Fact]
    public void A_layer_with_no_id_joins_the_core_above_and_not_the_core_with_its_row_number()
    {
        using TestBundle bundle = TestBundle.WithSamples(
            "id,top_cm,bottom_cm,observed\n1,0,10,20\n,10,30,30\n3,0,10,25\n,10,30,45\n,0,30,9"
        );
        bundle.Read().Samples!.All.Select(sample => sample.Observed).ShouldBe([50, 70, 9]);
        bundle
            .Check()
            .ShouldHave("data.blank-ids", Status.Warning)
            .Locations.Select(place => place.Row)
            .ShouldBe([3, 5, 6]);
    }

    [Fact]
    public void A_merged_id_holds_for_its_rows_and_a_merged_stock_is_not_counted_twice()
    {
        using TestBundle bundle = TestFiles.Awkward("files.samples", "merged.xlsx");
        bundle.Read().Samples!.All.Select(sample => (sample.Id, sample.Observed)).ShouldBe([("A", 50), ("B", null)]);
        bundle.Check().ShouldHave("data.blank-ids", Status.Pass);
    }

    [Theory]
    [InlineData("a,-4,0,15\na,0,30,50", "Pass")]
    [InlineData("a,0,30,50\nb,-4,30,", "Fail")]
    public void Litter_is_left_out_unless_it_is_mixed_with_soil(string rows, string status)
    {
        using TestBundle bundle = TestBundle.WithSamples($"id,top_cm,bottom_cm,observed\n{rows}");
        Report report = bundle.Check();
        report.ShouldHave("data.values", Enum.Parse<Status>(status));
        report.Metric("round:1", "meanObserved").ShouldBe(50);
    }

    [Theory]
    [InlineData("Point ID,SOC stock\nCOMMENT,from the lab\nUNITS,kg/m2\na,5\nNote,7", "in kg/m2", 2, 60.0)]
    [InlineData("id,top_cm,bottom_cm,Carbon (%),bulk_density,Carbonates\na,0,30,2,1,9", "total carbon", 1, null)]
    [InlineData("id,top_cm,bottom_cm,SOC (%),bulk_density,Carbonates\na,0,30,2,1,9", "soc_percent ←", 1, 60.0)]
    [InlineData(
        "id,top_cm,bottom_cm,SOC (%),bulk_density,Total stones\na,0,30,2,1,9",
        "Left out: coarse_fraction",
        1,
        60.0
    )]
    [InlineData("Name,observed\ngrass,50\ngrass,60\nwheat,60\nwheat,70", "may be no id", 4, 60.0)]
    [InlineData("id,observed,Method\na,60,Our own way", "Left out: method", 1, 60.0)]
    [InlineData("id,observed,date\na,60,06.07.18", "\"dd.MM.yy\"", 1, 60.0)]
    [InlineData(
        "id,observed,.geo\na,60,\"{\"\"type\"\":\"\"Point\"\",\"\"coordinates\"\":[5,52]}\"",
        "geometry ←",
        1,
        60.0
    )]
    public void Init_tries_its_guesses_and_says_what_it_left_out(string csv, string said, int samples, double? mean)
    {
        using TestBundle own = TestBundle.Bare().Write("t.csv", csv);
        Init(own).Output.ReplaceLineEndings(" ").ShouldContain(said);
        var report = new Report(Checker.Check(own.Beside("new")));
        (report.Metric("round:1", "samples"), report.Metric("round:1", "meanObserved")).ShouldBe((samples, mean));
        report.ShouldHave("data.values", Status.Pass);
        report.ShouldHave("data.unique-ids", Status.Pass);
    }

    [Fact]
    public void Init_writes_the_file_that_it_asks_to_have_edited()
    {
        using TestBundle own = TestBundle.Bare().Write("t.csv", "\"prov\";\"kol\"\n\"A\";1,5");
        Init(own).Output.ShouldContain("prov, kol");
        Command.Run("check", own.Beside("new")).Error.ShouldContain("None of its headers");
    }

    private static Command Init(TestBundle own)
    {
        var run = Command.Run(
            "init",
            own.Beside("new"),
            "--standard",
            "gold-standard",
            "--samples",
            own.PathOf("t.csv")
        );
        run.ExitCode.ShouldBe(0, run.Error);
        return run;
    }
}
