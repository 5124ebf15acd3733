using SocCompliance.Rules.Findings;
using SocCompliance.Submissions.Samples;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class SampleTests
{
    [Fact]
    public void Layers_are_joined_down_to_the_projects_depth_in_any_order()
    {
        using var bundle = TestBundle
            .WithSamples(
                "id,top_cm,bottom_cm,soc_percent,bulk_density,predicted\na,30,60,1,1.5,\na,10,30,1,1.5,55\na,0,10,2,1.2,"
            )
            .SetJson("project.depthCm", "[0, 30]");
        Sample sample = bundle.Read().Samples!.All.Single();
        (sample.TopCm, sample.BottomCm, sample.Predicted, sample.RowNumber).ShouldBe((0, 30, 55, 4));
        sample.Observed!.Value.ShouldBe(24 + 30, 1e-9);
    }

    [Theory]
    [InlineData("id,top_cm,bottom_cm,observed\na,0,10,20\na,20,30,20", "do not adjoin")]
    [InlineData("id,top_cm,bottom_cm,predicted\na,0,10,20\na,10,30,40", "differs between the layers")]
    [InlineData("id,observed\na,-999", "is below 0")]
    [InlineData("id,observed\na,<0.5", "is not a number")]
    [InlineData("id,soc_percent\na,101", "is above 100")]
    [InlineData("id,lower,upper\na,60,40", "is not less than upper")]
    [InlineData("id,top_cm,bottom_cm\na,30,0", "is not less than bottom_cm")]
    [InlineData("id,date\na,2020-02-30", "is not a date")]
    [InlineData("id,role\na,check", "is not one of")]
    public void A_bad_cell_is_a_finding_with_its_row(string csv, string words)
    {
        using var bundle = TestBundle.WithSamples(csv);
        var location = bundle.Check().ShouldHave("data.values", Status.Fail).Locations.Single();
        (location.File, location.Row, location.Id).ShouldBe(("samples.csv", 2, "a"));
        location.Detail!.ShouldContain(words);
    }

    [Fact]
    public void A_row_with_a_fold_validates_and_a_row_with_no_id_is_known_by_its_number()
    {
        using var bundle = TestBundle.WithSamples("role,fold,round,observed\n\ncalibration,3.0,1.0,50");
        Sample sample = bundle.Read().Samples!.All.Single();
        (sample.Id, sample.Role, sample.Fold, sample.RoundId).ShouldBe(("3", Role.Validation, "3", "1"));
    }
}
