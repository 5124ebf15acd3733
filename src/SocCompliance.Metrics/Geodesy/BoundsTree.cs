namespace SocCompliance.Metrics.Geodesy;

/// <summary>
/// A bounding-volume hierarchy over labelled things of any shape. A search can pass over one label, and skips whole
/// branches that hold no other, which NetTopologySuite's trees cannot.
/// </summary>
internal sealed class BoundsTree
{
    private readonly Node? _root;

    /// <param name="bounds">Finite boxes.</param>
    /// <param name="labels">One for each box, none negative; if empty, each box's own index.</param>
    public BoundsTree(Bounds[] bounds, int[] labels)
    {
        int[] order = new KdTree(Array.ConvertAll(bounds, box => box.Centre)).Order;
        _root = order.Length == 0 ? null : Build(0, order.Length);

        Node Build(int start, int end)
        {
            int first = order[start];
            if (end - start == 1)
                return new Node(bounds[first], labels.Length == 0 ? first : labels[first], first, null);
            Node left = Build(start, (start + end) / 2),
                right = Build((start + end) / 2, end);
            int label = left.OnlyLabel == right.OnlyLabel ? left.OnlyLabel : KdTree.NoLabel;
            return new Node(left.Bounds.With(right.Bounds), label, first, (left, right));
        }
    }

    /// <summary>The closest thing that is nearer than the limit.</summary>
    /// <param name="to">The box around what is searched from.</param>
    /// <param name="distanceM">The true distance to the thing at an index.</param>
    /// <param name="exceptLabel">The label to pass over.</param>
    /// <param name="limitM">May be infinite.</param>
    public Neighbour? Nearest(Bounds to, Func<int, double> distanceM, int exceptLabel, double limitM)
    {
        Neighbour? best = null;
        foreach (int index in Leaves(to, exceptLabel, gap => gap < limitM))
        {
            double distance = distanceM(index);
            if (distance < limitM)
                (best, limitM) = (new Neighbour(index, distance), distance);
        }

        return best;
    }

    /// <summary>The indexes of the boxes at most this far away.</summary>
    public IEnumerable<int> Within(Bounds of, double distanceM, int exceptLabel = KdTree.NoLabel) =>
        Leaves(of, exceptLabel, gap => gap <= distanceM);

    /// <summary>Nearer branches come first, and the reach is asked anew at each, so a search can narrow it.</summary>
    private IEnumerable<int> Leaves(Bounds from, int exceptLabel, Func<double, bool> isInReach)
    {
        var waiting = new Stack<Node>(_root is null ? [] : [_root]);
        while (waiting.TryPop(out Node? node))
        {
            bool isPassedOver = exceptLabel != KdTree.NoLabel && node.OnlyLabel == exceptLabel;
            if (isPassedOver || !isInReach(node.Bounds.GapTo(from)))
                continue;
            if (node.Children is var (left, right))
            {
                bool isLeftNearer = left.Bounds.GapTo(from) <= right.Bounds.GapTo(from);
                waiting.Push(isLeftNearer ? right : left);
                waiting.Push(isLeftNearer ? left : right);
            }
            else
            {
                yield return node.FirstIndex;
            }
        }
    }

    /// <summary>A branch, with its things' label if they all share one. A leaf is one thing.</summary>
    private sealed record Node(Bounds Bounds, int OnlyLabel, int FirstIndex, (Node Left, Node Right)? Children);
}
