using System.Runtime.ExceptionServices;

namespace SocCompliance.Metrics;

/// <summary>Runs independent steps on all cores. Each step writes only its own slot, so the result does not depend on how many there are.</summary>
internal static class Cores
{
    private static readonly AsyncLocal<int?> Limit = new();

    /// <summary>Runs the work on at most this many cores.</summary>
    public static T LimitedTo<T>(int cores, Func<T> work)
    {
        Limit.Value = cores;
        try
        {
            return work();
        }
        finally
        {
            Limit.Value = null;
        }
    }

    /// <summary>If steps throw, the lowest one's exception is thrown as it is.</summary>
    public static void For(int count, Action<int> step)
    {
        var failures = new ExceptionDispatchInfo?[count];
        Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Limit.Value ?? Environment.ProcessorCount }, (i, loop) =>
        {
            try
            {
                step(i);
            }
            catch (Exception error)
            {
                failures[i] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
    }

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> convert)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = convert(items[i]));
        return results;
    }
}
