using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class FilePatternTests
{
    private static readonly string[] Files =
    [
        "a.tif",
        "m/b10.tif",
        "m/b2.tif",
        "m/B3.TIF",
        "m/n/b4.tif",
        "m/n/o/é.csv",
    ];

    [Theory]
    [InlineData("a.tif", "a.tif")]
    [InlineData("*.tif", "a.tif")]
    [InlineData("m/*.tif", "m/B3.TIF m/b10.tif m/b2.tif")]
    [InlineData("m/b?.tif", "m/B3.TIF m/b2.tif")]
    [InlineData(@".\m\*\*.tif", "m/n/b4.tif")]
    [InlineData("**/?.*", "a.tif m/n/o/é.csv")]
    [InlineData("m/**/b?.tif", "m/B3.TIF m/b2.tif m/n/b4.tif")]
    [InlineData("**/n/**/*.csv", "m/n/o/é.csv")]
    public void A_pattern_gives_its_files_in_order_of_path(string pattern, string expected)
    {
        using var bundle = With(Files);
        Match(bundle, pattern).ShouldBe(expected.Split(' '));
    }

    [Theory]
    [InlineData("*.csv", "matches no file")]
    [InlineData("m/b.tif", "is not in the bundle")]
    [InlineData("../*.tif", "leaves the bundle")]
    public void A_pattern_that_gives_none_is_refused(string pattern, string why)
    {
        using var bundle = With(Files);
        Should
            .Throw<BundleException>(() => Match(bundle, pattern))
            .Message.ShouldStartWith($"submission.json, key: '{pattern}' {why}");
    }

    [Fact]
    public void A_pattern_may_match_a_thousand_files_and_no_more()
    {
        using var bundle = With(Enumerable.Range(0, 1000).Select(i => $"{i}.tif"));
        Match(bundle, "*.tif").Length.ShouldBe(1000);
        Should
            .Throw<BundleException>(() => Match(bundle.Write("more.tif", ""), "*.tif"))
            .Message.ShouldContain("matches 1,001 files, and the limit is 1,000");
    }

    private static TestBundle With(IEnumerable<string> files) =>
        files.Aggregate(TestBundle.Bare(), (bundle, file) => bundle.Write(file, ""));

    private static string[] Match(TestBundle folder, string pattern)
    {
        using var bundle = Bundle.Open(folder.Folder);
        return [.. FilePattern.Match(bundle, pattern, "key").Select(file => file.Path)];
    }
}
