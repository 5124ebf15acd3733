using System.Runtime.ExceptionServices;

namespace SocCompliance.Metrics;

/// <summary>Runs independent steps on all cores. Each step writes only its own slot, so the result does not depend on how many there are.</summary>
internal static class Cores
{
    private static readonly AsyncLocal<int> Limit = new();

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
            Limit.Value = 0;
        }
    }

    /// <summary>If steps throw, the lowest one's exception is thrown as it is.</summary>
    public static void For(int count, Action<int> step)
    {
        var loop = new Loop(count, step);
        for (
            int helpers = Math.Min(count, Limit.Value > 0 ? Limit.Value : Environment.ProcessorCount) - 1;
            helpers > 0;
            helpers--
        )
            ThreadPool.QueueUserWorkItem(_ => loop.Work());
        loop.Work();
        loop.Finish();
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

    /// <summary>In place of <see cref="Parallel"/>, which must be compiled anew in every process.</summary>
    private sealed class Loop(int count, Action<int> step)
    {
        // Many steps are taken in stretches, which spreads the cost of handing them out.
        private readonly int _stretch = 1 + count / 512;
        private readonly object _gate = new();
        private int _next,
            _working,
            _failedAt = int.MaxValue;
        private ExceptionDispatchInfo? _failure;

        public void Work()
        {
            Interlocked.Increment(ref _working);
            int own = 0;
            try
            {
                while (
                    Volatile.Read(ref _failure) is null
                    && (own = Interlocked.Add(ref _next, _stretch) - _stretch) < count
                )
                {
                    for (int end = Math.Min(count, own + _stretch); own < end; own++)
                        step(own);
                }
            }
            catch (Exception error)
            {
                lock (_gate)
                    (_failedAt, _failure) =
                        own < _failedAt ? (own, ExceptionDispatchInfo.Capture(error)) : (_failedAt, _failure);
            }

            lock (_gate)
            {
                if (Interlocked.Decrement(ref _working) == 0)
                    Monitor.PulseAll(_gate);
            }
        }

        /// <summary>A helper that has not started by now will find nothing left to do.</summary>
        public void Finish()
        {
            lock (_gate)
            {
                while (_working > 0)
                    Monitor.Wait(_gate);
            }

            _failure?.Throw();
        }
    }
}
