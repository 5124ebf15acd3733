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
        // Many steps are taken in stretches, which spreads the cost of handing them out.
        int stretch = 1 + count / 512;
        var failures = new ExceptionDispatchInfo?[(count + stretch - 1) / stretch];
        Parallel.For(0, failures.Length, new ParallelOptions { MaxDegreeOfParallelism = Limit.Value ?? Environment.ProcessorCount }, (i, loop) =>
        {
            try
            {
                for (int own = i * stretch, end = Math.Min(count, own + stretch); own < end; own++)
                    step(own);
            }
            catch (Exception error)
            {
                failures[i] = ExceptionDispatchInfo.Capture(error);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
    }

    /// <summary>Starts on a value now, so that a spare core has it ready. A fault is thrown where the value is used.</summary>
    public static Lazy<T> Ahead<T>(Func<T> compute)
    {
        var value = new Lazy<T>(compute);
        _ = Task.Run(() => value.Value);
        return value;
    }

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> convert)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = convert(items[i]));
        return results;
    }
}
