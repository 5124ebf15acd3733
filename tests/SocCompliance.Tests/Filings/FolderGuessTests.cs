using System.Text.Json.Nodes;
using SocCompliance.Tests.Support;
using static SocCompliance.Tests.Support.TestFiling;

namespace SocCompliance.Tests.Filings;

public sealed class FolderGuessTests : IDisposable
{
    private readonly TestFiling _filing = new();

    public void Dispose() => _filing.Dispose();

    // Each prediction is 10% too high in one table, and 20% in the other.
    [Fact]
    public void Two_tables_that_differ_are_left_out_with_the_error_of_each_or_else_asked_about()
    {
        JsonNode report = _filing
            .Write("a.csv", Csv("Label,ActSOC,Pmean", i => $"S{i},{50 + (10 * i)},{55 + (11 * i)}"))
            .Write("b.csv", Csv("Label,ActSOC,Pmean", i => $"S{i},{50 + (10 * i)},{60 + (12 * i)}"))
            .Check();
        report.Figure("mapePercent").ShouldBeNull();
        report.Doubts().Length.ShouldBe(2);
        report.Doubts().ShouldAllBe(doubt => doubt.Contains("10%") && doubt.Contains("20%"));

        string target = _filing.Files.Beside("new");
        Command.Answering("2", "init", target, "--standard", "ecometric", "--from", _filing.Files.Folder);
        Checked(target).Figure("mapePercent")!.Value.ShouldBe(20, 1e-9);
    }

    [Fact]
    public void Two_keys_that_pair_the_rows_differently_join_nothing()
    {
        JsonNode report = _filing
            .Write("lab.csv", Stocks(50))
            .Write("model.csv", Csv("Bag,Tag,Pmean", i => $"S{i},S{7 - i},{52 + i}"))
            .Check();
        report.Doubts().ShouldContain(doubt => doubt.Contains("pair the rows differently"));
        report.Figure("mapePercent").ShouldBeNull();
    }

    [Theory]
    [InlineData("Carbon stock,Remark", "Carbon stock")]
    [InlineData("Measured SOC (t/ha),Field SOC (t/ha)", "Field SOC (t/ha)")]
    public void A_column_with_no_clear_unit_or_two_headers_is_left_out(string headers, string named)
    {
        JsonNode report = _filing.Write("lab.csv", Csv($"Label,{headers}", i => $"S{i},{5 + i},{20 + i}")).Check();
        report.Doubts().ShouldContain(doubt => doubt.StartsWith("lab.csv") && doubt.Contains(named));
        report.Figure("meanObserved").ShouldBeNull();
    }

    [Theory]
    [InlineData("holdback", true)]
    [InlineData("validation", true)]
    [InlineData("train", false)]
    public void Only_rows_that_are_surely_withheld_test_the_model(string word, bool isInDoubt)
    {
        string[] roles = ["train", "train", "train", "test", "test", "test", word, word];
        JsonNode report = _filing
            .Write("results.csv", Csv("Label,ActSOC,Pmean,Zed", i => $"S{i},{50 + i},{52 + i},{roles[i]}"))
            .Check();
        (report.Figure("n"), report.Figure("meanObserved")).ShouldBe((3, 54));
        report.Doubts().Any(doubt => doubt.Contains(word)).ShouldBe(isInDoubt);
    }

    // Half of 0.2%, and 2.1%, at 1 g/cm³ over 30 cm are 3 and 63 t/ha. (3 + 5 × 63) / 6 is 53.
    [Fact]
    public void Carbon_below_detection_counts_as_half_and_is_in_doubt()
    {
        JsonNode report = _filing
            .Write("lab.csv", Csv("Label,Depth,BD,SOC", i => $"S{i},30,1.0,{(i == 0 ? "<0.2" : "2.1")}", 6))
            .Check();
        report.Figure("meanObserved")!.Value.ShouldBe(53, 1e-9);
        report.Doubts().ShouldHaveSingleItem().ShouldContain("half of the limit");
    }

    [Theory]
    [InlineData("results.xlsx")]
    [InlineData("fields.gpkg")]
    [InlineData("stock.tif")]
    public void A_file_that_cannot_be_read_is_left_out_by_name(string file)
    {
        JsonNode report = _filing.Write("lab.csv", Stocks(50)).Write(file, "\0\u0001 broken").Check();
        report.Doubts().ShouldHaveSingleItem().ShouldStartWith(file);
        report.Figure("meanObserved").ShouldBe(53.5);
    }

    [Fact]
    public void Field_means_take_the_year_in_their_name_and_are_left_out_with_none()
    {
        JsonNode report = _filing
            .Write("2020/lab.csv", Stocks(50))
            .Write("2024/lab.csv", Stocks(70))
            .Write("means 2024.csv", "ParcelID,FieldArea,Pmean\n1,10,50\n2,5,60")
            .Write("means.csv", "ParcelID,FieldArea,Pmean\n1,10,40\n2,5,45")
            .Check();
        (report.Figure("totalStock", "2020"), report.Figure("totalStock", "2024")).ShouldBe((null, 800));
        report.Doubts().ShouldHaveSingleItem().ShouldStartWith("means.csv");
    }

    // Carbon of 2.00% to 2.07% has a mean of 2.035%, which at 1.2 g/cm³ over 30 cm is 73.26 t/ha.
    [Theory]
    [InlineData("Label,Depth,BD,SOC,ActSOC")]
    [InlineData("Label,BD,Depth,SOC,ActSOC")]
    [InlineData("Label,Depth,BD,Q7,ActSOC")]
    public void The_stocks_equation_settles_the_columns_and_replaces_rounded_stocks(string headers) =>
        _filing
            .Write("lab.csv", Csv(headers, i => $"S{i},30,1.2,2.0{i},{Math.Round(72 + (0.36 * i))}"))
            .Check()
            .Figure("meanObserved")!
            .Value.ShouldBe(73.26, 1e-9);

    [Theory]
    [InlineData("b.csv", "a copy.csv")]
    [InlineData("b.csv", "a old/b.csv")]
    [InlineData("lab.csv", "a.csv")]
    public void The_original_counts_and_its_copy_is_compared_with_it(string original, string copy)
    {
        JsonNode report = _filing.Write(original, Stocks(50)).Write(copy, Stocks(50).Replace("S3,53", "S3,93")).Check();
        (report.Figure("samples"), report.Figure("meanObserved")).ShouldBe((8, 53.5));
        report
            .InReview("data.tables-agree")
            .Select(row => row.Split(':')[0])
            .ShouldBe([original, copy], ignoreOrder: true);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(5, false)]
    public void Half_of_the_smaller_table_must_match(int shift, bool isJoined) =>
        (
            _filing
                .Write("lab.csv", Stocks(50))
                .Write("model.csv", Csv("Label,Pmean", i => $"S{i + shift},{52 + i}"))
                .Check()["joins"]
                ?.AsArray()
                .Count
            ?? 0
        ).ShouldBe(isJoined ? 1 : 0);

    [Fact]
    public void An_id_that_repeats_is_joined_with_its_farm()
    {
        JsonNode report = _filing
            .Write("lab.csv", Csv("Farm,Label,ActSOC", i => $"F{i / 4},S{i % 4},{50 + (10 * i)}"))
            .Write("model.csv", Csv("Farm,Label,Pmean", i => $"F{i / 4},S{i % 4},{55 + (11 * i)}"))
            .Check();
        report.Figure("n").ShouldBe(8);
        report.Figure("mapePercent")!.Value.ShouldBe(10, 1e-9);
    }

    [Theory]
    [InlineData("training.csv", 1)]
    [InlineData("pixels.csv", 3)]
    public void A_training_table_is_known_by_its_name_or_its_repeats(string file, int repeats)
    {
        JsonNode report = _filing
            .Write("results.csv", Csv("Label,ActSOC,Pmean", i => $"S{i},{50 + i},{52 + i}"))
            .Write(file, Csv("Label,ActSOC,Band", i => $"S{7 + (i / repeats)},{57 + (i / repeats)},{i}", 8 * repeats))
            .Check();
        (report.Figure("samples"), report.Figure("n")).ShouldBe((15, 8));
        report.InReview("data.trained-on").ShouldHaveSingleItem().ShouldContain(file);
    }

    [Theory]
    [InlineData("Baseline/lab.csv", "2020-04-01", "Round 2/lab.csv", "2024-04-01", "2020 2024")]
    [InlineData("Baseline/lab.csv", "2023-02-01", "Round 2/lab.csv", "2023-11-01", "2023 2023-2")]
    [InlineData("2019/lab.csv", "2020-01-10", "2024/lab.csv", "2024-04-01", "2020 2024")]
    [InlineData("lab 2020.csv", "2020-04-01", "lab 2024.csv", "2024-04-01", "2020 2024")]
    [InlineData("first/lab.csv", "2020-04-01", "second/lab.csv", "2024-04-01", "2020 2024")]
    [InlineData("lab a.csv", "2020-04-01", "lab b.csv", "2024-04-01", "2020 2024")]
    [InlineData("lab a.csv", "2020-04-01", "lab b.csv", "2020-04-20", "2020")]
    public void Rounds_come_from_folders_names_and_days(
        string first,
        string firstDay,
        string second,
        string secondDay,
        string rounds
    )
    {
        JsonNode report = _filing
            .Write(first, Csv("Label,ActSOC,Date", i => $"A{i},{50 + i},{firstDay}"))
            .Write(second, Csv("Label,ActSOC,Date", i => $"B{i},{70 + i},{secondDay}"))
            .Check();
        report.Rounds().ShouldBe(rounds.Split(' '));
        report
            .Rounds()
            .Select(round => report.Figure("meanObserved", round))
            .ShouldBe(rounds.Contains(' ') ? [53.5, 73.5] : [63.5]);
    }

    // From 1 January 2023, 31 May is 150 days on.
    [Theory]
    [InlineData("2023-05-31", "2023")]
    [InlineData("2023-06-01", "2023 2023-2")]
    public void A_pause_of_over_150_days_parts_rounds(string later, string rounds) =>
        _filing
            .Write("lab.csv", Csv("Label,ActSOC,Date", i => $"S{i},{50 + i},{(i < 4 ? "2023-01-01" : later)}"))
            .Check()
            .Rounds()
            .ShouldBe(rounds.Split(' '));

    [Fact]
    public void A_column_of_rounds_parts_one_table()
    {
        JsonNode report = _filing
            .Write("lab.csv", Csv("Label,ActSOC,Round", i => $"S{i % 4},{50 + i},{2020 + (i / 4)}"))
            .Check();
        (report.Figure("meanObserved", "2020"), report.Figure("meanObserved", "2021")).ShouldBe((51.5, 55.5));
    }

    private static string Stocks(int least) => Csv("Label,ActSOC", i => $"S{i},{least + i}");
}
