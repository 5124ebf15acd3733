using System.Runtime.InteropServices;

namespace SocCompliance.Metrics.Rasters;

/// <summary>The pixels of a row from a start column up to, and not including, an end column.</summary>
internal readonly record struct Run(int Start, int End);

/// <summary>A set of pixels, as sorted runs for each row. It takes far less room than the map, and may reach beyond it.</summary>
internal sealed class PixelRuns(int top, Run[]?[] rows)
{
    public static PixelRuns Empty { get; } = new(0, []);

    public int Top => top;

    /// <summary>One past the last row.</summary>
    public int Bottom => top + rows.Length;

    public long Count => rows.Sum(PixelsIn);

    /// <summary>Those that have a pixel, ascending.</summary>
    public List<int> FilledRows
    {
        get
        {
            var filled = new List<int>();
            for (int row = top; row < Bottom; row++)
            {
                if (this[row].Length > 0)
                    filled.Add(row);
            }

            return filled;
        }
    }

    public IEnumerable<(int Row, Run Run)> All => FilledRows.SelectMany(row => this[row].Select(run => (row, run)));

    public Run[] this[int row] => row >= top && row < Bottom ? rows[row - top] ?? [] : [];

    public static long PixelsIn(Run[]? runs)
    {
        long pixels = 0;
        foreach (Run run in runs ?? [])
            pixels += run.End - run.Start;
        return pixels;
    }

    /// <summary>The union of several sets.</summary>
    public static PixelRuns Union(IReadOnlyCollection<PixelRuns> sets)
    {
        var waiting = new Queue<PixelRuns>(sets.Where(set => set.Bottom > set.Top).OrderBy(set => set.Top));
        if (waiting.Count == 0)
            return Empty;
        int first = waiting.Peek().Top;
        var (united, open, packed) = (
            new Run[]?[waiting.Max(set => set.Bottom) - first],
            new List<PixelRuns>(),
            new List<long>()
        );
        for (int row = first; row < first + united.Length; row++)
        {
            while (waiting.TryPeek(out PixelRuns? next) && next.Top == row)
                open.Add(waiting.Dequeue());
            open.RemoveAll(set => set.Bottom <= row);
            packed.Clear();
            foreach (PixelRuns set in open)
            {
                foreach (Run run in set[row])
                    packed.Add(Pack(run));
            }

            united[row - first] = Merge(packed);
        }

        return new PixelRuns(first, united);
    }

    public bool Contains(int column, int row) => !Meeting(row, new Run(column, column + 1)).IsEmpty;

    /// <summary>The row's runs that share a pixel with the given one.</summary>
    public ReadOnlySpan<Run> Meeting(int row, Run run)
    {
        Run[] runs = this[row];
        int low = 0,
            high = runs.Length;
        while (low < high)
            (low, high) =
                runs[(low + high) / 2].End <= run.Start ? ((low + high) / 2 + 1, high) : (low, (low + high) / 2);
        while (high < runs.Length && runs[high].Start < run.End)
            high++;
        return runs.AsSpan(low, high - low);
    }

    public PixelRuns Intersect(PixelRuns other) => Combine(other, keepShared: true);

    public PixelRuns Except(PixelRuns other) => Combine(other, keepShared: false);

    public PixelRuns Shift(int columns, int down) =>
        columns == 0 && down == 0
            ? this
            : new PixelRuns(
                top + down,
                Array.ConvertAll(rows, runs =>
                    runs is null ? null : Array.ConvertAll(runs, run => new Run(run.Start + columns, run.End + columns))
                )
            );

    /// <summary>Start and end in one long, so that a plain sort orders the runs.</summary>
    private static long Pack(Run run) => ((long)run.Start << 32) | (uint)run.End;

    private static Run Unpack(long both) => new((int)(both >> 32), (int)both);

    private static Run[] Merge(List<long> runs)
    {
        Span<long> packed = CollectionsMarshal.AsSpan(runs);
        NearlySorted.Sort(packed);
        int count = 0;
        for (int i = 0; i < packed.Length; i++)
        {
            if (
                count > 0
                && Unpack(packed[i]) is var next
                && Unpack(packed[count - 1]) is var last
                && next.Start <= last.End
            )
                packed[count - 1] = Pack(last with { End = Math.Max(last.End, next.End) });
            else
                packed[count++] = packed[i];
        }

        var merged = new Run[count];
        for (int i = 0; i < count; i++)
            merged[i] = Unpack(packed[i]);
        return merged;
    }

    private PixelRuns Combine(PixelRuns other, bool keepShared)
    {
        var result = new Run[]?[rows.Length];
        var kept = new List<Run>();
        for (int row = top; row < Bottom; row++)
        {
            Run[] cuts = other[row];
            int next = 0;
            foreach (Run run in this[row])
            {
                int from = run.Start;
                while (next < cuts.Length && cuts[next].End <= from)
                    next++;
                for (int i = next; i < cuts.Length && cuts[i].Start < run.End; from = cuts[i++].End)
                    Keep(
                        keepShared
                            ? new Run(Math.Max(from, cuts[i].Start), Math.Min(run.End, cuts[i].End))
                            : new Run(from, cuts[i].Start)
                    );
                if (!keepShared)
                    Keep(new Run(from, run.End));
            }

            result[row - top] =
                kept.Count == 0 ? null
                : CollectionsMarshal.AsSpan(kept).SequenceEqual(this[row]) ? this[row]
                : kept.ToArray();
            kept.Clear();
        }

        return new PixelRuns(top, result);

        void Keep(Run run)
        {
            if (run.Start < run.End)
                kept.Add(run);
        }
    }

    /// <summary>Collects runs in any order; they may overlap.</summary>
    public sealed class Builder
    {
        private readonly Dictionary<int, List<long>> _rows = [];

        public void Add(int row, Run run)
        {
            if (run.Start >= run.End)
                return;
            if (!_rows.TryGetValue(row, out var packed))
                _rows[row] = packed = [];

            // An outline's next edge mostly goes on where the last one ended.
            if (packed is [.., var both] && Unpack(both) is var last && run.Start <= last.End && last.Start <= run.End)
                packed[^1] = Pack(new Run(Math.Min(last.Start, run.Start), Math.Max(last.End, run.End)));
            else
                packed.Add(Pack(run));
        }

        public PixelRuns Build()
        {
            if (_rows.Count == 0)
                return Empty;
            int first = _rows.Keys.Min();
            var built = new Run[]?[_rows.Keys.Max() - first + 1];
            foreach (var (row, packed) in _rows)
                built[row - first] = Merge(packed);
            return new PixelRuns(first, built);
        }
    }
}
