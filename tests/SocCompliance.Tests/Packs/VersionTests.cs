using SocCompliance.Checking.Packs;
using SocCompliance.Formats;
using SocCompliance.Reports;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Packs;

public class VersionTests
{
    [Theory]
    [InlineData(null, "acme", "1.10", Status.Fail)]
    [InlineData("1.0", "acme", "1.0", Status.Pass)]
    [InlineData("1.0", "acme@1.10", "1.10", Status.Fail)]
    internal void The_command_or_else_the_bundle_or_else_the_newest_settles_the_version(
        string? declared,
        string asked,
        string version,
        Status status
    )
    {
        using var pack = new TestPack("constants: { Least: 0 }", "RoundCount >= Least")
            .Write("1.9/standard.yaml", "{ version: '1.9', extends: '1.0', constants: { Least: 2 } }")
            .Write("1.10/standard.yaml", "{ version: '1.10', extends: '1.9' }");
        pack.Bundle.Set("standards.acme.version", declared);
        Report report = pack.Check(asked);

        report.Packs[1].Pack.Version.ShouldBe(version);
        report.ShouldHave("acme.rule", status);
    }

    [Fact]
    public void A_version_may_withdraw_a_key_with_the_rule_that_reads_it()
    {
        using var pack = new TestPack(require: "Target > 0")
            .WithKeys("""{ "target": { "type": "number", "description": "A target." } }""")
            .Write("2.0/standard.yaml", "{ version: '2.0', extends: '1.0', withdraws: acme.rule }")
            .Write("2.0/schema.json", """{ "properties": { "target": null } }""")
            .Write("2.0/1.yaml", TestPack.Rule("acme.other", "RoundCount > 0"));

        pack.Check("acme@1.0").ShouldHave("acme.rule", Status.Missing);
        pack.Check("acme@2.0").ShouldHave("acme.other", Status.Pass);
    }

    [Fact]
    public void Rules_for_a_version_that_does_not_exist_are_refused()
    {
        using var pack = new TestPack().Write("1.1/a.yaml", TestPack.Rule("acme.other", "RoundCount > 5"));
        Should.Throw<BundleException>(() => pack.Check()).Message.ShouldContain("acme has no version 1.1");
    }

    [Fact]
    public void A_constant_that_a_rule_would_hide_is_refused()
    {
        using var pack = new TestPack()
            .Write(
                "1.0/1.yaml",
                TestPack
                    .Rule("acme.rule", "RoundCount > Least")
                    .Replace("for:", "constants: { Least: 0 }, for:", StringComparison.Ordinal)
            )
            .Write("2.0/standard.yaml", "{ version: '2.0', extends: '1.0', constants: { Least: 2 } }");
        pack.Mistake().ShouldContain("acme.rule has its own 'Least'");
    }

    [Theory]
    [InlineData(""" "type": "number", "maximum": 100, "default": 500 """)]
    [InlineData(""" "type": "number", "default": "15" """)]
    [InlineData(""" "enum": ["basic", "gold"], "default": "Gold" """)]
    public void A_default_that_its_key_does_not_allow_is_refused(string key)
    {
        using var pack = new TestPack().WithKeys($$"""{ "tier": { "description": "A tier.", {{key}} } }""");
        pack.Mistake().ShouldContain("Its 'default' is not a value");
    }

    [Theory]
    [InlineData("claim: { change: reported.chnge }", "not a figure of this standard")]
    [InlineData("claim: { change: declared.gain }", "has no key 'gain'")]
    [InlineData("claim: { change: gain }", "Write reported.NAME")]
    [InlineData("claim: { chang: figure.bias }", "Did you mean 'change'")]
    public void A_claim_that_points_at_nothing_is_refused(string settings, string words)
    {
        using var pack = new TestPack(settings);
        pack.Mistake().ShouldContain(words);
    }

    [Fact]
    public void A_draft_is_older_than_its_final_form() =>
        ((string[])["2.0.1", "2.0", "10", "2.0-draft", "1.9"])
            .Order(VersionOrder.Instance)
            .ShouldBe(["1.9", "2.0-draft", "2.0", "2.0.1", "10"]);

    [Fact]
    public void A_new_version_of_a_built_in_standard_is_used_only_where_it_is_chosen()
    {
        using var pack = new TestPack().Write(
            "2.0/standard.yaml",
            "{ version: '2.0', extends: '1.0', withdraws: gcc.mineral-soil }",
            "gcc-ta002"
        );

        pack.Check("gcc-ta002").ShouldHave("gcc.mineral-soil", Status.Missing);
        Report later = pack.Check("gcc-ta002@2.0");
        later.Findings.ShouldNotContain(finding => finding.Rule == "gcc.mineral-soil");
        later.Packs[1].Pack.Changes.Keys.ShouldBe(["gcc.mineral-soil"]);
    }

    [Fact]
    public void A_version_that_is_not_here_is_refused()
    {
        using var pack = new TestPack();
        pack.Bundle.Set("standards.acme.version", "3");
        Should.Throw<BundleException>(() => pack.Check()).Message.ShouldContain("Use one of: 1.0");
    }

    [Fact]
    public void Each_version_takes_its_own_keys()
    {
        using var pack = new TestPack()
            .Write("2.0/standard.yaml", "{ version: '2.0', extends: '1.0' }")
            .Write("2.0/schema.json", """{ "properties": { "lab": { "type": "string" } } }""");
        pack.Bundle.Set("standards.acme.lab", "North");

        pack.Check().ShouldHave("acme.rule", Status.Pass);
        Should.Throw<BundleException>(() => pack.Check("acme@1.0")).Message.ShouldContain("'lab' is not a known key");
    }

    [Theory]
    [InlineData("{ version: '2.0', extends: '0.9' }", "no version '0.9'")]
    [InlineData("{ version: '2.0', extends: '2.0' }", "extends itself")]
    [InlineData("{ version: '2.1', extends: '1.0' }", "folder is named 2.0")]
    [InlineData("{ version: '2.0', extends: '1.0', withdraws: acme.rule }", "has no rule")]
    [InlineData("{ version: '2.0', extends: '1.0', calculators: { statistics: { coverage: 95 } } }", "between 0 and 1")]
    [InlineData(
        "{ version: '2.0', extends: '1.0', calculators: { soilMapping: {} } }",
        "give 'soilMapping' its 'power'"
    )]
    [InlineData(
        "{ version: '2.0', extends: '1.0', figures: [{ names: rsme, withinPercent: 5 }] }",
        "'rsme' is not a figure"
    )]
    public void A_wrong_version_is_refused(string header, string words)
    {
        using var pack = new TestPack().Write("2.0/standard.yaml", header);
        pack.Mistake().ShouldContain(words);
    }

    [Fact]
    public void No_two_standards_share_a_rule_id()
    {
        using var pack = new TestPack().Write("1.0/2.yaml", TestPack.Rule("gs.depth", "HasSamples"));
        pack.Mistake().ShouldContain("start with 'acme.'");
        pack.Write("1.0/standard.yaml", TestPack.Header.Replace("prefix: acme", "prefix: gs"))
            .Mistake()
            .ShouldContain("belongs to gold-standard");
    }
}
