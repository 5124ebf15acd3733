using System.Text;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class BundleTests
{
    [Fact]
    public void The_digest_is_that_of_what_sha256sum_prints()
    {
        // printf '{}' > submission.json; printf a > a.txt; sha256sum a.txt submission.json | sha256sum
        using TestBundle bundle = TestBundle.Bare().Write("submission.json", "{}").Write("a.txt", "a");
        Digest(bundle.Folder).ShouldBe("713d12703b297bd136de1ecd44bacef784e72347cc5032c1b4f97ac4bf6d683a");
    }

    [Theory]
    [InlineData("", '/', 65001, null)]
    [InlineData("Project/", '\\', 850, "Project/Thumbs.db")]
    [InlineData("Project/", '/', 65001, "__MACOSX/Project/._submission.json")]
    [InlineData("./", '/', 65001, ".DS_Store")]
    public void Zips_from_Windows_and_macOS_give_the_digest_of_the_folder(
        string top,
        char slash,
        int codePage,
        string? clutter
    )
    {
        using TestBundle bundle = TestBundle.Bare().Write("pièces/étude.md", "Synthetic.");
        var entries = Contents(bundle)
            .Select(file => ((top + file.Key).Replace('/', slash), file.Value))
            .Append((clutter ?? "empty/", []));
        File.WriteAllBytes(
            bundle.Beside("b.zip"),
            TestFiles.Zip(entries, CodePagesEncodingProvider.Instance.GetEncoding(codePage))
        );

        Digest(bundle.Beside("b.zip")).ShouldBe(Digest(bundle.Folder));
    }

    [Theory]
    [InlineData("../a.csv", 1, 0, "leaves the bundle")]
    [InlineData("C:\\a.csv", 1, 0, "leaves the bundle")]
    [InlineData("a.csv", 1, 0xA000 << 16, "is a link")]
    [InlineData("a.csv", 65 << 20, 0, "times its own size")]
    public void A_zip_that_escapes_or_is_a_bomb_is_refused(string entry, int length, int attributes, string cause)
    {
        using TestBundle bundle = TestBundle.Bare();
        File.WriteAllBytes(bundle.Beside("b.zip"), TestFiles.Zip([(entry, new byte[length])], attributes: attributes));
        Should.Throw<BundleException>(() => Digest(bundle.Beside("b.zip"))).Message.ShouldContain(cause);
    }

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("data\\..\\..\\outside.csv")]
    [InlineData("/outside.csv")]
    [InlineData("file:///outside.csv")]
    public void A_path_that_leaves_the_bundle_is_refused(string path)
    {
        using TestBundle bundle = TestBundle.Bare().Set("files.samples", path);
        bundle.Refusal().ShouldContain("leaves the bundle");
    }

    [Fact]
    public void A_link_that_leaves_the_bundle_is_refused()
    {
        using TestBundle bundle = TestBundle.Bare().Set("files.samples", "samples.csv");
        File.WriteAllText(bundle.Beside("outside.csv"), "id\n1");
        File.CreateSymbolicLink(bundle.PathOf("samples.csv"), "../outside.csv");
        bundle.Refusal().ShouldContain("link that leaves the bundle");
    }

    [Theory]
    [InlineData("p.geojson", "[", "]")]
    [InlineData("p.kml", "<Folder>", "</Folder>")]
    [InlineData("submission.json", "[", "]")]
    public void Deep_nesting_is_refused(string file, string open, string close)
    {
        using TestBundle bundle = TestBundle
            .Bare()
            .Set("files.parcels", file)
            .Write(file, Repeat(open) + Repeat(close));
        bundle.Refusal().ShouldMatch($"^{file}.*64");
    }

    [Fact]
    public void Deeply_nested_WKT_is_a_bad_cell_or_a_refusal()
    {
        using TestBundle bundle = TestBundle.WithSamples(
            $"id,geometry\na,{Repeat("GEOMETRYCOLLECTION(")}POINT(1 2){Repeat(")")}"
        );
        bundle.Read().Samples!.Log.Sources.Single().BadCells.ShouldHaveSingleItem();
        bundle
            .SetJson(
                "files.samples",
                $$"""{ "path": "samples.csv", "crs": "{{Repeat("COMPD_CS[")}}{{Repeat("]")}}" }"""
            )
            .Refusal()
            .ShouldContain("well-formed WKT");
    }

    [Theory]
    [InlineData("<!DOCTYPE kml [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><kml>&b;</kml>", "entities")]
    [InlineData("<!DOCTYPE kml [<!ENTITY a SYSTEM 'submission.json'>]><kml>&a;</kml>", "entities")]
    [InlineData("<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>", "follows no links")]
    public void XML_entities_and_links_are_refused(string kml, string cause)
    {
        using TestBundle bundle = TestBundle.Bare().Set("files.parcels", "p.kml").Write("p.kml", kml);
        bundle.Refusal().ShouldContain(cause);
    }

    [Theory]
    [InlineData("parcels", "layers.gpkg")]
    [InlineData("parcels", "shapefile.zip")]
    [InlineData("samples", "plain.xlsx")]
    [InlineData("maps", "aux-xml.tif")]
    public void A_check_leaves_the_bundle_unchanged(string folder, string name)
    {
        using TestBundle bundle = TestFiles.BundleOf(folder, name);
        string[] before = State();
        bundle.Check();
        State().ShouldBe(before);

        string[] State() =>
            [
                .. Contents(bundle)
                    .Select(file =>
                        $"{file.Key} {File.GetLastWriteTimeUtc(bundle.PathOf(file.Key)).Ticks} {Convert.ToHexString(file.Value)}"
                    ),
            ];
    }

    /// <summary>A time zone belongs to the process, so this one starts the program.</summary>
    [Theory]
    [InlineData("gold-standard/faulty", "de_DE.UTF-8", "Pacific/Kiritimati")]
    [InlineData("verra-dsm/faulty", "tr_TR.UTF-8", "America/Los_Angeles")]
    public void The_report_is_the_same_bytes_in_another_locale_and_time_zone(string fixture, string locale, string zone)
    {
        string[] arguments = ["check", Repository.Fixture(fixture), "--format", "json"];
        var start = new System.Diagnostics.ProcessStartInfo(
            "dotnet",
            [Path.Combine(AppContext.BaseDirectory, "soccheck.dll"), .. arguments]
        )
        {
            Environment =
            {
                ["LC_ALL"] = locale,
                ["LANG"] = locale,
                ["TZ"] = zone,
            },
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = System.Diagnostics.Process.Start(start)!;
        process.StandardOutput.ReadToEnd().ShouldBe(Command.Run(arguments).Output);
    }

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, 20_000));

    private static SortedDictionary<string, byte[]> Contents(TestBundle bundle) =>
        new(
            Directory
                .GetFiles(bundle.Folder, "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(bundle.Folder, path), File.ReadAllBytes),
            StringComparer.Ordinal
        );

    private static string Digest(string path)
    {
        using Bundle bundle = Bundle.Open(path);
        return FileDigest.OfAll(bundle.Digests());
    }
}
