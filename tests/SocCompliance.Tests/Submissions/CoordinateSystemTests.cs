using System.Text.Json.Nodes;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Tests.Submissions;

public class CoordinateSystemTests
{
    private static readonly string[] Forms = ["epsg", "wkt1", "esri", "wkt2"];
    private static readonly JsonObject Systems = Load("systems.json");

    public static TheoryData<string> Codes => [.. Systems.Select(system => system.Key)];

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_system_agrees_with_PROJ_to_two_centimetres_by_its_code_and_in_each_kind_of_WKT(string code)
    {
        JsonNode expected = Systems[code]!;
        var place = new GeoPoint((double)expected["longitude"]!, (double)expected["latitude"]!);
        double x = (double)expected["x"]!,
            y = (double)expected["y"]!;
        foreach (string form in Forms.Where(form => expected[form] is not null))
        {
            Crs crs = CrsReader.Parse((string)expected[form]!);
            Geodesic.DistanceM(crs.ToWgs84(x, y).ShouldNotBeNull(form), place).ShouldBeLessThan(0.02, form);
            var back = crs.FromWgs84(place);
            (double.Hypot(back.X - x, back.Y - y) * crs.Unit * (crs.IsGeographic ? 111_000 : 1)).ShouldBeLessThan(
                0.02,
                form
            );
        }
    }

    [Theory]
    [InlineData("5513", "Krovak")]
    [InlineData("27200", "New.Zealand.Map.Grid")]
    [InlineData("3031", "Stereographic")]
    [InlineData("4610", "datum '.*Xian.1980")]
    public void A_system_that_we_cannot_convert_is_refused_by_name(string code, string name)
    {
        foreach (string form in Forms)
            Should
                .Throw<UnconvertibleCrsException>(() =>
                    CrsReader.Parse((string)Load("refused-systems.json")[code]![form]!)
                )
                .Message.ShouldMatch(name);
    }

    [Theory]
    [InlineData("32631")]
    [InlineData("epsg: 32631")]
    [InlineData("urn:ogc:def:crs:EPSG::32631")]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/32631")]
    public void A_code_is_read_in_its_usual_spellings(string text) =>
        CrsReader.Parse(text).Name.ShouldStartWith("EPSG:32631");

    [Fact]
    public void OGC_names_for_North_American_degrees_are_read() =>
        CrsReader.Parse("urn:ogc:def:crs:OGC:1.3:CRS83").Name.ShouldStartWith("EPSG:4269");

    [Fact]
    public void Coordinates_far_outside_a_grid_have_no_place() =>
        CrsReader.Parse("EPSG:27700").ToWgs84(500_000, 5_540_000).ShouldBeNull();

    [Fact]
    public void The_report_claims_no_accuracy_for_a_shift_outside_its_region() =>
        RowGeometry.Describe(CrsReader.Parse("EPSG:4277"), new GeoPoint(10, 50)).ShouldEndWith("another region");

    private static JsonObject Load(string file) => JsonNode.Parse(File.ReadAllText(TestFiles.PathOf(file)))!.AsObject();
}
