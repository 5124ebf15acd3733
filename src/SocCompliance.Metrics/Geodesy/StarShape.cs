using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>
/// A quick proof of validity that fits most fields: a ring that goes once round its centre, and never turns back as seen from
/// there, cannot cross itself. False says nothing.
/// </summary>
internal static class StarShape
{
    public static bool Is(Geometry shape)
    {
        if (shape is not Polygon { NumInteriorRings: 0, IsEmpty: false } polygon)
            return false;
        double[] ring = Rings.Flat(polygon.Shell);
        int edges = ring.Length / 2 - 1;
        double x = 0,
            y = 0;
        for (int i = 2; i < ring.Length; i += 2)
            (x, y) = (x + ring[i] / edges, y + ring[i + 1] / edges);

        int turns = 0,
            rises = 0;
        for (int i = 2; i < ring.Length; i += 2)
        {
            double first = (ring[i - 2] - x) * (ring[i + 1] - y),
                second = (ring[i] - x) * (ring[i - 1] - y);
            if (!(Math.Abs(first - second) > 1e-6 * (Math.Abs(first) + Math.Abs(second))))
                return false;
            turns += first > second ? 1 : -1;
            rises += ring[i - 1] < y && ring[i + 1] >= y ? 1 : 0;
        }

        return Math.Abs(turns) == edges && rises == 1;
    }
}
