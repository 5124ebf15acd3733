using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Merging;

public sealed class JoinTests : IDisposable
{
    private const string Plan = "{ 'path': 'plan.csv', 'on': { 'id': 'id' } }";

    private readonly TestBundle _bundle = TestBundle.Bare();

    public void Dispose() => _bundle.Dispose();

    [Fact]
    public void Every_row_is_kept_and_those_with_no_partner_are_named_on_both_sides()
    {
        Joined("id,observed\na,50\nb,60", "id,predicted\nz,1\na,51");
        _bundle.Samples().Select(sample => sample.Predicted).ShouldBe([51, null]);
        _bundle.Check().RowsRaisedBy("data.joins").ShouldBe(["lab.csv:3", "plan.csv:2"]);
    }

    [Fact]
    public void A_partial_table_names_only_its_own_rows() =>
        Joined("id,observed\na,50\nb,60", "id,predicted\nz,1\na,51", ", 'partial': true")
            .Check()
            .RowsRaisedBy("data.joins")
            .ShouldBe(["plan.csv:2"]);

    [Theory]
    [InlineData("7", "7.0", true)]
    [InlineData("7", "07", false)]
    [InlineData("a", "A", false)]
    [InlineData("7.1", "7.10", false)]
    public void Keys_are_equal_as_text(string own, string other, bool matches) =>
        Joined($"id,observed\n{own},50", $"id,predicted\n{other},51")
            .Samples()
            .Single()
            .Predicted.ShouldBe(matches ? 51 : null);

    [Fact]
    public void Layers_share_a_partner_and_rows_that_are_alike_count_once()
    {
        Joined("id,top_cm,bottom_cm,observed\na,0,10,20\na,10,30,30", "id,predicted,Remark\na,51,wet\na,51,dry");
        _bundle.Samples().Select(sample => (sample.Observed, sample.Predicted)).ShouldBe([(50, 51)]);
        _bundle.Check().ShouldHave("data.joins", Status.Pass);
    }

    [Fact]
    public void A_key_that_stands_twice_with_different_values_is_refused_with_both_rows()
    {
        string refusal = Joined("id,observed\na,50", "id,predicted\na,51\na,52").Refusal();
        Assert.All(["plan.csv", "line 2", "line 3", "predicted"], words => refusal.ShouldContain(words));
    }

    [Theory]
    [InlineData("", 50)]
    [InlineData(", 'prefer': true", 57)]
    public void Where_tables_differ_one_counts_and_both_rows_are_named(string keys, double stock)
    {
        Joined("id,observed\na,50\nb,60", "id,observed\nb,60\na,57", keys).Stocks().ShouldBe([stock, 60]);
        _bundle.Check().RowsRaisedBy("data.tables-agree").ShouldBe(["lab.csv:2", "plan.csv:3"]);
    }

    // On the equator, 0.00001° of latitude is 1.106 m.
    [Theory]
    [InlineData("observed", "50.4", "50", true)]
    [InlineData("observed", "50.6", "50", false)]
    [InlineData("observed", "50.44", "50.4", true)]
    [InlineData("observed", "50.46", "50.4", false)]
    [InlineData("longitude,latitude", "3,0.00001", "3,0.000027", true)]
    [InlineData("longitude,latitude", "3,0.00001", "3,0.00003", false)]
    public void Tables_agree_within_the_coarser_rounding_and_two_metres(
        string headers,
        string own,
        string other,
        bool agree
    ) =>
        Joined($"id,{headers}\na,{own}", $"id,{headers}\na,{other}")
            .Check()
            .ShouldHave("data.tables-agree", agree ? Status.Pass : Status.Review);

    [Fact]
    public void A_bad_cell_of_a_joined_table_is_named_there() =>
        Joined("id,observed\na,50\nb,60", "id,date\nb,2020-02-30\na,2020-02-01")
            .Check()
            .RowsRaisedBy("data.values", Status.Fail)
            .ShouldBe(["plan.csv:2"]);

    [Theory]
    [InlineData("date", "2001-04-02", "gs.predictions-first")]
    [InlineData("longitude,latitude", "9.5,48.1", "gs.source-a-inside")]
    public void A_finding_on_a_joined_day_or_place_points_at_the_joined_file(string headers, string cells, string rule)
    {
        using var sound = TestBundle.From("gold-standard/sound").Write("plan.csv", $"id,{headers}\nP041,{cells}");
        sound
            .WithEntries(
                """
                { 'path': 'samples.csv',
                  'join': [{ 'path': 'plan.csv', 'on': { 'id': 'id' }, 'prefer': true, 'partial': true }] }
                """
            )
            .Check()
            .RowsRaisedBy(rule, Status.Fail)
            .ShouldBe(["plan.csv:2"]);
    }

    [Fact]
    public void A_finding_on_a_joined_label_points_at_the_joined_file() =>
        Joined("id,observed\na,50\nb,60", "id,round\nb,9\na,1")
            .Check()
            .RowsRaisedBy("data.references", Status.Fail)
            .ShouldBe(["plan.csv:2"]);

    [Fact]
    public void A_joined_table_may_be_in_several_files_and_join_others()
    {
        _bundle
            .Write("lab.csv", "id,observed\na,50\nb,60")
            .Write("one.csv", "Ref,predicted\na,51")
            .Write("two.csv", "Bag,Pixel\nb,p7")
            .Write("model.csv", "Pixel,predicted\np7,62")
            .WithEntries(
                """
                { 'path': 'lab.csv', 'join': [[
                  { 'path': 'one.csv', 'on': { 'id': 'Ref' } },
                  { 'path': 'two.csv', 'on': { 'id': 'Bag' }, 'columns': { 'id': 'Bag' },
                    'join': [{ 'path': 'model.csv', 'on': { 'Pixel': 'Pixel' } }] }]] }
                """
            );
        _bundle.Samples().Select(sample => sample.Predicted).ShouldBe([51, 62]);
    }

    [Fact]
    public void A_round_that_is_set_serves_as_a_key_and_a_partner_in_any_entry_will_do()
    {
        const string Join = "'join': [{ 'path': 'plan.csv', 'on': { 'id': 'id', 'round': 'round' } }]";
        _bundle
            .SetJson("rounds", """[{ "id": "1" }, { "id": "2" }]""")
            .Write("1.csv", "id,observed\na,50")
            .Write("2.csv", "id,observed\na,60")
            .Write("plan.csv", "id,round,predicted\na,2,62\na,1,51")
            .WithEntries(
                $$"""
                [{ 'path': '1.csv', 'set': { 'round': '1' }, {{Join}} },
                 { 'path': '2.csv', 'set': { 'round': '2' }, {{Join}} }]
                """
            );
        _bundle.Samples().Select(sample => sample.Predicted).ShouldBe([51, 62]);
        _bundle.Check().ShouldHave("data.joins", Status.Pass);
    }

    [Fact]
    public void An_entry_may_join_sixteen_tables_and_no_more()
    {
        Joined("id,observed\na,50", "id,predicted\na,51");
        Joining(16).Samples().Single().Predicted.ShouldBe(51);
        Joining(17).Refusal().ShouldContain("the limit is 16");

        TestBundle Joining(int count) =>
            _bundle.WithEntries(
                $"{{ 'path': 'lab.csv', 'join': [{string.Join(',', Enumerable.Repeat(Plan, count))}] }}"
            );
    }

    [Fact]
    public void A_table_may_have_two_thousand_files_and_no_more()
    {
        for (int file = 0; file < 2000; file++)
            _bundle.Write($"{file % 3}/{file}.csv", $"id,observed\ns{file},50");
        _bundle.WithEntries("[{ 'path': '0/*.csv' }, { 'path': '1/*.csv' }, { 'path': '2/*.csv' }]");
        _bundle.Samples().Length.ShouldBe(2000);
        _bundle.Write("2/last.csv", "id,observed\nlast,50").Refusal().ShouldContain("2,000 files");
    }

    private TestBundle Joined(string lab, string plan, string keys = "") =>
        _bundle
            .Write("lab.csv", lab)
            .Write("plan.csv", plan)
            .WithEntries($"{{ 'path': 'lab.csv', 'join': [{{ 'path': 'plan.csv', 'on': {{ 'id': 'id' }}{keys} }}] }}");
}
