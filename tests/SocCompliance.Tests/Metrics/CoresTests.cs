using SocCompliance.Metrics;

namespace SocCompliance.Tests.Metrics;

public class CoresTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(513)]
    [InlineData(100_003)]
    public void Every_step_runs_once(int count)
    {
        int[] runs = new int[count];
        Cores.LimitedTo(8, () => Cores.Map([.. Enumerable.Range(0, count)], i => Interlocked.Increment(ref runs[i])));
        runs.Count(times => times == 1).ShouldBe(count);
    }

    [Fact]
    public void The_lowest_step_that_fails_is_the_one_reported()
    {
        int[] steps = [.. Enumerable.Range(0, 5000)];
        for (int first = 0; first < steps.Length; first += 97)
        {
            Should
                .Throw<InvalidDataException>(() =>
                    Cores.LimitedTo(8, () =>
                        Cores.Map(steps, i => i < first ? i : throw new InvalidDataException($"{i}"))
                    )
                )
                .Message.ShouldBe($"{first}");
        }
    }
}
