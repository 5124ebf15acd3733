using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Vectors;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

/// <summary>Blocks in metres from the middle of UTM zone 31, where a metre of the grid is 1 / 0.9996 m.</summary>
public class BlockTests
{
    private static readonly string Square = Box(0, 0, 100, 100);

    [Theory]
    [InlineData(100, false)]
    [InlineData(50, false)]
    [InlineData(49, true)]
    [InlineData(0, true)]
    public void Blocks_are_at_one_place_only_if_they_mostly_overlap(int west, bool isOnePlace)
    {
        Status expected = isOnePlace ? Status.Missing : Status.Pass;
        using var bundle = With(
            "site,role,date",
            $"a,tuning,2020-05-01,{Square}",
            $"b,validation,2020-05-01,{Box(west, 0, west + 100, 100)}"
        );
        Report report = bundle.Check("verra-dsm");
        report.ShouldHave("data.clones", expected).Locations.Count.ShouldBe(isOnePlace ? 2 : 0);
        report.ShouldHave("data.labels", expected);
        report.ShouldHave("verra.independent", isOnePlace ? Status.Fail : Status.Pass);
    }

    [Theory]
    [InlineData(500_010, true)]
    [InlineData(500_101, false)]
    public void A_point_in_a_block_is_at_its_place(int easting, bool isOnePlace)
    {
        Status expected = isOnePlace ? Status.Missing : Status.Pass;
        using var bundle = With("cores", $"9,{Square}", $"1,POINT ({easting} 10)");
        bundle.Check().ShouldHave("data.clones", expected);
    }

    [Fact]
    public void Separations_run_from_edge_to_edge_on_the_ground_and_in_the_stated_CRS()
    {
        using var bundle = With(
                "role,fold",
                $"calibration,,{Square}",
                $"validation,1,{Box(120, 0, 220, 100)}",
                $"validation,2,{Box(250, 140, 350, 240)}"
            )
            .SetJson("standards.gold-standard", """{ "goal": "model-based", "distanceCrs": "EPSG:32631" }""")
            .SetJson("reported.round:1", """{ "minSeparationM": 20, "minFoldSeparationM": 50 }""");
        Report report = bundle.Check();
        report.ShouldHave("gs.separation", Status.Fail);
        report.Metric("round:1", "minSeparationM").ShouldBe(20.008);
        report.Metric("round:1", "minFoldSeparationM").ShouldBe(50.02);
        report.Metric("round:1", "minSeparationInCrsM").ShouldBe(20);
        report.Metric("round:1", "minFoldSeparationInCrsM").ShouldBe(50);
    }

    [Fact]
    public void A_revisit_is_of_the_block_that_it_overlaps_and_not_of_one_that_it_touches()
    {
        using var bundle = With(
                "round,site",
                $"1,a,{Square}",
                $"1,b,{Box(100, 0, 200, 100)}",
                $"2,,{Box(99, 0, 199, 100)}"
            )
            .SetJson("rounds", """[{ "id": "1" }, { "id": "2" }]""");
        Study study = StudyOf(bundle);
        study.Sites.Of(study.Samples[2]).ShouldBe("b");
    }

    [Fact]
    public void Planned_folds_keep_together_the_blocks_whose_edges_are_close()
    {
        var blocks = Enumerable.Range(0, 100).Select(i => $"s{i},{Degrees(10 * i, 0, 10 * i + 9, 9)}");
        using var bundle = TestBundle.WithSamples(string.Join('\n', blocks.Prepend("id,geometry")));
        Command
            .Run(["plan", "folds", bundle.PathOf("samples.csv"), "--folds", "5", "--output", bundle.Beside("f.csv")])
            .Error.ShouldContain("1 group, the largest of 100");
    }

    [Theory]
    [InlineData("500000 0, 500100 100, 500100 0, 500000 100, 500000 0", "self-intersection")]
    [InlineData("500000 0, 500050 0, 500100 0, 500000 0", "counts as a point")]
    [InlineData("500000 0, 500000 0, 500000 0, 500000 0", "counts as a point")]
    [InlineData("500000 0, 500100 0, 1e12 100, 500000 0", "cannot be in its CRS")]
    public void An_invalid_block_is_named(string ring, string fault)
    {
        using var bundle = With("cores", $"9,{Box(200, 0, 300, 100)}", $"9,\"POLYGON (({ring}))\"");
        var location = bundle.Check().ShouldHave("data.geometry", Status.Warning).Locations.ShouldHaveSingleItem();
        location.Row.ShouldBe(3);
        location.Detail.ShouldNotBeNull().ShouldContain(fault);
    }

    /// <summary>Each pixel holds the square of its column, but column 5 has no data.</summary>
    [Theory]
    [InlineData(1, 4, (1 + 4 + 9) / 3.0)]
    [InlineData(0.6, 3.4, (1 + 4) / 2.0)]
    [InlineData(4, 7, (16 + 36) / 2.0)]
    [InlineData(8, 15, (64 + 81) / 2.0)]
    [InlineData(2.1, 2.3, 4.0)]
    [InlineData(2.7, 3.1, 0.75 * 4 + 0.25 * 9)]
    [InlineData(5.1, 5.9, null)]
    [InlineData(12, 15, null)]
    public void A_maps_value_for_a_block_is_its_mean_there(double west, double east, double? expected)
    {
        // The block spans rows that are read at different times.
        using var bundle = TestBundle
            .WithSamples($"id,geometry\na,{Degrees(west, 100, east, 190)}")
            .Write("a.tif", new PlainGeoTiff(10, 300, North: 0.03).Of((x, _) => x == 5 ? float.NaN : x * x))
            .Set("rounds.0.maps.prediction", "a.tif");
        Study study = StudyOf(bundle);
        (study.Maps[0].ValueAt(study.Samples[0]) ?? -1).ShouldBe(expected ?? -1, 1e-4);
    }

    [Fact]
    public void The_same_block_in_two_tables_is_the_same_place()
    {
        PlaceOf(Square).ShouldBe(PlaceOf(Square));
        PlaceOf(Square).GetHashCode().ShouldBe(PlaceOf(Square).GetHashCode());
        PlaceOf(Square).ShouldNotBe(PlaceOf(Box(10, 10, 90, 90)));
        PlaceOf(Square).ShouldNotBe(PlaceOf(Square, "EPSG:32632"));
        PlaceOf("POINT (500050 50)").ShouldBe(PlaceOf("POINT (500050 50)"));
        PlaceOf("POINT (500050 50)").ShouldNotBe(PlaceOf("POINT (500050 50)", "EPSG:32632"));

        static GivenPlace PlaceOf(string geometry, string crs = "EPSG:32631")
        {
            using var bundle = With("cores", $"9,{geometry}").Set("files.samples.crs", crs);
            return bundle.Read().Samples!.Rows.Single().GivenPlace!.Value;
        }
    }

    private static Study StudyOf(TestBundle bundle) =>
        new(
            bundle.Read(),
            DataChecks.ThresholdsOf(Catalogue.BuiltIn.Data.ArgumentsOf(DataChecks.Name)),
            bundle.Read().Declaration.Reported,
            (_, _) => { }
        );

    /// <summary>Each row ends in its geometry.</summary>
    private static TestBundle With(string headers, params string[] rows) =>
        TestBundle
            .WithSamples($"id,{headers},geometry\n{string.Join('\n', rows.Select((row, i) => $"s{i},{row}"))}")
            .SetJson("files.samples", """{ "path": "samples.csv", "crs": "EPSG:32631" }""");

    private static string Box(double west, double south, double east, double north) =>
        Polygon(500_000 + west, south, 500_000 + east, north);

    /// <summary>In steps of 0.0001° on WGS 84.</summary>
    private static string Degrees(double west, double south, double east, double north) =>
        Polygon(west / 1e4, south / 1e4, east / 1e4, north / 1e4);

    private static string Polygon(double west, double south, double east, double north) =>
        Invariant($"\"POLYGON (({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))\"");
}
