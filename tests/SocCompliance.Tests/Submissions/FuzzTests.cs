using System.Text;
using System.Text.Json.Nodes;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Rasters;
using SocCompliance.Submissions;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>Damages sound files at random. Set SOCCHECK_FUZZ_ROUNDS or SOCCHECK_FUZZ_SECONDS, for each test, for a longer run.</summary>
public class FuzzTests
{
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("SOCCHECK_FUZZ_ROUNDS"),
        out int rounds
    )
        ? rounds
        : 150;
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(
        int.TryParse(Environment.GetEnvironmentVariable("SOCCHECK_FUZZ_SECONDS"), out int seconds) ? seconds : 0
    );

    private static readonly string[] Splinters =
    [
        "\"",
        ",",
        ";",
        "\n",
        "\r",
        "(",
        ")",
        "[",
        "]",
        "{}",
        "null",
        "-",
        "0",
        "90",
        "1e308",
        "1e999",
        "NaN",
        "99999999999",
        "%",
        "<",
        "é",
        " EMPTY",
    ];

    [Theory]
    [InlineData("samples", "wkt.csv", "wkt.csv")]
    [InlineData("parcels", "wkt.csv", "wkt.csv")]
    [InlineData("samples", "degrees.geojson", "degrees.geojson")]
    [InlineData("parcels", "old-crs.geojson", "old-crs.geojson")]
    [InlineData("parcels", "earth.kml", "earth.kml")]
    [InlineData("parcels", "utm.shp", "utm.shp")]
    [InlineData("parcels", "heights.shp", "heights.shp")]
    [InlineData("samples", "utm.shp", "utm.shp")]
    [InlineData("parcels", "utm.shp", "utm.dbf")]
    [InlineData("parcels", "utm.shp", "utm.prj")]
    [InlineData("parcels", "utm.shp", "utm.shx")]
    [InlineData("parcels", "layers.gpkg", "layers.gpkg")]
    [InlineData("parcels", "shapefile.zip", "shapefile.zip")]
    [InlineData("samples", "plain.xlsx", "plain.xlsx")]
    [InlineData("maps", "lzw-predictor-3.tif", "lzw-predictor-3.tif")]
    [InlineData("maps", "zstd-predictor-2.tif", "zstd-predictor-2.tif")]
    [InlineData("maps", "packbits.tif", "packbits.tif")]
    [InlineData("maps", "bigtiff.tif", "bigtiff.tif")]
    [InlineData("maps", "mask.tif", "mask.tif")]
    [InlineData("maps", "alpha.tif", "alpha.tif")]
    [InlineData("maps", "own-shifted.tif", "own-shifted.tif")]
    [InlineData("maps", "aux-xml.tif", "aux-xml.tif.aux.xml")]
    public void A_damaged_file_gives_a_result_or_a_refusal(string folder, string name, string damaged)
    {
        using TestBundle bundle = TestFiles.BundleOf(folder, name);
        Fuzz(File.ReadAllBytes(bundle.PathOf(damaged)), bytes =>
        {
            Submission read = bundle.Write(damaged, bytes).Read();
            read.Parcels?.AreaHa(read.Parcels.All);
            if (read.Maps["1"].Prediction is { } map)
                new MapCursor(map).Row(map.Grid.Height - 1);
        });
    }

    [Fact]
    public void A_damaged_PDF_gives_its_text_or_a_problem()
    {
        using TestBundle bundle = TestBundle.Bare().Set("project.report", "r.pdf");
        Fuzz(TestDocuments.Pdf("MAPE|7.1|%\nThe RMSE was 3 t C/ha."), bytes => bundle.Write("r.pdf", bytes).Check());
    }

    [Fact]
    public void A_damaged_GeoParquet_file_gives_a_result_or_a_refusal()
    {
        using TestBundle bundle = TestFiles.Awkward("files.parcels", "fields.parquet");
        Fuzz(File.ReadAllBytes(bundle.PathOf("fields.parquet")), bytes => bundle.Write("fields.parquet", bytes).Read());
    }

    [Fact]
    public void A_damaged_GeoPackage_geometry_gives_a_result_or_a_refusal()
    {
        using TestBundle bundle = TestFiles.BundleOf("parcels", "layers.gpkg");
        using var database = new Microsoft.Data.Sqlite.SqliteConnection(
            $"Data Source={bundle.PathOf("layers.gpkg")};Pooling=false"
        );
        database.Open();
        using var command = new Microsoft.Data.Sqlite.SqliteCommand(
            "pragma synchronous = off; select geom from fields",
            database
        );
        Fuzz((byte[])command.ExecuteScalar()!, blob =>
        {
            command.CommandText = $"update fields set geom = x'{Convert.ToHexString(blob)}'";
            command.ExecuteNonQuery();
            bundle.Read();
        });
    }

    [Theory]
    [InlineData("wkt1")]
    [InlineData("wkt2")]
    public void A_damaged_coordinate_system_gives_a_result_or_a_refusal(string form) =>
        Fuzz(
            Encoding.UTF8.GetBytes(
                (string)JsonNode.Parse(File.ReadAllText(TestFiles.PathOf("systems.json")))!["7415"]![form]!
            ),
            bytes => CrsReader.Parse(Encoding.UTF8.GetString(bytes), "file", "place").ToWgs84(170_000, 450_000)
        );

    [Fact]
    public void A_damaged_zip_gives_a_result_or_a_refusal()
    {
        using TestBundle bundle = TestBundle.Bare();
        Fuzz(TestFiles.Zip([("a/submission.json", "{}"u8.ToArray()), ("a/b.csv", new byte[300])]), bytes =>
            Bundle.Open(bundle.Write("b.zip", bytes).PathOf("b.zip")).Dispose()
        );
    }

    private static void Fuzz(byte[] sound, Action<byte[]> read)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        for (int seed = 0; seed < Rounds || clock.Elapsed < LeastTime; seed++)
        {
            var random = new Random(seed);
            byte[] bytes = Enumerable
                .Range(0, random.Next(1, 4))
                .Aggregate(sound, (before, _) => Damage(before, random));
            if (Record.Exception(() => read(bytes)) is { } error and not BundleException)
                Assert.Fail($"Seed {seed}: {error}");
        }
    }

    private static byte[] Damage(byte[] bytes, Random random)
    {
        // Half of the damage goes to the start, where the headers are.
        int at = random.Next(random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 300)),
            next = Math.Min(at + 1, bytes.Length);
        return random.Next(bytes.Contains((byte)0) ? 16 : 32) switch
        {
            0 => bytes[..at],
            < 8 => [.. bytes[..at], (byte)random.Next(256), .. bytes[next..]],
            < 16 => [.. bytes[..at], ((byte[])[0, 1, 2, 0x7F, 0x80, 0xFF])[random.Next(6)], .. bytes[next..]],
            < 20 => [.. bytes[..at], .. bytes[Math.Min(bytes.Length, at + random.Next(30))..]],
            _ => [.. bytes[..at], .. Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]), .. bytes[at..]],
        };
    }
}
