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
        Coordinate[] ring = polygon.Shell.Coordinates;
        double x = 0, y = 0;
        for (int i = 1; i < ring.Length; i++)
            (x, y) = (x + ring[i].X / (ring.Length - 1), y + ring[i].Y / (ring.Length - 1));

        int turns = 0, rises = 0;
        for (int i = 1; i < ring.Length; i++)
        {
            double first = (ring[i - 1].X - x) * (ring[i].Y - y), second = (ring[i].X - x) * (ring[i - 1].Y - y);
            if (!(Math.Abs(first - second) > 1e-6 * (Math.Abs(first) + Math.Abs(second))))
                return false;
            turns += first > second ? 1 : -1;
            rises += ring[i - 1].Y < y && ring[i].Y >= y ? 1 : 0;
        }

        return Math.Abs(turns) == ring.Length - 1 && rises == 1;
    }
}
