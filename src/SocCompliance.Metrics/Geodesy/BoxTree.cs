using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Finds the boxes that meet a box, in flat arrays and with no allocation: it is asked once for every sample.</summary>
internal sealed class BoxTree
{
    private readonly Box[] _nodes;
    private readonly int[] _indexes;

    public BoxTree(IReadOnlyList<Envelope> boxes)
    {
        _indexes =
        [
            .. new KdTree([.. boxes.Select(box => new Point3(box.MinX + box.MaxX, box.MinY + box.MaxY, 0))]).Order,
        ];
        _nodes = new Box[4 * boxes.Count];
        if (boxes.Count > 0)
            Build(1, 0, boxes.Count);

        Box Build(int node, int start, int end)
        {
            if (end - start == 1)
                return _nodes[node] = boxes[_indexes[start]] is var box
                    ? new Box(box.MinX, box.MinY, box.MaxX, box.MaxY)
                    : default;
            Box a = Build(2 * node, start, (start + end) / 2),
                b = Build(2 * node + 1, (start + end) / 2, end);
            return _nodes[node] = new Box(
                Math.Min(a.Left, b.Left),
                Math.Min(a.Bottom, b.Bottom),
                Math.Max(a.Right, b.Right),
                Math.Max(a.Top, b.Top)
            );
        }
    }

    /// <summary>Replaces the list's contents with the indexes of the boxes that meet this one, in no order.</summary>
    public void Find(double left, double bottom, double right, double top, List<int> found)
    {
        found.Clear();
        if (_indexes.Length > 0)
            Collect(1, 0, _indexes.Length, new Box(left, bottom, right, top), found);
    }

    private void Collect(int node, int start, int end, in Box wanted, List<int> found)
    {
        ref readonly Box box = ref _nodes[node];
        if (box.Left > wanted.Right | box.Right < wanted.Left | box.Bottom > wanted.Top | box.Top < wanted.Bottom)
            return;
        if (end - start == 1)
        {
            found.Add(_indexes[start]);
            return;
        }

        Collect(2 * node, start, (start + end) / 2, wanted, found);
        Collect(2 * node + 1, (start + end) / 2, end, wanted, found);
    }

    private readonly record struct Box(double Left, double Bottom, double Right, double Top);
}
