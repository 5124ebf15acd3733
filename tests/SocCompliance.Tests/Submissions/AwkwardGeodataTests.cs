using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using SocCompliance.Formats.Rasters;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>Ordinary maps and boundaries that are easily misread. All are synthetic.</summary>
public class AwkwardGeodataTests
{
    private const string MapKey = "rounds.0.maps.prediction";

    // A square of 0.01° at the equator is 1113.195 m by 1105.743 m.
    private const double SquareHa = 123.0907;

    private static readonly JsonObject Corners = JsonNode
        .Parse(File.ReadAllText(TestFiles.PathOf("awkward", "corners.json")))!
        .AsObject();

    public static TheoryData<string> Grids => [.. Corners.Select(corner => corner.Key)];

    [Theory]
    [MemberData(nameof(Grids))]
    public void A_map_lies_where_GDAL_puts_it(string name)
    {
        using TestBundle bundle = TestFiles.Awkward(MapKey, $"{name}.tif");
        GeoPoint corner = bundle.Read().Maps["1"].Prediction!.Grid.Locate(0, 0);
        Geodesic
            .DistanceM(corner, new GeoPoint((double)Corners[name]![0]!, (double)Corners[name]![1]!))
            .ShouldBeLessThan(0.05);
    }

    [Theory]
    [InlineData("concentration.tif", "dg/kg, which is a concentration")]
    [InlineData("polar.tif", "gdalwarp -t_srs EPSG:4326 \"polar.tif\"")]
    public void A_map_that_cannot_be_used_is_refused_with_what_it_is(string name, string said)
    {
        using TestBundle bundle = TestFiles.Awkward(MapKey, name);
        bundle.ReadRefusal().ShouldContain(said);
    }

    [Fact]
    public void A_mark_for_no_data_that_was_rounded_still_marks_it()
    {
        using TestBundle bundle = TestFiles.Awkward(MapKey, "rounded-no-data.tif");
        new MapCursor(bundle.Read().Maps["1"].Prediction!).Row(0).ToArray().ShouldBe([float.NaN, 50, 50, 50]);
    }

    [Fact]
    public void A_coarse_pixel_has_the_area_of_its_own_latitude()
    {
        var ground = new PixelGround((column, row) => new GeoPoint(column, 61 - row), pixelM: 111_000);
        // PROJ's geodesics give 6,123.1 km² for one degree from 60° N.
        ground.AreaHa(0.5, 0).ShouldBe(612_310, 100);
    }

    [Theory]
    [InlineData("edited.shp", 2)]
    [InlineData("fields.parquet", 1)]
    public void Boundaries_have_their_area(string name, int squares)
    {
        using TestBundle bundle = TestFiles.Awkward("files.parcels", name);
        bundle.Check().Metric("project", "areaHa")!.Value.ShouldBe(squares * SquareHa, 0.01);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, -1e-9)]
    public void A_hole_stays_a_hole_whichever_way_it_runs_and_where_it_touches_the_edge(bool isReversed, double left)
    {
        Coordinate[] outline = [new(0, 0), new(0, 10), new(10, 10), new(10, 0), new(0, 0)];
        Coordinate[] hole = [new(left, 5), new(4, 3), new(4, 7), new(left, 5)];
        List<Coordinate[]> rings = isReversed
            ?
            [
                [.. hole.Reverse()],
                [.. outline.Reverse()],
            ]
            : [hole, outline];
        RingNesting.Polygons(rings, new ShapeBuilder()).ShouldHaveSingleItem().Area.ShouldBe(92, 1e-6);
    }

    [Theory]
    [InlineData("0,0,0,0.01,0,0,0.01,0.01,0,0,0.01,0,0,0,0")]
    [InlineData("5,0,5.01,0,5.01,0.01,5,0.01,5,0")]
    public void Commas_between_the_points_of_KML_are_read(string points)
    {
        using TestBundle bundle = Kml(
            $"<Polygon><outerBoundaryIs><LinearRing><coordinates>{points}</coordinates></LinearRing></outerBoundaryIs></Polygon>"
        );
        bundle.Check().Metric("project", "areaHa")!.Value.ShouldBe(SquareHa, 0.01);
    }

    [Fact]
    public void A_field_drawn_as_a_closed_path_counts_and_is_named()
    {
        using TestBundle bundle = Kml(
            "<LineString><coordinates>0,0 0.01,0 0.01,0.01 0,0.01 0,0</coordinates></LineString>"
        );
        var report = bundle.Check();
        report.Metric("project", "areaHa")!.Value.ShouldBe(SquareHa, 0.01);
        report.ShouldHave("data.geometry", Status.Warning).Message.ShouldContain("Test Field");
    }

    [Fact]
    public void An_entry_may_not_contradict_a_system_that_we_cannot_convert()
    {
        string grid = (string)
            JsonNode.Parse(File.ReadAllText(TestFiles.PathOf("refused-systems.json")))!["27200"]!["esri"]!;
        using TestBundle bundle = TestFiles
            .BundleOf("parcels", "utm.shp")
            .Write("utm.prj", grid)
            .Set("files.parcels.crs", "EPSG:32631");
        bundle.ReadRefusal().ShouldMatch("New_Zealand_Map_Grid.*ogr2ogr");
    }

    [Fact]
    public void A_form_that_we_do_not_read_is_named_with_the_command_that_converts_it()
    {
        using TestBundle bundle = TestBundle.Bare().Write("fields.fgb", "fgb").Set("files.parcels", "fields.fgb");
        bundle.ReadRefusal().ShouldMatch("FlatGeobuf.*ogr2ogr converted.gpkg \"fields.fgb\"");
    }

    [Fact]
    public void A_hole_of_one_point_is_no_hole()
    {
        using TestBundle bundle = TestBundle
            .Bare()
            .Set("files.parcels", "f.csv")
            .Write("f.csv", "id,geometry\na,\"POLYGON ((0 0, 0.01 0, 0.01 0.01, 0 0.01, 0 0), (0.005 0.005))\"");
        bundle.Check().Metric("project", "areaHa")!.Value.ShouldBe(SquareHa, 0.01);
    }

    [Theory]
    [InlineData("<Description>SOC content (g C kg-1 soil)</Description>", "a concentration")]
    [InlineData("<Metadata><MDI key='units'>wt%</MDI></Metadata>", "a concentration")]
    [InlineData("<Description>SOC stock [kg/m2]</Description>", "in kg/m2")]
    public void A_unit_counts_wherever_the_map_states_it(string metadata, string said)
    {
        using TestBundle bundle = TestFiles
            .Awkward(MapKey, "swiss.tif")
            .Write("swiss.tif.aux.xml", $"<PAMDataset><PAMRasterBand band='1'>{metadata}</PAMRasterBand></PAMDataset>");
        bundle.ReadRefusal().ShouldContain(said);
    }

    [Fact]
    public void A_code_for_no_data_that_the_map_does_not_declare_goes_to_a_person()
    {
        using TestBundle bundle = TestBundle
            .Bare()
            .Set(MapKey, "m.tif")
            .Write("m.tif", new PlainGeoTiff(4, 4).Of((column, _) => column == 0 ? 999 : 60));
        bundle.Check().ShouldHave("data.map-no-data", Status.Review);
    }

    private static TestBundle Kml(string shape) =>
        TestBundle
            .Bare()
            .Write("f.kml", $"<kml><Placemark><name>Test Field</name>{shape}</Placemark></kml>")
            .Set("files.parcels", "f.kml");
}
