using System.Text.RegularExpressions;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Rules;

public sealed class RulesTestCommandTests : IDisposable
{
    private const string Met = "{ AreaHa: 2, expect: pass }",
        Unmet = "{ AreaHa: 1, expect: fail }";
    private const string Both = $"{Met}, {Unmet}";

    private readonly TestBundle _pack = TestBundle.Bare();

    public void Dispose() => _pack.Dispose();

    [Theory]
    [InlineData("require: AreaHa > 1", "", "It has no examples")]
    [InlineData("require: AreaHa > 1", Met, "`require: AreaHa > 1` being unmet")]
    [InlineData("require: AreaHa > 1", Unmet, "`require: AreaHa > 1` being met")]
    [InlineData(
        "when: HasSamples, require: AreaHa > 1",
        Both,
        "evaluates `when: HasSamples`. Add one that names HasSamples"
    )]
    [InlineData("if: HasSamples, require: AreaHa > 1", Both, "No example evaluates `if: HasSamples`")]
    [InlineData("each: Coordinates, where: IsPossible, require: AreaHa > 1", Both, "evaluates `where: IsPossible`")]
    [InlineData("require: AreaHa > 1, also: [{ require: HasSamples }]", Both, "evaluates `require: HasSamples`")]
    [InlineData(
        "require: AreaHa > 1 && (AreaHa - 1) * 2 < 9",
        Both,
        "`(AreaHa - 1) * 2 < 9` being false, in `require:"
    )]
    [InlineData("require: AreaHa > 1 || AreaHa > 1.5", Both, "`AreaHa > 1.5` being true")]
    [InlineData("require: 'AreaHa > (AreaHa > 9 ? 20 : 1)'", Both, "`AreaHa > 9` being true")]
    [InlineData(
        "when: HasSamples, require: AreaHa > 1",
        "{ HasSamples: true, AreaHa: 2, expect: pass }, { HasSamples: false, expect: not-applicable }",
        "`when: HasSamples` being false"
    )]
    public void A_gap_is_a_note_and_fails_only_a_strict_run(string keys, string examples, string note)
    {
        WriteRule(keys, examples);
        var run = Command.Run("rules", "test", _pack.Folder);
        run.ExitCode.ShouldBe(0);
        Regex.Replace(run.Output, @"\s+", " ").ShouldContain(note);
        StrictExitCode().ShouldBe(1);
    }

    [Theory]
    [InlineData("require: AreaHa > 1", Both)]
    [InlineData("when: 'true', require: AreaHa > 1", Both)]
    [InlineData("require: Given(AreaHa)", Met)]
    [InlineData("when: Stated(AreaHa), require: AreaHa > 1", Both + ", { AreaHa: ~, expect: not-applicable }")]
    [InlineData("require: AreaHa > 1 && AreaHa < 9", Both + ", { AreaHa: 9, expect: fail }")]
    [InlineData(
        "if: HasSamples, require: '!HasSamples'",
        "{ HasSamples: true, expect: fail }, { HasSamples: false, expect: not-applicable }"
    )]
    public void Examples_that_try_all_that_can_be_tried_pass_a_strict_run(string keys, string examples)
    {
        WriteRule(keys, examples);
        StrictExitCode().ShouldBe(0);
    }

    [Theory]
    [InlineData("IfAbsent(AreaHa, 2) > 1", "AreaHa", "1")]
    [InlineData("IfAbsent(HasSamples, true)", "HasSamples", "false")]
    [InlineData("IfAbsent(Subject, \"a\") == \"a\"", "Subject", "b")]
    public void IfAbsent_falls_back_only_where_the_value_is_absent(string test, string input, string failing)
    {
        WriteRule($"require: '{test}'", $"{{ {input}: ~, expect: pass }}, {{ {input}: {failing}, expect: fail }}");
        StrictExitCode().ShouldBe(0);
    }

    private int StrictExitCode() => Command.Run("rules", "test", _pack.Folder, "--strict").ExitCode;

    private void WriteRule(string keys, string examples) =>
        _pack.Write(
            "own.yaml",
            $"- {{ id: acme.area, title: T, clause: '1', kind: shall, for: Project, {keys}, examples: [{examples}] }}"
        );
}
