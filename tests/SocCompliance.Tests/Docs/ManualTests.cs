using System.Text.RegularExpressions;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Evidence;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Docs;

public class ManualTests
{
    [Fact]
    public void The_page_of_rules_is_what_the_rule_files_give() =>
        File.ReadAllText(Repository.PathOf("docs", "rules.md"))
            .ShouldBe(
                Command.Run("rules", "list", "--format", "markdown").Output,
                "docs/rules.md is stale. Run: soccheck rules list --format markdown > docs/rules.md"
            );

    [Fact]
    public void Every_link_in_the_manual_and_from_a_rule_leads_to_a_page_and_its_heading()
    {
        var pages = Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Append(Repository.PathOf("README.md"));
        var links = pages
            .SelectMany(page =>
                Regex
                    .Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)\s]+)\)")
                    .Select(link => link.Groups[1].Value)
                    .Select(link =>
                        link.StartsWith('#') ? page + link : Path.Combine(Path.GetDirectoryName(page)!, link)
                    )
            )
            .Concat(
                Catalogue
                    .BuiltIn.Packs.SelectMany(entry => entry.Rules.Rules)
                    .Select(rule => rule.Interpretation)
                    .OfType<string>()
                    .Select(link => Repository.PathOf(link))
            );
        links.Distinct().Where(link => !Resolves(link.Split('#'))).ShouldBeEmpty();

        static bool Resolves(string[] link) =>
            Path.Exists(link[0])
            && (
                link.Length == 1
                || new MarkdownFile(new BundleFile("page", link[0], new FileInfo(link[0]).Length)).Resolve(link[1])
                    is { Problem: null } found
                    && found.Target == $"page#{link[1]}"
            );
    }
}
