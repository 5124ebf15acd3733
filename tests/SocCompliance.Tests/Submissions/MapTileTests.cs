using CsCheck;
using SocCompliance.Formats.Rasters;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>Tiles are placed in pixels of 0.0001° from 0° E, 0° N, with rows running south.</summary>
public class MapTileTests
{
    private const double Step = 0.0001;

    private static readonly Gen<Tile> AnyTile = Gen.Select(
        Gen.Int[-9, 9],
        Gen.Int[-200, 200],
        Gen.Int[1, 12],
        Gen.Int[1, 300],
        (x, y, w, h) => new Tile(x, y, w, h)
    );

    [Fact]
    public void Tiles_with_gaps_and_overlaps_give_the_map_that_they_were_cut_from() =>
        AnyTile
            .Array[1, 6]
            .Holds(
                tiles =>
                {
                    using var bundle = Tiled([.. tiles.Select(tile => tile.Of(Stock))]);
                    MapFile map = bundle.Read().Maps["1"].Prediction!;
                    int left = tiles.Min(tile => tile.Left),
                        top = tiles.Min(tile => tile.Top);
                    map.Grid.Width.ShouldBe(tiles.Max(tile => tile.Left + tile.Width) - left);
                    map.Grid.Height.ShouldBe(tiles.Max(tile => tile.Top + tile.Height) - top);
                    map.Grid.Locate(0, 0).Longitude.ShouldBe(left * Step, 1e-10);
                    map.Grid.Locate(0, 0).Latitude.ShouldBe(-top * Step, 1e-10);
                    using var cursor = new MapCursor(map);
                    for (int y = top; y < top + map.Grid.Height; y++)
                    {
                        var expected = Enumerable
                            .Range(left, map.Grid.Width)
                            .Select(x => tiles.Any(tile => tile.Holds(x, y)) ? Stock(x, y) : float.NaN);
                        cursor.Row(y - top).ToArray().ShouldBe(expected);
                    }
                },
                count: 25
            );

    [Fact]
    public void A_value_wins_over_another_tiles_collar_of_no_data()
    {
        using var bundle = Tiled(
            new Tile(0, 0, 3, 1).Of((x, _) => x < 2 ? 10 : float.NaN),
            new Tile(1, 0, 3, 1).Of((x, _) => x < 2 ? float.NaN : 20)
        );
        using var cursor = new MapCursor(bundle.Read().Maps["1"].Prediction!);
        cursor.Row(0).ToArray().ShouldBe([10, 10, 20, 20]);
    }

    [Fact]
    public void The_readings_name_each_tile_and_no_file_beside_one()
    {
        using var bundle = Tiled(new Tile(4, 2, 4, 4).Of(Stock), new Tile(0, 0, 4, 4).Of(Stock))
            .Write("maps/0.tif.aux.xml", "<PAMDataset/>");
        var readings = bundle.Read().Readings;
        readings.Select(reading => reading.File).ShouldBe(["maps/0.tif", "maps/1.tif"]);
        readings[0]
            .Notes[^1]
            .ShouldBe("Tile 1 of the 2 that match maps/*. It starts at column 5 and row 3 of their 8 × 6 pixels.");
    }

    [Theory]
    [InlineData(4.5, 1, 50, "^maps/1.tif: Its pixels are not on the grid of maps/0.tif")]
    [InlineData(4, 2, 50, "^maps/1.tif: Its pixels are not on the grid of maps/0.tif")]
    [InlineData(3, 1, 50.01, "^maps/1.tif, pixel row 1, column 1: It gives 50.01 t C/ha, and maps/0.tif gives 50 ")]
    [InlineData(4, 1, -9999, "^maps/1.tif, pixel row 1: It holds -9999")]
    [InlineData(1_000_000, 1, 50, "^submission.json, rounds.0..maps.prediction: .* span 1000004 by 6 pixels")]
    public void Tiles_that_make_no_one_map_are_refused(double left, double pixelSize, float value, string message)
    {
        var second = new PlainGeoTiff(4, 4, left * Step, -2 * Step, pixelSize * Step);
        using var bundle = Tiled(new Tile(0, 0, 4, 4).Of((_, _) => 50), second.Of((_, _) => value));
        bundle.Refusal().ShouldMatch(message);
    }

    private static float Stock(int x, int y) => 500 + y + x / 32f;

    private static TestBundle Tiled(params byte[][] tiles)
    {
        TestBundle bundle = TestBundle.Bare().Set("rounds.0.maps.prediction.path", "maps/*");
        foreach (var (index, tile) in tiles.Index())
            bundle.Write($"maps/{index}.tif", tile);
        return bundle;
    }

    private sealed record Tile(int Left, int Top, int Width, int Height)
    {
        public bool Holds(int x, int y) => x >= Left && x < Left + Width && y >= Top && y < Top + Height;

        public byte[] Of(Func<int, int, float> value) =>
            new PlainGeoTiff(Width, Height, Left * Step, -Top * Step).Of((x, y) => value(Left + x, Top + y));
    }
}
