using System.Globalization;
using System.Text;
using CsCheck;
using SocCompliance.Submissions.Samples;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class TableDialectTests
{
    private static readonly string[] Sites =
    [
        "a",
        "Bélé",
        "north, upper",
        "a;b",
        "6\" auger",
        "two\nlines",
        "a|b",
        "#3",
    ];

    private static readonly Gen<Row> Rows = Gen.Select(
        Gen.Int[0, Sites.Length - 1],
        Gen.Int[0, 4000],
        Gen.Int[0, 300_000].Nullable(),
        Gen.Int[-89 * 3600, 89 * 3600],
        (site, day, hundredths, seconds) =>
            new Row(Sites[site], new DateOnly(2015, 1, 1).AddDays(day), hundredths / 100.0, seconds)
    );

    [Fact]
    public void A_table_in_any_dialect_reads_back_the_same() =>
        Gen.Select(Rows.List[0, 8], Gen.Int)
            .Holds(
                given =>
                {
                    // The first row settles the order of the dates.
                    List<Row> rows = [new("first", new DateOnly(2020, 4, 23), 1.5, 1), .. given.Item1];
                    var (text, bytes) = Write(rows, new Random(given.Item2));
                    using TestBundle bundle = TestBundle.WithSamples("").Write("samples.csv", bytes);
                    SampleSet samples = Should.NotThrow(() => bundle.Read().Samples!, text);

                    samples.Log.Sources.Single().BadCells.ShouldBeEmpty(text);
                    samples
                        .All.Select(sample => new Row(
                            sample.Site!,
                            sample.Date!.Value,
                            sample.Observed,
                            (int)Math.Round(sample.Place!.Value.Latitude * 3600)
                        ))
                        .ShouldBe(rows, text);
                },
                count: 400
            );

    [Theory]
    [InlineData("id,observed\na,\"1,234\"", "line 2.*\"decimalMark\"")]
    [InlineData("id,total_mass_g\na,\"1,234 g\"", "line 2.*\"decimalMark\"")]
    [InlineData("id;observed\na;12\nb;1.234", "line 3.*\"decimalMark\"")]
    [InlineData("id,date\n\na,03/04/2020", "line 3.*\"dateFormat\"")]
    [InlineData("id,date\na,13/04/2020\nb,04/13/2020", "line 3.*\"dateFormat\"")]
    [InlineData("id,observed\na,41,5", "line 2.*wrong columns")]
    [InlineData("id,x,y\na,500000,5500000", "line 2.*\"crs\"")]
    [InlineData("id,observed (kg/m²)\na,4", "\"units\"")]
    [InlineData("id,observed [kg C m-2]\na,4", "\"units\"")]
    [InlineData("id,observed (tons ac-1)\na,4", "\"units\"")]
    [InlineData("id,observed (short tons per acre)\na,4", "\"units\"")]
    [InlineData("id,observed (tCO2e)\na,4", "\"units\"")]
    [InlineData("id,observed (%)\na,4", "\"units\"")]
    [InlineData("id,soc_percent (g/kg)\na,4", "\"units\"")]
    [InlineData("id,coarse_fraction %\na,0.5", "\"units\"")]
    [InlineData("id,top_cm (in)\na,4", "\"units\"")]
    [InlineData("id,observed\n,kg/m2\na,4", "line 2.*\"units\"")]
    public void What_could_be_read_two_ways_is_refused_with_the_way_out(string csv, string message)
    {
        using TestBundle bundle = TestBundle.WithSamples(csv);
        bundle.ReadRefusal().ShouldMatch(message);
    }

    [Theory]
    [InlineData("observed\n\"1,234\"", "\"decimalMark\": \".\"", 1234)]
    [InlineData("observed\n\"1,234\"", "\"decimalMark\": \",\"", 1.234)]
    [InlineData("observed (kg/m²)\n4", "\"units\": { \"observed\": \"kg/m2\" }", 40)]
    [InlineData("id,observed\n,kg/m2\na,4", "\"units\": { \"observed\": \"kg/m2\" }", 40)]
    [InlineData("id,observed\n-,(t C/ha)\na,4", "\"units\": {}", 4)]
    [InlineData("observed\n4.5 kg/m2", "\"units\": {}", 45)]
    [InlineData("SOC (0-10 cm)\n4", "\"columns\": { \"observed\": \"SOC (0-10 cm)\" }", 4)]
    public void The_entry_settles_how_a_number_is_read(string csv, string setting, double expected)
    {
        using TestBundle bundle = TestBundle
            .WithSamples(csv)
            .SetJson("files.samples", $$"""{ "path": "samples.csv", {{setting}} }""");
        bundle.Read().Samples!.All.Single().Observed.ShouldBe(expected);
    }

    [Theory]
    [InlineData("SOC t C/ha 0-30", true)]
    [InlineData("Stock Mg/ha 2020", true)]
    [InlineData("SOC kg/m2 0-30", false)]
    [InlineData("Stock tons/acre", false)]
    [InlineData("SOC g/kg", false)]
    public void A_unit_anywhere_in_a_header_of_the_users_own_must_agree(string header, bool agrees)
    {
        using TestBundle bundle = TestBundle
            .WithSamples($"{header}\n4")
            .SetJson("files.samples", $$"""{ "path": "samples.csv", "columns": { "observed": "{{header}}" } }""");
        if (agrees)
            bundle.Read().Samples!.All[0].Observed.ShouldBe(4);
        else
            bundle.ReadRefusal().ShouldContain("\"units\"");
    }

    [Fact]
    public void A_row_of_means_is_no_sample_and_the_report_says_so()
    {
        using TestBundle bundle = TestBundle.WithSamples("id,role,observed\na,,4\nMean,validation,6\nMean,,5");
        SampleSet samples = bundle.Read().Samples!;

        samples.All.Select(sample => sample.Observed).ShouldBe([4, 6]);
        samples.Log.Sources.Single().Reading.Notes.ShouldHaveSingleItem().ShouldContain("row 4");
    }

    [Theory]
    [InlineData("2,020")]
    [InlineData("2.020")]
    [InlineData("2\u00A0020")]
    public void A_year_with_a_thousands_mark_names_its_round(string cell)
    {
        using TestBundle bundle = TestBundle.WithSamples($"id;round\na;{cell}").Set("rounds.0.id", "2020");
        bundle.Read().Samples!.All[0].RoundId.ShouldBe("2020");
    }

    [Fact]
    public void A_day_count_is_a_bad_cell_that_names_the_cause()
    {
        using TestBundle bundle = TestBundle.WithSamples("id,date\na,43924");
        bundle.Read().Samples!.Log.Sources.Single().BadCells.Single().Problem.ShouldContain("day count");
    }

    [Fact]
    public void A_header_in_feet_contradicts_a_system_in_metres()
    {
        using TestBundle bundle = TestBundle
            .WithSamples("x (ft),y (ft)\n500000,5500000")
            .SetJson("files.samples", """{ "path": "samples.csv", "crs": "EPSG:32631" }""");
        bundle.ReadRefusal().ShouldMatch(@"x \(ft\).*crs");
        bundle
            .Write("samples.csv", "x (ft),y (ft)\n656166.667,1000000")
            .Set("files.samples.crs", "EPSG:2236")
            .Read()
            .Samples!.All[0]
            .Place!.Value.Longitude.ShouldBe(-81, 1e-4);
    }

    [Theory]
    [InlineData("51d30m36s", 51.51)]
    [InlineData("51d 30m 36s N", 51.51)]
    [InlineData("51d30m36sS", -51.51)]
    [InlineData("51d30m36S", -51.51)]
    [InlineData("51 30 36 s", -51.51)]
    [InlineData("-0°30'", -0.5)]
    public void The_s_of_seconds_is_not_taken_for_south(string cell, double latitude)
    {
        using TestBundle bundle = TestBundle.WithSamples($"longitude,latitude\n3,{cell}");
        bundle.Read().Samples!.All[0].Place!.Value.Latitude.ShouldBe(latitude, 1e-9);
    }

    private static (string Text, byte[] Bytes) Write(List<Row> rows, Random random)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string separator = Pick(",", ";", "\t", "|"),
            end = Pick("\n", "\r\n", "\r"),
            blank = Pick("", "NA", "n/a", "-", "NaN", "null", "#N/A"),
            pad = Pick("", "", " "),
            edge = Pick("", "", separator);
        string date = Pick(
                "yyyy-MM-dd",
                "dd/MM/yyyy",
                "M/d/yyyy",
                "dd.MM.yyyy",
                "d MMM yyyy",
                "MMMM d, yyyy",
                "yyyyMMdd",
                "yyyy/MM/dd",
                "yyyy-MM-dd'T23:30:00-08:00'"
            ),
            number = Pick("0.##", "#,0.00", "0.000000E+0");
        var marks = Pick<NumberFormatInfo>(
            new(),
            new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
            new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00A0" }
        );
        bool quotesAll = Pick(true, false),
            hasMinutes = Pick(true, false);
        int[] order = [0, 1, 2, 3, 4, 5];
        random.Shuffle(order);

        string Angle(int seconds) =>
            !hasMinutes
                ? (seconds / 3600.0).ToString("0.0000000", marks)
                : $"{Math.Abs(seconds) / 3600}°{Math.Abs(seconds) / 60 % 60}'{Math.Abs(seconds) % 60}\"{(seconds < 0 ? 'S' : 'N')}";
        string Quote(string cell) =>
            quotesAll || cell.AsSpan().ContainsAny($"{separator}\"\n")
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell;
        string Line(params string[] cells) =>
            edge
            + string.Join(separator + pad, order.Select(i => Quote(cells[i])))
            + edge
            + end
            + Pick("", "", "", end);

        string text =
            Pick("", $"Soil results, 2020{end}{end}", $"sep={separator}{end}")
            + Line(
                Pick("site", "SITE"),
                "Date",
                Pick("observed", "Observed (t C/ha)"),
                "longitude",
                "latitude",
                "remarks"
            )
            + string.Concat(
                rows.Select(row =>
                    Line(
                        row.Site,
                        row.Date.ToString(date, CultureInfo.InvariantCulture),
                        row.Observed?.ToString(number, marks) ?? blank,
                        "3",
                        Angle(row.LatitudeSeconds),
                        ""
                    )
                )
            );
        Encoding encoding = Pick(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1
        );
        return (text, [.. encoding.Preamble, .. encoding.GetBytes(Pick(text, text.TrimEnd('\r', '\n')))]);
    }

    private sealed record Row(string Site, DateOnly Date, double? Observed, int LatitudeSeconds);
}
