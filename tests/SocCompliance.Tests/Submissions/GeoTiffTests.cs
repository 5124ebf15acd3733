using SocCompliance.Formats;
using SocCompliance.Formats.Rasters;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class GeoTiffTests
{
    public static TheoryData<string> Maps =>
        TestFiles.Names("maps", name =>
            name.EndsWith(".tif", StringComparison.Ordinal) && !name.StartsWith("refused", StringComparison.Ordinal)
        );

    [Theory]
    [MemberData(nameof(Maps))]
    public void Every_form_of_map_gives_the_same_stocks_in_the_same_place(string name)
    {
        using TestBundle bundle = TestFiles.BundleOf("maps", name);
        MapFile map = bundle.Read().Maps["1"].Prediction!;

        Geodesic.DistanceM(map.Grid.Locate(0, 0), new GeoPoint(3, 50)).ShouldBeLessThan(0.02);
        using var cursor = new MapCursor(map);
        for (int row = 0; row < map.Grid.Height; row++)
            cursor
                .Row(row)
                .ToArray()
                .ShouldBe(Enumerable.Range(0, map.Grid.Width).Select(column => Stock(column, row)), $"row {row}");

        static float Stock(int column, int row) =>
            column < 16 && row < 16 ? float.NaN : (column * column * 7 + row * 131 + column * row) % 800 / 4f + 10;
    }

    [Theory]
    [InlineData("refused-lerc.tif", "LERC")]
    [InlineData("refused-no-crs.tif", "no CRS")]
    public void A_map_that_we_cannot_read_is_refused_with_the_cause(string name, string cause)
    {
        using TestBundle bundle = TestFiles.BundleOf("maps", name);
        bundle.ReadRefusal().ShouldMatch($"^{name}: .*{cause}");
    }

    [Theory]
    [InlineData("strips.tif")]
    [InlineData("cog.tif")]
    public void A_map_that_is_cut_off_is_refused(string name)
    {
        using TestBundle bundle = TestFiles.BundleOf("maps", name);
        bundle.Write(name, File.ReadAllBytes(bundle.PathOf(name))[..^40]).ReadRefusal().ShouldContain("cut off");
    }

    [Fact]
    public void A_damaged_strip_is_refused_and_not_read_as_zeros()
    {
        using TestBundle bundle = TestFiles.BundleOf("maps", "nan.tif");
        MapFile map = bundle
            .Write("nan.tif", [.. File.ReadAllBytes(bundle.PathOf("nan.tif"))[..^40], .. new byte[40]])
            .Read()
            .Maps["1"]
            .Prediction!;
        Should.Throw<BundleException>(() => new MapCursor(map).Row(0)).Message.ShouldContain("damaged");
    }
}
