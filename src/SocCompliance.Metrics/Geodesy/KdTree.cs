using System.Runtime.CompilerServices;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>
/// A k-d tree over labelled points in space. A search can pass over one label (its own id, site or fold), and skips
/// whole branches that hold no other.
/// </summary>
internal sealed class KdTree
{
    public const int NoLabel = -1;
    private const int LeafSize = 12;

    private readonly Entry[] _entries;
    private readonly Node[] _nodes;

    /// <param name="points">Finite coordinates.</param>
    /// <param name="labels">One for each point, none negative; by default each point's own index.</param>
    public KdTree(ReadOnlySpan<Point3> points, ReadOnlySpan<int> labels = default)
        : this(points, labels, grain: 1) { }

    /// <summary>Branches split at multiples of the grain. Only a tree with a grain of 1 can be searched.</summary>
    private KdTree(ReadOnlySpan<Point3> points, ReadOnlySpan<int> labels, int grain)
    {
        _entries = new Entry[points.Length];
        for (int i = 0; i < points.Length; i++)
            _entries[i] = new Entry(points[i], i, labels.IsEmpty ? i : labels[i]);
        _nodes = new Node[4 * (points.Length / LeafSize + 1)];
        if (points.Length > 0)
            Build(1, 0, points.Length, grain);
    }

    /// <summary>The points' indexes, with neighbours together.</summary>
    public int[] Order
    {
        get
        {
            int[] order = new int[_entries.Length];
            for (int i = 0; i < order.Length; i++)
                order[i] = _entries[i].Index;
            return order;
        }
    }

    /// <summary>The closest point that is nearer than the limit, or index −1.</summary>
    public (int Index, double Distance) Nearest(
        Point3 to,
        int exceptLabel = NoLabel,
        double limit = double.PositiveInfinity
    )
    {
        int index = -1;
        double squared = limit * limit;
        if (_entries.Length > 0)
            Search(1, 0, _entries.Length, to, exceptLabel, ref index, ref squared);
        return (index, Math.Sqrt(squared));
    }

    /// <summary>The indexes of the points at most this far away.</summary>
    public List<int> Within(Point3 of, double distance, int exceptLabel = NoLabel)
    {
        var found = new List<int>();
        if (_entries.Length > 0)
            Collect(1, 0, _entries.Length, of, distance * distance, exceptLabel, found);
        return found;
    }

    /// <summary>The points' indexes in compact groups of this many; only the last has fewer.</summary>
    public static int[][] Groups(ReadOnlySpan<Point3> points, int size) =>
        [.. new KdTree(points, default, size).Order.Chunk(size)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int node, int start, int end, int grain)
    {
        Point3 low = _entries[start].Point,
            high = low;
        int label = _entries[start].Label;
        foreach (ref readonly Entry entry in _entries.AsSpan(start, end - start))
        {
            Point3 p = entry.Point;
            low = new Point3(double.MinNative(low.X, p.X), double.MinNative(low.Y, p.Y), double.MinNative(low.Z, p.Z));
            high = new Point3(
                double.MaxNative(high.X, p.X),
                double.MaxNative(high.Y, p.Y),
                double.MaxNative(high.Z, p.Z)
            );
            label = entry.Label == label ? label : NoLabel;
        }

        _nodes[node] = new Node(low, high, label);
        if (end - start <= Math.Max(LeafSize, grain))
            return;
        double width = high.X - low.X,
            depth = high.Y - low.Y,
            height = high.Z - low.Z;
        int middle = start + (end - start + grain - 1) / grain / 2 * grain;
        PartitionAround(
            middle,
            start,
            end - 1,
            width >= depth && width >= height ? 0
                : depth >= height ? 1
                : 2
        );
        Build(2 * node, start, middle, grain);
        Build(2 * node + 1, middle, end, grain);
    }

    /// <summary>Hoare's selection: afterwards nothing before the position is greater, and nothing after it is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PartitionAround(int position, int first, int last, int axis)
    {
        Entry[] entries = _entries;
        while (first < last)
        {
            double pivot = entries[position].Point[axis];
            int i = first,
                j = last;
            while (i <= j)
            {
                while (entries[i].Point[axis] < pivot)
                    i++;
                while (entries[j].Point[axis] > pivot)
                    j--;
                if (i > j)
                    break;
                (entries[i], entries[j]) = (entries[j], entries[i]);
                i++;
                j--;
            }

            first = j < position ? i : first;
            last = position < i ? j : last;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int node, int start, int end, in Point3 to, int exceptLabel, ref int index, ref double squared)
    {
        if (exceptLabel != NoLabel && _nodes[node].OnlyLabel == exceptLabel)
            return;
        if (end - start <= LeafSize)
        {
            foreach (ref readonly Entry entry in _entries.AsSpan(start, end - start))
            {
                double distance = entry.Point.SquaredDistance(to);
                if (distance < squared && entry.Label != exceptLabel)
                    (index, squared) = (entry.Index, distance);
            }

            return;
        }

        int middle = (start + end) / 2;
        double left = _nodes[2 * node].SquaredGap(to),
            right = _nodes[2 * node + 1].SquaredGap(to);
        if (left <= right && left < squared)
            Search(2 * node, start, middle, to, exceptLabel, ref index, ref squared);
        if (right < squared)
            Search(2 * node + 1, middle, end, to, exceptLabel, ref index, ref squared);
        if (left > right && left < squared)
            Search(2 * node, start, middle, to, exceptLabel, ref index, ref squared);
    }

    private void Collect(int node, int start, int end, in Point3 of, double squared, int exceptLabel, List<int> found)
    {
        if (_nodes[node].SquaredGap(of) > squared || (exceptLabel != NoLabel && _nodes[node].OnlyLabel == exceptLabel))
            return;
        if (end - start > LeafSize)
        {
            Collect(2 * node, start, (start + end) / 2, of, squared, exceptLabel, found);
            Collect(2 * node + 1, (start + end) / 2, end, of, squared, exceptLabel, found);
            return;
        }

        foreach (ref readonly Entry entry in _entries.AsSpan(start, end - start))
        {
            if (entry.Label != exceptLabel && entry.Point.SquaredDistance(of) <= squared)
                found.Add(entry.Index);
        }
    }

    private readonly record struct Entry(Point3 Point, int Index, int Label);

    /// <summary>A branch's bounding box, and its points' label if they all share one.</summary>
    private readonly record struct Node(Point3 Low, Point3 High, int OnlyLabel)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredGap(in Point3 p) =>
            p.SquaredDistance(
                new Point3(
                    double.MinNative(double.MaxNative(p.X, Low.X), High.X),
                    double.MinNative(double.MaxNative(p.Y, Low.Y), High.Y),
                    double.MinNative(double.MaxNative(p.Z, Low.Z), High.Z)
                )
            );
    }
}
