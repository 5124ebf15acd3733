using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports;
using SocCompliance.Rules.Engine;
using SocCompliance.Rules.Examples;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Rules;

public class RuleFileTests
{
    public static TheoryData<string> RuleIds =>
        [
            .. Catalogue
                .BuiltIn.Packs.SelectMany(entry => entry.Rules.Rules)
                .Where(rule => rule.Examples.Count > 0 || !rule.Kind.IsEvidenceOnly())
                .Select(rule => rule.Id),
        ];

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void A_rule_gives_what_its_examples_expect_on_both_sides(string id)
    {
        Rule rule = Catalogue.BuiltIn.FindRule(id)!;
        ExampleRunner.Mistakes(rule).ShouldBeEmpty();
        rule.Examples.Select(example => example.Expected).Distinct().Count().ShouldBeGreaterThan(1);
        if (!rule.Kind.IsEvidenceOnly())
        {
            rule.Examples.ShouldContain(example => example.Expected == Status.Pass);
            rule.Examples.ShouldContain(example => example.Expected < Status.Pass);
        }
    }

    [Fact]
    public void Every_expression_message_and_example_of_every_version_can_be_read()
    {
        List<Rule> rules = [.. Catalogue.BuiltIn.Packs.SelectMany(pack => pack.Rules.Rules)];
        rules.ShouldNotBeEmpty();
        Should.NotThrow(() => rules.ForEach(rule => rule.ReadWhole()));
    }

    [Fact]
    public void Our_examples_leave_no_condition_or_branch_untried() =>
        ExampleGaps.In([.. Catalogue.BuiltIn.Packs.SelectMany(entry => entry.Rules.Rules)]).ShouldBeEmpty();

    [Fact]
    public void Changing_30_to_50_in_the_rule_file_changes_the_verdict()
    {
        using var copy = TestBundle.Bare();
        foreach (RuleFile file in BuiltInFiles.In("gold-standard").Concat(BuiltInFiles.In("shared")))
            copy.Write(file.Path, file.Text.Replace("LeastM: 30", "LeastM: 50", StringComparison.Ordinal));
        var stricter = Catalogue.With(copy.PathOf("rules"));
        string fixture = Repository.Fixture("gold-standard/sound");
        Report before = new(Checker.Check(fixture)),
            after = new(Checker.Check(fixture, catalogue: stricter));

        (before.Verdict, after.Verdict).ShouldBe((Verdict.NeedsReview, Verdict.NonCompliant));
        after.ShouldHave("gs.separation", Status.Fail).Message.ShouldContain("closer than 50 m");
        after
            .Packs.SelectMany(pack => pack.Pack.Changes)
            .ShouldBe([KeyValuePair.Create("gs.separation", RuleChange.Changed)]);
        after.Packs[1].Pack.Sha256.ShouldNotBe(before.Packs[1].Pack.Sha256);
    }
}
