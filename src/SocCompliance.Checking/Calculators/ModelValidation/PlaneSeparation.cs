using NetTopologySuite.Geometries;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>The least distance between samples in the plane of a projected CRS, from edge to edge.</summary>
internal sealed class PlaneSeparation(Crs crs)
{
    /// <summary>Between a sample of one list and a sample of the other that has another label.</summary>
    public double? LeastM(List<(Sample Sample, int Label)> from, List<(Sample Sample, int Label)> to)
    {
        bool hasBlocks = from.Concat(to).Any(member => member.Sample.Block is not null);
        double least = hasBlocks ? BetweenShapes(Shapes(from), Shapes(to)) : BetweenPoints(Points(from), Points(to));
        return double.IsFinite(least) ? Math.Round(least, 3) : null;
    }

    private static double BetweenPoints(List<(Point3 Point, int Label)> from, List<(Point3 Point, int Label)> to)
    {
        var tree = new KdTree([.. to.Select(member => member.Point)], [.. to.Select(member => member.Label)]);
        double least = double.PositiveInfinity;
        foreach (var (point, label) in from)
            least = tree.Nearest(point, label, least).Distance;
        return least;
    }

    private static double BetweenShapes(List<(Geometry Shape, int Label)> from, List<(Geometry Shape, int Label)> to)
    {
        Bounds[] bounds = [.. to.Select(member => Bounds.InPlane(member.Shape))];
        var tree = new BoundsTree(bounds, [.. to.Select(member => member.Label)]);
        double least = double.PositiveInfinity;
        foreach (var (shape, label) in from)
        {
            var nearer = tree.Nearest(Bounds.InPlane(shape), i => PlaneGap.Length(shape, to[i].Shape), label, least);
            least = nearer?.DistanceM ?? least;
        }

        return least;
    }

    /// <summary>A sample that has no place, or no image in the plane, is left out.</summary>
    private List<(Point3 Point, int Label)> Points(List<(Sample Sample, int Label)> members) =>
        [
            .. from member in members
            where member.Sample.Place is not null
            let point = InPlane(member.Sample.Place!.Value)
            where double.IsFinite(point.X + point.Y)
            select (point, member.Label),
        ];

    private List<(Geometry Shape, int Label)> Shapes(List<(Sample Sample, int Label)> members) =>
        [
            .. from member in members
            where member.Sample.Footprint is not null
            let shape = InPlane(member.Sample.Footprint!.Value.Shape)
            where Array.TrueForAll(shape.Coordinates, vertex => vertex.IsValid)
            select (shape, member.Label),
        ];

    private Point3 InPlane(GeoPoint place)
    {
        var (x, y) = crs.FromWgs84(place);
        return new Point3(x * crs.Unit, y * crs.Unit, 0);
    }

    private Geometry InPlane(Geometry degrees)
    {
        Geometry shape = degrees.Copy();
        shape.Apply(new ToPlane(this));
        return shape;
    }

    private sealed class ToPlane(PlaneSeparation plane) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            Point3 point = plane.InPlane(new GeoPoint(seq.GetX(i), seq.GetY(i)));
            seq.SetX(i, point.X);
            seq.SetY(i, point.Y);
        }
    }
}
