using SocCompliance.Formats.Rasters;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>GDAL wrote the files. Band n holds 10 n + column + row / 4, and band 5 says that it is in kg/m2.</summary>
public class MapBandTests
{
    private const string Key = "rounds.0.maps.prediction";

    public static TheoryData<string> Layouts =>
        TestFiles.Names("bands", name => name.EndsWith(".tif", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_band_of_each_layout_has_its_own_values_scale_and_gaps(string name)
    {
        for (int band = 1; band <= 5; band++)
        {
            var (unit, factor) = band == 5 ? ("kg C m-2", 10) : ("t C/ha", 1);
            using var bundle = With(name, $"\"band\": {band}, \"unit\": \"{unit}\"");
            using var cursor = new MapCursor(bundle.Read().Maps["1"].Prediction!);
            for (int row = 0; row < 20; row++)
            {
                bool isMasked = name == "alpha.tif" && row == 19;
                var expected = Enumerable
                    .Range(0, 24)
                    .Select(column =>
                        isMasked || (row, column) == (0, band) ? float.NaN : factor * (10 * band + column + row / 4f)
                    );
                cursor.Row(row).ToArray().ShouldBe(expected, $"band {band}, row {row}");
            }
        }
    }

    [Fact]
    public void The_reading_names_the_band_and_the_unit()
    {
        using var bundle = With("planar.tif", "\"band\": 2, \"unit\": \"g/m2\"");
        bundle
            .Read()
            .Readings.Single()
            .Notes.ShouldContain("Band 2 of 5, 'layer 2', is read as g/m2, and multiplied by 0.01 for t C/ha.");
    }

    [Theory]
    [InlineData("\"unit\": \"t/ha\"", "^alpha.tif: It has 6 bands.*\"band\": 1")]
    [InlineData("\"band\": 7", "^alpha.tif: It has 6 bands.*prediction.band asks for band 7")]
    [InlineData("\"band\": 4294967297", "asks for band 4294967297")]
    [InlineData("\"band\": 6", "^alpha.tif: Its band 6 is an alpha band")]
    [InlineData("\"band\": 0", "^submission.json.*prediction.band: It must be at least 1")]
    [InlineData("\"band\": 1.5", "prediction.band: It must be a whole number")]
    [InlineData("\"band\": 1, \"unit\": \"%\"", "^submission.json.*prediction.unit: '%' is not a unit.*kg/m2")]
    [InlineData("\"band\": 5", "^alpha.tif: It says that its values are in kg/m2.*\"unit\": \"kg/m2\"")]
    [InlineData("\"band\": 5, \"unit\": \"g/m2\"", "in kg/m2, and .*prediction.unit says g/m2")]
    [InlineData("\"bands\": 1", "'bands' is not a known key")]
    public void A_band_or_a_unit_that_cannot_be_read_is_refused(string keys, string message)
    {
        using var bundle = With("alpha.tif", keys);
        bundle.ReadRefusal().ShouldMatch(message);
    }

    [Theory]
    [InlineData("{ \"band\": 1 }", "It lacks 'path'")]
    [InlineData("{ \"path\": \" \" }", "It is blank")]
    public void An_entry_with_no_file_is_refused(string entry, string message)
    {
        using var bundle = TestBundle.Bare().SetJson(Key, entry);
        bundle.ReadRefusal().ShouldContain(message);
    }

    [Theory]
    [InlineData("g/m2", -9999)]
    [InlineData("kg/m2", 1200)]
    public void A_conversion_hides_no_fill_value(string unit, float fill)
    {
        using var bundle = TestBundle
            .Bare()
            .SetJson(Key, $$"""{ "path": "a.tif", "unit": "{{unit}}" }""")
            .Write("a.tif", new PlainGeoTiff(4, 4).Of((_, row) => row == 2 ? fill : 50));
        bundle.Refusal().ShouldStartWith($"a.tif, pixel row 3: It holds {fill}, which is no stock in {unit}.");
    }

    private static TestBundle With(string name, string keys)
    {
        TestBundle bundle = TestBundle.Bare().SetJson(Key, $$"""{ "path": "{{name}}", {{keys}} }""");
        foreach (string file in Directory.GetFiles(TestFiles.PathOf("bands"), $"{name}*"))
            File.Copy(file, bundle.PathOf(Path.GetFileName(file)));
        return bundle;
    }
}
