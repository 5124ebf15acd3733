using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.RelateNG;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>The shortest line between two shapes in a plane.</summary>
internal static class PlaneGap
{
    /// <summary>Its end on each shape; null where they touch, cross, or one lies in the other.</summary>
    public static (Coordinate OnFirst, Coordinate OnSecond)? Ends(Geometry first, Geometry second)
    {
        if (RelateNG.Relate(first, second, RelatePredicate.Intersects()))
            return null;

        // An outline that was traced from pixels has too many edges to try each pair.
        Coordinate[] ends = IndexedFacetDistance.NearestPoints(first, second);
        return (ends[0], ends[1]);
    }

    public static double Length(Geometry first, Geometry second) =>
        Ends(first, second) is var (from, to) ? from.Distance(to) : 0;
}
