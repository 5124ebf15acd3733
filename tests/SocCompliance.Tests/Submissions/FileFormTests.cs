using System.Text;
using System.Text.Json.Nodes;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class FileFormTests
{
    public static TheoryData<string> SampleFiles => TestFiles.Names("samples", IsMainFile);

    public static TheoryData<string> ParcelFiles => TestFiles.Names("parcels", IsMainFile);

    [Theory]
    [MemberData(nameof(SampleFiles))]
    public void Every_workbook_and_vector_file_gives_the_same_samples(string name)
    {
        using TestBundle bundle = TestFiles
            .BundleOf("samples", name)
            .Set("files.samples.sheet", name.StartsWith("two", StringComparison.Ordinal) ? "Final" : null);
        SampleSet samples = bundle.Read().Samples!;

        samples.Log.Sources.Single().BadCells.ShouldBeEmpty();
        samples
            .All.Select(sample => (sample.Id, sample.Date, sample.Observed, sample.Layers.Single().SocPercent))
            .ShouldBe([("Bélé", new DateOnly(2020, 4, 3), 41.5, 1.25), ("7", new DateOnly(2020, 4, 14), 1.234, 2)]);
        Geodesic.DistanceM(samples.All[1].Place!.Value, new GeoPoint(3.002, 50.003)).ShouldBeLessThan(0.01);
    }

    [Theory]
    [MemberData(nameof(ParcelFiles))]
    public void Every_vector_file_gives_the_same_parcels_with_their_holes_and_parts(string name)
    {
        using TestBundle bundle = TestFiles.BundleOf("parcels", name);
        JsonNode hectares = JsonNode.Parse(File.ReadAllText(TestFiles.PathOf("hectares.json")))!;
        ParcelSet parcels = bundle.Read().Parcels!;

        parcels
            .All.Select(parcel =>
                (parcel.Id, parcel.Farm, parcel.ClayPercent, parcel.CreditingStart, parcel.CreditingEnd)
            )
            .ShouldBe([
                ("holed", "Łąka", 12.125, new DateOnly(2020, 4, 3), new DateOnly(2030, 4, 2)),
                ("split", "Łąka", 30, new DateOnly(2021, 1, 2), new DateOnly(2031, 1, 1)),
            ]);
        foreach (Parcel parcel in parcels.All)
        {
            parcel.Outline.Fault.ShouldBeNull();
            parcels.AreaHa(parcel).ShouldBe((double)hectares[parcel.Id]!, 1e-4);
        }

        parcels.Holding(new GeoPoint(3.0015, 50.0015)).ShouldBeEmpty();
        parcels.Holding(new GeoPoint(3.0205, 50.0005)).Single().Id.ShouldBe("split");
    }

    [Theory]
    [InlineData("two-sheets.xlsx")]
    [InlineData("two-sheets.xls")]
    public void Two_sheets_that_could_be_meant_are_refused_with_the_key_that_picks_one(string name)
    {
        using TestBundle bundle = TestFiles.BundleOf("samples", name);
        bundle.ReadRefusal().ShouldMatch("Draft, Final.*\"sheet\"");
    }

    [Fact]
    public void A_shapefile_with_no_prj_is_read_only_once_its_system_is_named()
    {
        using TestBundle bundle = TestFiles.BundleOf("parcels", "utm.shp");
        File.Delete(bundle.PathOf("utm.prj"));

        bundle.ReadRefusal().ShouldContain("\"crs\"");
        bundle
            .Set("files.parcels.crs", "EPSG:32631")
            .Read()
            .Parcels!.Holding(new GeoPoint(3.003, 50.003))
            .ShouldHaveSingleItem();
    }

    [Fact]
    public void An_entry_may_not_contradict_the_system_that_a_file_states()
    {
        using TestBundle bundle = TestFiles.BundleOf("parcels", "utm.shp").Set("files.parcels.crs", "EPSG:32632");
        bundle.ReadRefusal().ShouldContain("Correct the one that is wrong");
    }

    [Fact]
    public void KML_is_read_in_the_encoding_that_it_declares()
    {
        string kml = File.ReadAllText(TestFiles.PathOf("parcels", "earth.kml"))
            .Replace("UTF-8", "windows-1250", StringComparison.Ordinal);
        using TestBundle bundle = TestFiles
            .BundleOf("parcels", "earth.kml")
            .Write("earth.kml", CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(kml));
        bundle.Read().Parcels!.All[0].Farm.ShouldBe("Łąka");
    }

    [Fact]
    public void WKT_from_PostGIS_is_read_in_the_system_that_it_names()
    {
        // EPSG:4807 counts grads from Paris; the place is PROJ's.
        JsonNode expected = JsonNode.Parse(File.ReadAllText(TestFiles.PathOf("systems.json")))!["4807"]!;
        using TestBundle bundle = TestBundle.WithSamples(
            $"id,geometry\na,SRID=4807;POINT({expected["x"]} {expected["y"]})"
        );

        Geodesic.DistanceM(bundle.Read().Samples!.All[0].Place!.Value, new GeoPoint(1.5, 47.1)).ShouldBeLessThan(0.02);
        bundle
            .Write("samples.csv", "id,geometry\na,SRID=4807;POINT(1 52)\nb,SRID=4326;POINT(1 47)")
            .ReadRefusal()
            .ShouldMatch("line 3.*SRID");
    }

    [Fact]
    public void The_bare_NaN_that_Python_writes_in_GeoJSON_is_a_blank()
    {
        using TestBundle bundle = TestBundle
            .Bare()
            .Set("files.samples", "s.geojson")
            .Write("s.geojson", """{ "type": "Feature", "properties": { "id": "a\": NaN", "observed": NaN } }""");
        bundle.Read().Samples!.All.Select(sample => (sample.Id, sample.Observed)).ShouldBe([("a\": NaN", null)]);
    }

    private static bool IsMainFile(string name) =>
        Path.GetExtension(name) is not (".dbf" or ".shx" or ".prj" or ".cpg");
}
