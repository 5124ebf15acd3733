using CsCheck;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Cli;

public class PlanTests
{
    [Fact]
    public void Planned_folds_pass_the_rules_and_repeat_with_their_seed() =>
        Gen.Select(Gen.Int[0, 999], Gen.Int[5, 7])
            .Holds(
                plan =>
                {
                    var random = new Random(plan.Item1);
                    using var bundle = TestBundle
                        .WithSamples(Table(Enumerable.Range(0, 160).Select(_ => (random.Next(700), random.Next(700)))))
                        .Set("standards.gold-standard.goal", "model-based")
                        .Set("rounds.0.method", "k-fold");
                    Plan(bundle, plan.Item2).ExitCode.ShouldBe(0);
                    string first = File.ReadAllText(bundle.Beside("folded.csv"));
                    bundle.Write("samples.csv", first);
                    foreach (string rule in "gs.cv-folds gs.cv-fold-size gs.cv-separation gs.cv-disjoint".Split(' '))
                        bundle.Check().ShouldHave(rule, Status.Pass);
                    bundle.Check().Metric("round:1", "minFoldSize").ShouldBe(160 / plan.Item2);
                    Plan(bundle, plan.Item2);
                    File.ReadAllText(bundle.Beside("folded.csv")).ShouldBe(first);
                },
                count: 4
            );

    [Theory]
    [InlineData(99, 100, 5, 1, "has 99 points")]
    [InlineData(200, 25, 5, 1, "1 group, the largest of 200")]
    [InlineData(200, 100, 4, 2, "at least 5 folds")]
    public void Where_there_is_no_split_it_says_why_and_writes_nothing(
        int points,
        int spacingM,
        int folds,
        int exitCode,
        string why
    )
    {
        using var bundle = TestBundle.WithSamples(Table(Enumerable.Range(0, points).Select(i => (i * spacingM, 0))));
        var run = Plan(bundle, folds);
        run.ExitCode.ShouldBe(exitCode);
        run.Error.ShouldContain(why);
        File.Exists(bundle.Beside("folded.csv")).ShouldBeFalse();
    }

    [Fact]
    public void The_distance_comes_from_the_rules()
    {
        using var bundle = TestBundle
            .WithSamples(Table(Enumerable.Range(0, 100).Select(i => (i * 40, 0))))
            .Write("pack/a.yaml", "- { id: gs.cv-separation, constants: { BeyondM: 50 } }");
        (Plan(bundle, 5).ExitCode, Plan(bundle, 5, "--rules", bundle.PathOf("pack")).ExitCode).ShouldBe((0, 1));
    }

    // 1.6449² × 140 / 2² = 94.7, and twice that is 189.4. R's power.t.test(delta = 1.5, sd = 8, power = 0.8, type = "one.sample") gives 225.2.
    [Theory]
    [InlineData("95 samples", "--margin-of-error 2 --variance 140 --paired")]
    [InlineData("190 samples", "--margin-of-error 2 --variance 140")]
    [InlineData("226 validation samples", "--effect 1.5 --sd 8")]
    public void The_number_of_samples_is_the_standards(string start, string flags) =>
        Command.Run(["plan", "samples", .. flags.Split(' ')]).Output.ShouldStartWith(start);

    private static string Table(IEnumerable<(int X, int Y)> metres) =>
        "id,longitude,latitude,note\n"
        + string.Concat(
            metres.Select(
                (at, i) =>
                    FormattableString.Invariant($"s{i},{at.X / 111_319.49},{at.Y / 110_574.27},\"kept, as it is\"\n")
            )
        );

    private static Command Plan(TestBundle bundle, int folds, params string[] flags) =>
        Command.Run([
            "plan",
            "folds",
            bundle.PathOf("samples.csv"),
            "--folds",
            $"{folds}",
            "--output",
            bundle.Beside("folded.csv"),
            .. flags,
        ]);
}
