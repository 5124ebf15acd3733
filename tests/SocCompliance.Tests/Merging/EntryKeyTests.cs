using SocCompliance.Rules.Findings;
using SocCompliance.Submissions.Samples;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Merging;

public sealed class EntryKeyTests : IDisposable
{
    private readonly TestBundle _bundle = TestBundle.Bare();

    public void Dispose() => _bundle.Dispose();

    [Fact]
    public void Entries_are_appended_each_in_its_own_columns_and_units()
    {
        _bundle
            .Write("lab/b2.csv", "id,observed\nb,60")
            .Write("lab/b1.csv", "id,observed\na,50")
            .Write("other.csv", "Ref,C\nc,7")
            .WithEntries(
                """
                [{ 'path': 'lab/b?.csv' },
                 { 'path': 'other.csv', 'columns': { 'id': 'Ref', 'observed': 'C' }, 'units': { 'observed': 'kg/m2' } }]
                """
            );
        _bundle
            .Samples()
            .Select(sample => (sample.File, sample.RowNumber, sample.Observed))
            .ShouldBe([("lab/b1.csv", 2, 50), ("lab/b2.csv", 2, 60), ("other.csv", 2, 70)]);
    }

    [Fact]
    public void HeaderRow_counts_as_a_spreadsheet_does()
    {
        Sample sample = Entry("id,observed\n\nid,observed\na,50", "'headerRow': 3").Samples().ShouldHaveSingleItem();
        (sample.Id, sample.RowNumber).ShouldBe(("a", 4));
    }

    [Fact]
    public void Skip_ignores_case_matches_empty_cells_and_names_rows_that_look_like_samples()
    {
        Entry("id,Type,observed\na,soil,50\nb,BLANK,\nc,,70\n,blank,1", "'skip': { 'Type': ['Blank', ''] }");
        _bundle.Stocks().ShouldBe([50]);
        _bundle.Check().Changed("s.csv", "skip").ShouldBe(3);
        _bundle.Check().RowsRaisedBy("data.skipped").ShouldBe(["s.csv:4"]);
    }

    [Fact]
    public void A_skipped_row_with_carbon_and_a_density_is_raised() =>
        Entry("id,Type,soc_percent,bulk_density\na,soil,2,1.2\nb,QC,2,\nc,QC,2,1.2", "'skip': { 'Type': ['QC'] }")
            .Check()
            .RowsRaisedBy("data.skipped")
            .ShouldBe(["s.csv:4"]);

    [Fact]
    public void Blank_marks_ignore_case_and_are_no_bad_cells()
    {
        Entry("id,observed\na,-9999\nb,ns\nc,50", "'blank': ['-9999', 'NS']").Stocks().ShouldBe([null, null, 50]);
        _bundle.Check().Changed("s.csv", "blank").ShouldBe(2);
        _bundle.Check().ShouldHave("data.values", Status.Pass);
    }

    [Fact]
    public void Several_headers_make_one_label_which_is_blank_if_any_part_is() =>
        Entry("id,Farm,Point,observed\na,N,1,50\nb,,2,60", "'columns': { 'site': ['Farm', 'Point'] }")
            .Samples()
            .Select(sample => sample.Site)
            .ShouldBe(["N/1", null]);

    [Fact]
    public void Values_give_our_words_in_any_case() =>
        Entry("id,role\na,FITTED\nb,Kept", "'values': { 'role': { 'Fitted': 'calibration', 'kept': 'validation' } }")
            .Samples()
            .Select(sample => sample.Role)
            .ShouldBe([Role.Calibration, Role.Validation]);

    [Theory]
    [InlineData("half", 2)]
    [InlineData("zero", 0)]
    [InlineData("limit", 4)]
    public void A_value_below_detection_counts_as_the_entry_says(string way, double stock)
    {
        Entry("id,observed\na,<4\nb,50", $"'belowDetection': '{way}'").Stocks().ShouldBe([stock, 50]);
        _bundle.Check().Changed("s.csv", "belowDetection").ShouldBe(1);
    }

    [Fact]
    public void Set_is_in_the_entrys_unit_and_yields_to_a_cell_of_its_own_or_of_a_join()
    {
        _bundle.Write("j.csv", "id,observed\nb,60");
        Entry(
                "id,observed\na,5\nb,\nc,",
                """
                'units': { 'observed': 'kg/m2' }, 'set': { 'observed': 7 },
                'join': [{ 'path': 'j.csv', 'on': { 'id': 'id' } }]
                """
            )
            .Stocks()
            .ShouldBe([50, 60, 70]);
    }

    // 3% × 1.25 g/cm³ × 10 cm is 37.5 t/ha. The mean of the two stocks, 20 and 60, would be 40.
    [Fact]
    public void Replicates_are_averaged_before_the_stock_is_worked_out()
    {
        Entry("id,top_cm,bottom_cm,soc_percent,bulk_density\na,0,10,2,1\na,0,10,4,1.5", "'replicates': 'mean'");
        _bundle.Stocks().ShouldHaveSingleItem()!.Value.ShouldBe(37.5, 1e-9);
        _bundle.Check().Changed("s.csv", "replicates").ShouldBe(1);
    }

    [Theory]
    [InlineData("date", "2020-04-01", "2020-04-09")]
    [InlineData("site", "north", "south")]
    [InlineData("longitude,latitude", "3,50", "3,50.001")]
    public void Replicates_that_differ_in_day_label_or_place_are_raised(string header, string first, string second) =>
        Entry($"id,observed,{header}\na,50,{first}\na,52,{second}", "'replicates': 'mean'")
            .Check()
            .RowsRaisedBy("data.tables-agree")
            .ShouldBe(["s.csv:2", "s.csv:3"]);

    [Theory]
    [InlineData("observed", "20", "40", 40)]
    [InlineData("soc_percent,bulk_density", "2,1", "1,1.5", 50)]
    [InlineData("soc_percent,fine_mass_g,volume_cm3", "2,100,100", "1,600,400", 50)]
    public void A_cut_layer_counts_by_its_share_and_its_prediction_stays_whole(
        string headers,
        string upper,
        string lower,
        double stock
    )
    {
        Entry($"id,top_cm,bottom_cm,predicted,{headers}\na,0,10,,{upper}\na,10,50,44,{lower}", "'cutLayers': true");
        Sample sample = _bundle.SetJson("project.depthCm", "[0, 30]").Samples().Single();
        sample.Observed!.Value.ShouldBe(stock, 1e-9);
        (sample.BottomCm, sample.Predicted).ShouldBe((30, 44));
        _bundle.Check().Changed("s.csv", "cutLayers").ShouldBe(1);
    }

    // 2.1% × 1.2 g/cm³ × 30 cm is 75.6 t/ha.
    [Fact]
    public void A_stated_stock_is_held_to_the_stock_that_counts()
    {
        Entry(
            "id,soc_percent,bulk_density,stated_stock\na,2.1,1.2,76\nb,2.1,1.2,79\nc,,,61",
            "'set': { 'top_cm': 0, 'bottom_cm': 30 }"
        );
        _bundle.Stocks().Select(stock => stock!.Value).ShouldBe([75.6, 75.6, 61], 1e-9);
        _bundle.Check().RowsRaisedBy("data.stated-stock").ShouldBe(["s.csv:3"]);
    }

    [Fact]
    public void A_training_tables_pixels_are_one_sample_and_a_withheld_one_among_them_is_raised()
    {
        _bundle
            .Write("s.csv", "id,observed,predicted\na,50,51\nb,60,58")
            .Write("t.csv", "id,observed,Band\nc,70,1\nc,70,2\nb,60,3\nb,60,4")
            .WithEntries("[{ 'path': 's.csv' }, { 'path': 't.csv', 'training': true }]");
        _bundle
            .Samples()
            .Select(sample => (sample.Id, sample.Role))
            .ShouldBe([("a", Role.Validation), ("b", Role.Validation), ("c", Role.Calibration)]);
        _bundle.Check().Changed("t.csv", "training").ShouldBe(2);
        var raised = _bundle.Check().ShouldHave("data.trained-on", Status.Review).Locations.ShouldHaveSingleItem();
        (raised.File, raised.Row, raised.Id).ShouldBe(("s.csv", 3, "b"));
        raised.Detail!.ShouldContain("t.csv");
    }

    [Fact]
    public void A_trained_sample_under_another_id_is_known_by_the_laboratorys_row()
    {
        const string Join = "'join': [{ 'path': 'lab.csv', 'on': { 'Bag': 'Bag' } }]";
        _bundle
            .Write("s.csv", "id,Bag,predicted\na,B1,51")
            .Write("t.csv", "id,Bag\nx,B1\ny,B2")
            .Write("lab.csv", "Bag,observed\nB1,50\nB2,60")
            .WithEntries($"[{{ 'path': 's.csv', {Join} }}, {{ 'path': 't.csv', 'training': true, {Join} }}]");
        _bundle.Samples().Select(sample => sample.Id).ShouldBe(["a", "y"]);
        _bundle.Check().RowsRaisedBy("data.trained-on").ShouldBe(["s.csv:2"]);
    }

    [Fact]
    public void A_training_sample_of_another_round_is_another_sample()
    {
        _bundle
            .SetJson("rounds", """[{ "id": "1" }, { "id": "2" }]""")
            .Write("s.csv", "id,round,observed,predicted\na,1,50,51")
            .Write("t.csv", "id,round,observed\na,2,55")
            .WithEntries("[{ 'path': 's.csv' }, { 'path': 't.csv', 'training': true }]");
        _bundle.Stocks().ShouldBe([50, 55]);
        _bundle.Check().ShouldHave("data.trained-on", Status.Pass);
    }

    [Theory]
    [InlineData("'cutLayers': true", "project.depthCm")]
    [InlineData("'set': { 'date': 'soon' }", "set")]
    [InlineData("'skip': { 'Kind': ['QC'] }", "Kind")]
    [InlineData("'prefer': true", "belong to a joined table")]
    [InlineData("'join': [{ 'path': 's.csv' }]", "\"on\"")]
    [InlineData("'join': [{ 'path': 's.csv', 'on': { 'id': 'Bag' } }]", "no column 'Bag'")]
    [InlineData("'join': [{ 'path': 'x*.csv', 'on': { 'id': 'id' } }]", "matches no file")]
    [InlineData("'join': [{ 'path': 's.csv', 'on': { 'id': 'id' }, 'training': true }]", "an entry of its own")]
    public void An_entry_that_cannot_mean_anything_is_refused(string keys, string words) =>
        Entry("id,observed\na,50", keys).Refusal().ShouldContain(words);

    [Theory]
    [InlineData("'cutLayers': true")]
    [InlineData("'training': true")]
    [InlineData("'replicates': 'mean'")]
    public void Keys_for_samples_are_refused_on_field_means(string key) =>
        _bundle
            .Write("f.csv", "id,area_ha,predicted\nf,10,50")
            .SetJson("rounds.0.fieldMeans", $"{{ 'path': 'f.csv', {key} }}".Replace('\'', '"'))
            .Refusal()
            .ShouldContain(key.Split('\'')[1]);

    private TestBundle Entry(string csv, string keys) =>
        _bundle.Write("s.csv", csv).WithEntries($"{{ 'path': 's.csv', {keys} }}");
}
