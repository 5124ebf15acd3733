using System.Reflection;
using System.Xml.Linq;
using PublicApiGenerator;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Architecture;

public class LayerTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["SocCompliance.Metrics"] = [],
        ["SocCompliance.Formats"] = ["SocCompliance.Metrics"],
        ["SocCompliance.Submissions"] = ["SocCompliance.Formats"],
        ["SocCompliance.Rules"] = ["SocCompliance.Metrics"],
        ["SocCompliance.Checking"] = ["SocCompliance.Rules", "SocCompliance.Submissions"],
        ["SocCompliance.Reports"] = ["SocCompliance.Checking"],
        ["SocCompliance"] = ["SocCompliance.Reports"],
        ["SocCompliance.Service"] = ["SocCompliance.Reports"],
        ["SocCompliance.Authoring"] = ["SocCompliance.Checking"],
        ["SocCompliance.Cli"] = ["SocCompliance.Service", "SocCompliance.Authoring"],
    };

    [Fact]
    public void References_point_down_and_never_back()
    {
        Directory
            .GetDirectories(Repository.PathOf("src"))
            .Select(Path.GetFileName)
            .ShouldBe(MayUse.Keys, ignoreOrder: true);
        foreach (var (project, allowed) in MayUse)
            References(project, "ProjectReference")
                .Select(Path.GetFileNameWithoutExtension)
                .ShouldBe(allowed, ignoreOrder: true, project);
    }

    [Fact]
    public void The_library_names_every_package_that_its_assemblies_need() =>
        References("SocCompliance", "PackageReference")
            .ShouldBe(
                Beneath("SocCompliance").SelectMany(project => References(project, "PackageReference")).Distinct(),
                ignoreOrder: true
            );

    [Fact]
    public void The_public_types_are_those_of_the_reviewed_snapshot()
    {
        typeof(SocCheck)
            .Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false })
            .ReplaceLineEndings("\n")
            .Trim()
            .ShouldBe(File.ReadAllText(Repository.PathOf("src", "SocCompliance", "PublicApi.txt")).Trim());

        // The Razor compiler makes every template a public class. They are hidden from editors, and are no API.
        Beneath("SocCompliance")
            .SelectMany(project => Assembly.Load(project).GetExportedTypes())
            .Where(type => type.Namespace != "SocCompliance.Reports.Formats.Html.Templates")
            .ShouldBeEmpty();
    }

    [Fact]
    public void The_notices_name_every_package_that_ships()
    {
        string notices = File.ReadAllText(Repository.PathOf("NOTICES.md"));
        MayUse
            .Keys.SelectMany(project => References(project, "PackageReference"))
            .Where(package =>
                !package.StartsWith("Microsoft.", StringComparison.Ordinal)
                && !package.StartsWith("System.", StringComparison.Ordinal)
            )
            .ShouldAllBe(package => notices.Contains(package.Split('.', StringSplitOptions.None)[0]));
    }

    private static IEnumerable<string> Beneath(string project) =>
        MayUse[project].SelectMany(used => Beneath(used).Append(used)).Distinct();

    private static IEnumerable<string> References(string project, string kind) =>
        XDocument
            .Load(Repository.PathOf("src", project, $"{project}.csproj"))
            .Descendants(kind)
            .Select(reference => (string)reference.Attribute("Include")!);
}
