using SocCompliance.Rules.Facts;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

public class RuleChangeTests
{
    private const string Standard = "gold-standard";

    [Fact]
    public async Task Stricter_rules_shut_an_open_gate_and_its_decisions_and_its_earlier_report_stay()
    {
        using var on = new ServiceFixture();
        var (id, _) = await on.Shared(RunningService.Fixture("gold-standard/sound"));
        (await on.Cleared(id, Standard)).Why.ShouldBe("open");
        string before = (await on.Service.Call(on.Registry, $"{id}/report")).Text;
        using var rules = TestBundle.Bare();
        Directory.CreateDirectory(rules.Beside("rules"));
        await File.WriteAllTextAsync(
            rules.Beside("rules/own.yaml"),
            "- { id: own.title, clause: Own 1, title: The title to the land is shown, kind: document, for: Project, evidence: the title }"
        );

        on.Restart("--rules", rules.Beside("rules"));

        await RunningService.Until(async () =>
        {
            string why = (await on.Gate(id, Standard)).Why;
            why.ShouldNotBe("open");
            return why == "own.title";
        });
        (await on.Gate(id, Standard)).Json["decisions"]!.AsArray().Single()!["rule"]!
            .ToString()
            .ShouldBe("gs.uncertainty-method");
        (await on.Service.Call(on.Registry, $"{id}/report?check=1")).Text.ShouldBe(before);
        (await on.Service.Call(on.Registry, $"{id}/report?check=1&format=xlsx")).Text.ShouldStartWith("PK");
        foreach (string format in "html markdown text".Split(' '))
        {
            string earlier = (await on.Service.Call(on.Registry, $"{id}/report?check=1&format={format}")).Text;
            earlier.ShouldContain("gs.uncertainty-method");
            earlier.ShouldNotContain("own.title");
        }
    }
}
