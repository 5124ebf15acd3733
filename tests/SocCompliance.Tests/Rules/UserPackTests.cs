using System.Text.Json.Nodes;
using SocCompliance.Rules.Loading;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Rules;

public sealed class UserPackTests : IDisposable
{
    private const string Own = "- id: acme.area\n  title: Large enough\n  clause: '1'\n  kind: shall\n  for: Project\n";

    private readonly TestBundle _pack = TestBundle.Bare();

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void A_pack_changes_the_verdict_and_every_format_says_so()
    {
        _pack.Write("own.yaml", $"{Own}  require: AreaHa > 1000");
        JsonNode plain =
                JsonNode.Parse(
                    Command.Run("check", Repository.Fixture("gold-standard/sound"), "--format", "json").Output
                )!,
            ruled = JsonNode.Parse(Check("json").Output)!;
        (ruled["verdict"]!.ToString(), ruled["dataRules"]!["changedRules"]!.ToJsonString()).ShouldBe(
            ("non-compliant", """{"acme.area":"added"}""")
        );
        ruled["dataRules"]!["rulesSha256"]!.ToString().ShouldNotBe(plain["dataRules"]!["rulesSha256"]!.ToString());
        foreach (string format in "text html markdown".Split(' '))
            Check(format).Output.ReplaceLineEndings(" ").ShouldContain("not the built-in rules: acme.area");
    }

    [Fact]
    public void An_unchanged_copy_of_our_rules_gives_the_same_report() =>
        Command
            .Run(
                "check",
                Repository.Fixture("verra-dsm/sound"),
                "--format",
                "json",
                "--rules",
                Repository.PathOf("rules")
            )
            .ShouldBe(Command.Run("check", Repository.Fixture("verra-dsm/sound"), "--format", "json"));

    [Theory]
    [InlineData(
        Own + "  require: AreaHaa > 1",
        "own.yaml, line 6, rule acme.area: 'AreaHaa' is not known here. Did you mean 'AreaHa'?"
    )]
    [InlineData(Own + "  requier: AreaHa > 1", "Did you mean 'require'?")]
    [InlineData("- { id: gs.seperation, constants: { LeastM: 50 } }", "Did you mean 'gs.separation'?")]
    [InlineData("- { id: gs.separation, constants: { LeastMM: 50 } }", "Did you mean 'LeastM'?")]
    [InlineData("- { id: verra.sample-size, constants: { Power: [a] } }", "must stay a number")]
    [InlineData("- &a [x, x]\n- &b [*a, *a]", "cannot itself hold an alias")]
    [InlineData(Own + "  require: System.IO.File.Exists(\"x\")", "line 6")]
    [InlineData(Own + "  require: Subject.GetType().Name == \"String\"", "line 6")]
    [InlineData(Own + "  require: typeof(string) == null", "line 6")]
    [InlineData(Own + "  require: Subject.Length > 1", "is not allowed")]
    public void A_mistake_or_a_reach_beyond_the_facts_is_refused_with_its_place(string yaml, string words)
    {
        _pack.Write("own.yaml", yaml);
        var run = Check("text");
        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(words);
    }

    [Theory]
    [InlineData("pass", 0)]
    [InlineData("fail", 1)]
    public void The_examples_of_a_pack_are_run(string expect, int exitCode)
    {
        _pack.Write("own.yaml", $"{Own}  require: AreaHa > 1\n  examples: [{{ AreaHa: 2, expect: {expect} }}]");
        Command.Run("rules", "test", _pack.Folder).ExitCode.ShouldBe(exitCode);
    }

    [Fact]
    public void The_facts_are_listed_with_types_and_units() =>
        Command
            .Run("rules", "facts", "--standard", "gold-standard")
            .Output.ShouldMatch(@"NearestCalibrationM +number, m ");

    [Fact]
    public void The_schema_has_the_keys_that_the_reader_takes() =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("schemas", "rules.schema.json")))!["$defs"]!["rule"]![
            "properties"
        ]!
            .AsObject()
            .Select(key => key.Key)
            .ShouldBe(RuleReader.RuleKeys, ignoreOrder: true);

    private Command Check(string format) =>
        Command.Run("check", Repository.Fixture("gold-standard/sound"), "--rules", _pack.Folder, "--format", format);
}
