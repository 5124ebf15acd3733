using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;
using static System.FormattableString;

namespace SocCompliance.Tests.Standards;

/// <summary>
/// Maps of 40 × 10 pixels of 0.0001° on the equator. Places are in pixels from the south-west corner. A pixel is
/// 11.1319 m by 11.0574 m, so the map is 4.92363 ha. Under a pure nugget, the variance of a mean is SD² / pixels.
/// </summary>
public class MapRuleTests
{
    private const string Verra = "standards.verra-dsm",
        Standard = "standard:verra-dsm";
    private const float None = float.NaN;

    private static readonly string Whole = Parcel(0, 0, 40, 10);

    [Fact]
    public void A_border_between_two_parcels_is_no_boundary()
    {
        using var bundle = Mapped([Parcel(0, 0, 17.5, 10), Parcel(17.5, 0, 40, 10)], (_, _) => 50);
        bundle.Check().ShouldHave("verra.mapped-area", Status.Pass);
    }

    [Fact]
    public void Each_grid_gets_the_parcels_as_they_were_drawn()
    {
        using var bundle = Mapped([Whole], (_, _) => 50, (_, _) => 50)
            .Write("2021.tif", GeoTiff((x, y) => x < 20 && y >= 5 ? 60 : None, step: 0.0002))
            .SetJson("rounds.1.maps", """{ "prediction": "2021.tif" }""");
        Report report = bundle.Check();
        report.Metric("round:2020", "totalStock")!.Value.ShouldBe(50 * 4.92363, 0.01);
        report.Metric("round:2021", "totalStock")!.Value.ShouldBe(60 * 4.92363, 0.01);
        report.Map.Single().Shape!.Coordinates.Max(vertex => vertex.X).ShouldBe(0.004, 1e-9);
    }

    [Theory]
    [InlineData(17.502, true)]
    [InlineData(17.6, false)]
    public void A_gap_of_a_metre_between_parcels_is_a_boundary_and_one_of_two_centimetres_is_not(
        double west,
        bool passes
    )
    {
        using var bundle = Mapped([Parcel(0, 0, 17.5, 10), Parcel(west, 0, 40, 10)], (_, _) => 50);
        bundle.Check().ShouldHave("verra.mapped-area", PassIf(passes));
    }

    [Fact]
    public void An_edge_pixel_fails_though_its_centre_is_inside()
    {
        using var bundle = Mapped([Parcel(0, 0, 39.9, 10)], (x, y) => x == 39 && y != 9 ? None : 50);
        var place = bundle.Check().ShouldHave("verra.mapped-area", Status.Fail).Locations.ShouldHaveSingleItem();
        (place.Row, place.Id).ShouldBe((1, "column 40"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_tree_smaller_than_a_pixel_takes_that_pixel_out(bool blanked)
    {
        using var bundle = Mapped([Whole], (x, y) => blanked && (x, y) == (5, 5) ? None : 50)
            .Write("trees.geojson", Features([Parcel(5.1, 5.1, 5.3, 5.3)]))
            .Set("files.exclusions", "trees.geojson");
        bundle.Check().ShouldHave("verra.mapped-area", PassIf(blanked));
    }

    [Theory]
    [InlineData(33, true)]
    [InlineData(31, false)]
    public void A_map_that_covers_less_than_four_fifths_must_be_explained(int columns, bool passes)
    {
        using var bundle = Mapped([Whole], (x, _) => x < columns ? 50 : None);
        bundle.Check().ShouldHave("data.map-coverage", passes ? Status.Pass : Status.Missing);
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(5, false)]
    public void Blanking_more_than_one_pixel_in_a_hundred_fails(int blanked, bool passes)
    {
        using var bundle = Mapped([Whole], (_, _) => 50, (x, y) => y == 4 && x < blanked ? None : 50);
        bundle.Check().ShouldHave("data.map-pixels", PassIf(passes));
    }

    /// <summary>The observations' SD is 10, and the map is 40 + column.</summary>
    [Theory]
    [InlineData(0.9, 0.00055, "Pass")]
    [InlineData(1.1, 0.00055, "Fail")]
    [InlineData(0, 0.5, "Missing")]
    public void The_tested_predictions_must_be_those_of_the_map(double offset, double latitude, string status)
    {
        using var bundle = Mapped([Whole], (x, _) => 40 + x)
            .Set("rounds.0.method", "holdout")
            .Set("files.samples", "samples.csv")
            .Write(
                "samples.csv",
                Invariant(
                    $"id,longitude,latitude,observed,predicted\nA,0.00005,0.00055,40,{40 + offset}\nB,0.00105,{latitude},50,{50 - offset}\nC,0.00205,{latitude},60,{60 + offset}"
                )
            );
        bundle.Check().ShouldHave("data.map-agrees", Enum.Parse<Status>(status));
    }

    [Fact]
    public void A_parcel_that_joins_later_changes_from_its_own_first_map()
    {
        // Three quarters gain 4 and one gains 1. The newcomer's high stock is no gain.
        using var bundle = Mapped(
            [Parcel(0, 0, 30, 10), Parcel(30, 0, 40, 10, "\"enrolment_year\": 2021")],
            (x, _) => x < 30 ? 50 : None,
            (x, _) => x < 30 ? 52 : 90,
            (x, _) => x < 30 ? 54 : 91
        );
        Report report = bundle.Check();
        ShouldBe(
            report,
            ("change", 3.25),
            ("varianceOfChange", 0.5625 * 2 / 3 + 0.0625 * 2),
            ("removalsTCO2e", 58.6733)
        );
        report.ShouldHave("data.map-pixels", Status.Pass);
    }

    [Fact]
    public void The_control_sites_gain_is_taken_off_and_their_variance_added()
    {
        // The variances of the changes are (1/3 + 1/3) and (1 + 1), each halved by the correlation.
        using var bundle = Mapped(
                [Parcel(0, 0, 30, 10), Parcel(30, 0, 40, 10, "\"scenario\": \"baseline\"")],
                (_, _) => 50,
                (x, _) => x < 30 ? 54 : 51
            )
            .Set($"{Verra}.baselineControlSites", true)
            .Set($"{Verra}.errorCorrelation", 0.5);
        ShouldBe(
            bundle.Check(),
            ("change", 4),
            ("removalsTCO2ePerHa", 11),
            ("varianceOfRemovals", 17.9259),
            ("removalsTCO2e", 40.6199),
            ("deductionPercent", 16.5776)
        );
    }

    [Fact]
    public void Declared_control_sites_with_no_parcels_leave_the_issuance_unproven()
    {
        using var bundle = Mapped([Whole], (_, _) => 50, (_, _) => 56)
            .Set($"{Verra}.baselineControlSites", true)
            .SetJson($"{Verra}.issuances", """[{ "round": "2021", "tCO2e": 1 }]""");
        bundle.Check().ShouldHave("verra.cumulative", Status.Missing);
    }

    /// <summary>A gain of 3 is 54.160 t CO₂e. The deduction of 0.4307 × √0.5 / 3 leaves 48.662, of which 40 were issued on a flattering map.</summary>
    [Theory]
    [InlineData(8.6, true)]
    [InlineData(8.7, false)]
    public void An_earlier_over_issuance_comes_off_the_next(double issued, bool passes)
    {
        using var bundle = Mapped([Whole], (_, _) => 50, (_, _) => 55, (_, _) => 53)
            .SetJson(
                $"{Verra}.issuances",
                Invariant($$"""[{ "round": "2021", "tCO2e": 40 }, { "round": "2022", "tCO2e": {{issued}} }]""")
            );
        bundle.Check().ShouldHave("verra.cumulative", PassIf(passes));
    }

    [Fact]
    public void A_hole_in_the_sd_map_is_not_taken_for_certainty()
    {
        using var bundle = Mapped([Whole], (_, _) => 50)
            .Write("sd.tif", GeoTiff((x, y) => (x, y) == (7, 7) ? None : 10))
            .Set("reported.round:2020.varianceOfMean", 0.25);
        bundle.Check().ShouldHave("verra.variance", Status.Missing);
    }

    internal static string Parcel(double west, double south, double east, double north, string properties = "")
    {
        var corners = new[] { (west, south), (east, south), (east, north), (west, north), (west, south) }.Select(
            corner => Invariant($"[{corner.Item1 / 1e4}, {corner.Item2 / 1e4}]")
        );
        return $$"""{ "type": "Feature", "properties": { {{properties}} }, "geometry": { "type": "Polygon", "coordinates": [[{{string.Join(", ", corners)}}]] } }""";
    }

    internal static string Features(string[] features) =>
        $$"""{ "type": "FeatureCollection", "features": [{{string.Join(",\n", features)}}] }""";

    private static Status PassIf(bool passes) => passes ? Status.Pass : Status.Fail;

    private static void ShouldBe(Report report, params (string Name, double Value)[] figures)
    {
        foreach (var (name, value) in figures)
            report.Metric(Standard, name).ShouldNotBeNull(name).ShouldBe(value, 0.0001 * value, name);
    }

    /// <summary>One round a year from 2020, each with an SD of 10 everywhere.</summary>
    private static TestBundle Mapped(string[] parcels, params Func<int, int, float>[] maps)
    {
        var bundle = TestBundle
            .Bare("verra-dsm")
            .Set("project.startDate", "2020-01-01")
            .SetJson(Verra, """{ "useCase": 2, "covarianceMethod": "wadoux-heuvelink" }""")
            .Write("parcels.geojson", Features(parcels))
            .Set("files.parcels", "parcels.geojson")
            .Write("sd.tif", GeoTiff((_, _) => 10));
        for (int i = 0; i < maps.Length; i++)
            bundle.Write($"{2020 + i}.tif", GeoTiff(maps[i]));
        var rounds = Enumerable
            .Range(2020, maps.Length)
            .Select(year =>
                $$"""{ "id": "{{year}}", "targetDate": "{{year}}-06-06", "maps": { "prediction": "{{year}}.tif", "sd": "sd.tif" }, "variogram": { "nugget": 1 } }"""
            );
        return bundle.SetJson("rounds", $"[{string.Join(", ", rounds)}]");
    }

    private static byte[] GeoTiff(Func<int, int, float> value, double step = 0.0001) =>
        new PlainGeoTiff(40, 10, Step: step).Of((column, row) => value(column, 9 - row));
}
