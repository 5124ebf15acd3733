using SocCompliance.Metrics;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Loading;
using SocCompliance.Rules.Model;

namespace SocCompliance.Tests.Rules;

public class EngineTests
{
    [Theory]
    [InlineData("shall", 2, false, "pass")]
    [InlineData("shall", 0, true, "fail")]
    [InlineData("shall", null, true, "missing")]
    [InlineData("should", 0, false, "warning")]
    [InlineData("should", null, false, "not-applicable")]
    [InlineData("unless", 0, false, "fail")]
    [InlineData("unless", 0, true, "review")]
    [InlineData("unless", null, true, "missing")]
    [InlineData("explain", 0, false, "missing")]
    [InlineData("explain", 0, true, "review")]
    [InlineData("explain", null, false, "not-applicable")]
    [InlineData("flag", 2, false, "pass")]
    [InlineData("flag", 0, false, "review")]
    [InlineData("flag", 0, true, "review")]
    [InlineData("flag", null, false, "not-applicable")]
    public void Each_kind_gives_its_status(string kind, int? size, bool hasEvidence, string status) =>
        Run(Rule($"kind: {kind}, require: Size > 1, evidence: why"), new Box { Size = size }, hasEvidence)
            .Single()
            .Status.Word()
            .ShouldBe(status);

    [Theory]
    [InlineData("", false, "Small.")]
    [InlineData("", true, "Small. Judge whether a.md answers this.")]
    [InlineData(", evidence: why", false, "Small. Ask for evidence of why.")]
    [InlineData(", evidence: why", true, "Small. Judge whether a.md is sufficient evidence of why.")]
    public void A_flag_need_not_name_its_evidence(string evidence, bool hasEvidence, string message)
    {
        string rule = Rule($"kind: flag, require: Size > 1, unmet: Small., remedy: Grow.{evidence}");
        Finding finding = Run(rule, new Box { Size = 0 }, hasEvidence).Single();
        (finding.Status, finding.Message, finding.Remedy).ShouldBe((Status.Review, message, "Grow."));
    }

    [Theory]
    [InlineData("kind: flag, when: Size > 1, require: 'false'")]
    [InlineData("kind: flag, each: Items, require: Weight >= 5")]
    public void A_flag_with_nothing_to_test_blocks_nothing(string keys) =>
        Run(Rule(keys), new Box()).Single().Status.ShouldBe(Status.NotApplicable);

    [Theory]
    [InlineData("document", true, "pass")]
    [InlineData("document", false, "missing")]
    [InlineData("judge", true, "review")]
    [InlineData("judge", false, "missing")]
    public void A_rule_on_evidence_alone_gives_its_status(string kind, bool hasEvidence, string status) =>
        Run(Rule($"kind: {kind}, evidence: why"), new Box(), hasEvidence).Single().Status.Word().ShouldBe(status);

    [Theory]
    [InlineData("Size > 1")]
    [InlineData("Size <= 1")]
    [InlineData("!(Size > 1)")]
    [InlineData("Size != 1")]
    [InlineData("Max(Size, 5) > 1")]
    [InlineData("Size > 1 ? true : true")]
    [InlineData("Size > 1 || false")]
    public void Null_NaN_and_infinity_never_pass_or_fail(string test)
    {
        foreach (double? size in new double?[] { null, double.NaN, double.PositiveInfinity })
        {
            Finding finding = Run(Rule($"kind: shall, require: '{test}'"), new Box { Size = size }).Single();
            (finding.Status, finding.Message).ShouldBe((Status.Missing, "Needs the box's size."));
        }
    }

    [Theory]
    [InlineData("Size > 1 && false", "fail")]
    [InlineData("Size > 1 || true", "pass")]
    [InlineData("Or(Size, 2) > 1", "pass")]
    [InlineData("IfAbsent(Size, 2) > 1", "pass")]
    [InlineData("0.1 * 190 <= 19", "pass")]
    [InlineData("1 / 0 > 1", "missing")]
    public void What_is_known_can_still_decide(string test, string status) =>
        Run(Rule($"kind: shall, require: '{test}'"), new Box()).Single().Status.Word().ShouldBe(status);

    [Fact]
    public void An_unknown_condition_is_an_absent_input() =>
        Run(Rule("kind: shall, when: Size > 1, require: 'true'"), new Box()).Single().Status.ShouldBe(Status.Missing);

    [Fact]
    public void Offending_rows_outweigh_those_that_lack_the_input_and_come_worst_first()
    {
        Finding finding = Run(
                Rule(
                    "kind: shall, each: Items, require: Weight >= 5, lowest: Weight, unmet: '{Count|item|items}; {Worst:0.0}'"
                ),
                new Box { Weights = [4, null, 9, 1] }
            )
            .Single();
        (finding.Status, finding.Message).ShouldBe((Status.Fail, "2 items; 1.0"));
        finding.Locations.Select(location => location.Row).ShouldBe([4, 1]);
    }

    [Fact]
    public void No_rows_is_missing_unless_the_rule_says_why_it_does_not_apply()
    {
        Run(Rule("kind: shall, each: Items, require: Weight >= 5"), new Box()).Single().Status.ShouldBe(Status.Missing);
        Run(Rule("kind: shall, each: Items, require: Weight >= 5, none: Empty."), new Box())
            .Single()
            .Status.ShouldBe(Status.NotApplicable);
    }

    [Fact]
    public void A_rule_with_no_subject_gives_one_finding_on_the_project()
    {
        Finding finding = Load(Rule("kind: shall, require: Size > 1")).Run([], (_, _) => null).Single();
        (finding.Subject, finding.Status).ShouldBe(("project", Status.NotApplicable));
    }

    [Fact]
    public void A_rule_sees_the_findings_that_it_rests_on_whatever_their_order_in_the_file()
    {
        string rules =
            Rule("kind: shall, restsOn: [t.b], require: Stands(Subject)", "t.a")
            + Rule("kind: shall, restsOn: [t.c], require: Stands(Subject)", "t.b")
            + Rule("kind: shall, require: Size > 1", "t.c");
        Run(rules, new Box { Size = 2 }).ShouldAllBe(finding => finding.Status == Status.Pass);
        Run(rules, new Box { Size = 0 }).ShouldAllBe(finding => finding.Status == Status.Fail);
        Run(rules, new Box()).ShouldAllBe(finding => finding.Status == Status.Missing);
    }

    [Theory]
    [InlineData("kind: shall, require: Sise > 1", "Did you mean 'Size'?")]
    [InlineData("kind: shall, require: Size", "must be true or false")]
    [InlineData("kind: shal, require: Size > 1", "Did you mean 'shall'?")]
    [InlineData("kind: shall, requires: Size > 1", "Did you mean 'require'?")]
    [InlineData("kind: shall, require: Size > 1, unmet: '{Wait}'", "'Wait' is not known")]
    [InlineData("kind: shall, require: Size = 1", "cannot be read")]
    [InlineData("kind: shall, require: Subject.Length > 1", "is not allowed")]
    [InlineData("kind: shall, require: 'Subject.GetType().Name == \"x\"'", "")]
    [InlineData("kind: shall, require: 'System.IO.File.Exists(Subject)'", "'System' is not known")]
    [InlineData("kind: shall, restsOn: [t.rule], require: Stands(Subject)", "rests on itself")]
    public void A_mistake_in_a_rule_names_the_file_the_line_and_the_rule(string keys, string words)
    {
        string message = Should.Throw<RuleFileException>(() => Load("# A comment\n" + Rule(keys))).Message;
        message.ShouldStartWith("test/1.yaml, line 2, rule t.rule:");
        message.ShouldContain(words);
    }

    [Fact]
    public void A_key_that_is_given_twice_is_refused() =>
        Should
            .Throw<RuleFileException>(() => Load(Rule("kind: shall, require: Size > 1, require: Size > 2")))
            .Message.ShouldContain("line 1");

    [Theory]
    [InlineData("")]
    [InlineData(", restsOn: t.first")]
    [InlineData(", supersedes: t.first")]
    public void Of_the_faults_that_facts_throw_the_first_rules_is_thrown_as_it_is(string link)
    {
        string rules =
            Rule("kind: shall, require: Refused > 1", "t.first") + Rule($"kind: shall, require: Cancelled > 1{link}");
        Should
            .Throw<InvalidDataException>(() => Cores.LimitedTo(8, () => Run(rules, new Box { Size = 3 })))
            .Message.ShouldBe("3");
    }

    private static string Rule(string keys, string id = "t.rule") =>
        $"- {{ id: {id}, title: T, clause: '1', for: Box, {keys} }}\n";

    private static RulePack Load(string rules)
    {
        RuleFile header = new("test/standard.yaml", "{ name: Test, version: '1' }"),
            chapter = new("test/1.yaml", rules);
        var facts = new Dictionary<string, FactType> { ["Box"] = new FactTypes().Of(typeof(Box)) };
        return RulePackReader.Read(
            [new PackLayer(RulePackReader.Parse(header), [chapter], [header, chapter], IsFromUser: true)],
            [],
            facts
        );
    }

    private static IReadOnlyList<Finding> Run(string rules, Box box, bool hasEvidence = false) =>
        Load(rules).Run([box], (_, _) => hasEvidence ? new Evidence("a.md") : null);

    private sealed class Box : Fact
    {
        [Declared("the box's size")]
        public double? Size { get; init; }

        [FromData("a figure that cannot be read")]
        public double Refused => throw new InvalidDataException($"{Size}");

        [FromData("a figure that is given up")]
        public double Cancelled => throw new OperationCanceledException($"{Size}");

        public double?[] Weights { get; init; } = [];

        [FromData("the items")]
        public IEnumerable<Item> Items => Weights.Select((weight, i) => new Item(i + 1, weight));
    }

    private sealed class Item(int row, double? weight) : Row
    {
        public override Location Location => new("items.csv", row, null);

        [FromData("the item's weight")]
        public double? Weight => weight;
    }
}
