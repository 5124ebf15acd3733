using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Standards;

public class FieldMeanTests
{
    private const string Header = "id,area_ha,predicted\n";

    // 10 × 50 + 30 × 70 + 5 × 41 = 2805 t on 45 ha, and then 10 × 52 + 30 × 71 + 5 × 47 = 2885 t.
    private const string First = "A,10,50\nB,30,70\nC,5,41\n";
    private const string Second = "A,10,52\nB,30,71\nC,5,47\n";

    [Fact]
    public void Field_means_alone_give_the_totals_and_the_credits_on_the_developers_word()
    {
        using TestBundle bundle = TwoRounds(Second);
        Report report = bundle.Check();

        report.Metric("round:1", "totalStock").ShouldBe(2805);
        report.Metric("round:1", "meanStock")!.Value.ShouldBe(62.33333, 1e-5);
        report.Metric("round:2/parcel:B", "totalStock").ShouldBe(2130);

        // 80 t C × 3.67 = 293.6 t CO₂e, less 10% and 4 t of emissions.
        report.Metric("standard:ecometric", "creditableTCO2e")!.Value.ShouldBe(260.24, 1e-9);
        report.ShouldHave("eco.credits", Status.Pass).Basis.ShouldBe(Basis.Declared);
        report.ShouldHave("data.reported", Status.Pass).Basis.ShouldBe(Basis.Declared);
        report.ShouldHave("eco.map", Status.Missing);
        report
            .Assessment.Data.Findings.Where(finding => finding.Status < Status.Pass)
            .ShouldHaveSingleItem()
            .Rule.ShouldBe("data.claim-tested");
        report.Assessment.Readings.Select(reading => reading.File).ShouldBe(["1.csv", "2.csv"]);
    }

    [Theory]
    [InlineData(Second + "a,10,60", "data.field-rows", "fail", 5, null)]
    [InlineData(Second + "A,10,52", "data.field-rows", "fail", 5, 2885.0)]
    [InlineData("A,,52\nB,30,71\nC,5,47", "data.field-rows", "fail", 2, null)]
    [InlineData("A,10,52\nB,30,\nC,5,47", "data.field-rows", "fail", 3, null)]
    [InlineData("A,10,52\nB,30,71\nC,-5,47", "data.values", "fail", 4, null)]
    [InlineData(Second + ",45,64.1", "data.field-totals", "warning", 5, 2885.0)]
    [InlineData(Second + "All fields,45,", "data.field-totals", "warning", 5, 2885.0)]
    [InlineData(Second + "Home Farm,45,64.11", "data.field-totals", "warning", 5, 2885.0)]
    [InlineData(Second + ",7,30", "data.field-ids", "review", 5, 2885.0)]
    public void A_row_that_is_no_sound_field_is_named(string rows, string rule, string status, int row, double? total)
    {
        using TestBundle bundle = TwoRounds(rows);
        Report report = bundle.Check();
        report.ShouldHave(rule, Words.Parse<Status>(status)!.Value).Locations.Single().Row.ShouldBe(row);
        report.Metric("round:2", "totalStock").ShouldBe(total);
    }

    [Theory]
    [InlineData(Second + "D,2,80", "2.csv", 5)]
    [InlineData("A,10,52\nB,30,71", "1.csv", 4)]
    [InlineData("A,10,52\nB,31,71\nC,5,47", "2.csv", 3)]
    public void Other_land_earns_no_credits(string rows, string file, int row)
    {
        using TestBundle bundle = TwoRounds(rows);
        Report report = bundle.Check();
        var location = report.ShouldHave("data.field-land", Status.Review).Locations.Single();
        (location.File, location.Row).ShouldBe((file, row));
        report.Metric("standard:ecometric", "grossTCO2e").ShouldBeNull();
        report.ShouldHave("eco.credits", Status.Missing);
    }

    [Fact]
    public void Land_that_is_added_within_the_tolerance_is_no_gain_either()
    {
        using TestBundle bundle = TwoRounds("A,10.1,52\nB,30.3,71\nC,5,47");
        bundle.Check().Metric("standard:ecometric", "grossTCO2e")!.Value.ShouldBe(293.6, 1e-9);
    }

    [Theory]
    [InlineData("m2", "A,25000,40", 100)]
    [InlineData("acres", "A,100,10", 404.68564224)]
    public void Areas_are_converted(string unit, string rows, double total)
    {
        using TestBundle bundle = TwoRounds(rows)
            .SetJson("rounds.1.fieldMeans", $$"""{ "path": "2.csv", "units": { "area_ha": "{{unit}}" } }""");
        bundle.Check().Metric("round:2", "totalStock")!.Value.ShouldBe(total, 1e-9);
    }

    [Theory]
    [InlineData("id,Acres,predicted", "\"area_ha\": \"Acres\"", "\"area_ha\": \"acres\"")]
    [InlineData("id,Size,predicted", "", "need a column 'area_ha'")]
    public void A_table_that_could_be_misread_is_refused(string header, string columns, string words)
    {
        using TestBundle bundle = TwoRounds("")
            .Write("2.csv", $"{header}\n{Second}")
            .SetJson("rounds.1.fieldMeans", $$"""{ "path": "2.csv", "columns": { {{columns}} } }""");
        bundle.Refusal().ShouldContain(words);
    }

    // Each square of 0.01° on the equator has 1113.19 m × 1105.74 m = 123.09 ha.
    [Theory]
    [InlineData("A,123.09,52\nB,130,71", "data.field-area", "fail", "B")]
    [InlineData("A,123.09,52\nZ,123.09,71", "data.field-parcels", "review", "Z B")]
    [InlineData("A,123.09,52", "data.field-parcels", "review", "B")]
    public void Fields_that_the_parcels_contradict_earn_no_credits(string rows, string rule, string status, string ids)
    {
        using TestBundle bundle = WithParcels(TwoRounds(rows).Write("1.csv", Header + rows), "project");
        Report report = bundle.Check();
        Finding finding = report.ShouldHave(rule, Words.Parse<Status>(status)!.Value);
        finding.Locations.Select(location => location.Id).ShouldBe(ids.Split(' '));
        report.Metric("standard:ecometric", "grossTCO2e").ShouldBeNull();
    }

    [Fact]
    public void A_control_site_is_no_part_of_the_total()
    {
        using TestBundle bundle = WithParcels(TwoRounds("A,123,50\nB,123,70"), "baseline");
        Report report = bundle.Check();
        report.Metric("round:2", "totalStock").ShouldBe(6150);
        report.Metric("round:2/scenario:baseline", "meanStock").ShouldBe(70);
    }

    [Fact]
    public void The_map_rules_and_the_field_means_are_compared_with_it()
    {
        using var bundle = TestBundle.From("ecometric/sound");
        double? fromMap = bundle.Check().Metric("round:2024", "totalStock");
        string parcel = bundle.Read().Parcels!.All[0].Id;
        Report report = bundle.Write("2.csv", $"{Header}{parcel},1,400").Set("rounds.1.fieldMeans", "2.csv").Check();

        report.Metric("round:2024", "totalStock").ShouldBe(fromMap.ShouldNotBeNull());
        report.ShouldHave("data.field-map", Status.Review).Locations.Single().Id.ShouldBe(parcel);
        report.ShouldHave("eco.credits", Status.Pass).Basis.ShouldBe(Basis.Recomputed);
    }

    [Fact]
    public void Field_means_beside_a_map_that_gives_no_total_do_not_stand_in_for_it()
    {
        using TestBundle bundle = TestBundle
            .From("ecometric/sound")
            .Set("files.parcels", null)
            .Write("2.csv", Header + Second)
            .Set("rounds.1.fieldMeans", "2.csv");
        Report report = bundle.Check();
        report.Metric("round:2024", "totalStock").ShouldBe(2885);
        report.ShouldHave("eco.map", Status.Missing, "round:2024");
    }

    [Fact]
    public void Field_means_are_compared_with_a_later_map_on_the_parcels_own_areas()
    {
        using var bundle = TestBundle.From("ecometric/sound");
        var parcels = bundle.Read().Parcels!;
        var rows = parcels.All.Select(parcel =>
            FormattableString.Invariant($"{parcel.Id},{parcels.AreaHa(parcel) - 0.05},40")
        );
        bundle.Write("1.csv", Header + string.Join('\n', rows));
        Report report = bundle.Set("rounds.0.maps", null).Set("rounds.0.fieldMeans", "1.csv").Check();

        double gainTC = report.Metric("round:2024", "totalStock")!.Value - 40 * parcels.ProjectAreaHa;
        report.Metric("standard:ecometric", "grossTCO2e")!.Value.ShouldBe(3.67 * gainTC, 1e-6);
        report.Finding("eco.credits").Basis.ShouldBe(Basis.Declared);
    }

    private static TestBundle TwoRounds(string secondRows) =>
        TestBundle
            .Bare("ecometric")
            .Write("1.csv", Header + First)
            .Write("2.csv", Header + secondRows)
            .SetJson(
                "rounds",
                """
                [ { "id": "1", "targetDate": "2023-10-01", "fieldMeans": "1.csv" },
                  { "id": "2", "targetDate": "2024-10-01", "fieldMeans": "2.csv" } ]
                """
            )
            .SetJson("standards.ecometric", """{ "uncertaintyPercent": 10, "emissionsTCO2e": 4 }""")
            .SetJson("reported", """{ "standard:ecometric": { "creditableTCO2e": 260.24 } }""");

    private static TestBundle WithParcels(TestBundle bundle, string secondScenario) =>
        bundle
            .Write(
                "parcels.csv",
                $"""
                id,scenario,geometry
                A,project,"POLYGON((10 0,10.01 0,10.01 0.01,10 0.01,10 0))"
                B,{secondScenario},"POLYGON((11 0,11.01 0,11.01 0.01,11 0.01,11 0))"
                """
            )
            .SetJson("files.parcels", """{ "path": "parcels.csv", "crs": "EPSG:4326" }""");
}
