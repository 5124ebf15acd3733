using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace SocCompliance.Formats.Vectors;

/// <summary>Sorts a shapefile's rings, which come in any order, into outlines and their holes.</summary>
internal static class RingNesting
{
    // A hole that was snapped to its outline may have a corner just outside, so several corners vote.
    private const int CornersAsked = 9;

    /// <summary>A hole lies in a ring that runs the other way. Writers differ on which way an outline runs.</summary>
    public static IEnumerable<Geometry> Polygons(List<Coordinate[]> parts, ShapeBuilder builder)
    {
        var polygons = new List<Nest>();
        var rings = parts.Select(part => builder.Polygon([part])).Where(ring => !ring.IsEmpty);
        foreach (Polygon ring in rings.OrderByDescending(ring => ring.Area))
        {
            var own = new Nest(ring.EnvelopeInternal, ring.Shell.IsCCW, [ring.Coordinates]);
            if (
                polygons.FindLast(outer => outer.IsAnticlockwise != own.IsAnticlockwise && Holds(outer, own)) is
                { } owner
            )
                owner.Rings.Add(own.Rings[0]);
            else
                polygons.Add(own);
        }

        return polygons.Select(polygon => builder.Polygon(polygon.Rings));
    }

    private static bool Holds(Nest outer, Nest inner)
    {
        if (!outer.Box.Contains(inner.Box.Centre))
            return false;

        Coordinate[] ring = inner.Rings[0];
        int step = Math.Max(1, (ring.Length - 1) / CornersAsked);
        var corners = Enumerable.Range(0, (ring.Length - 1) / step).Select(at => ring[at * step]);
        return corners.Sum(corner => Vote(PointLocation.LocateInRing(corner, outer.Rings[0]))) > 0;

        static int Vote(Location side) =>
            side switch
            {
                Location.Interior => 1,
                Location.Exterior => -1,
                _ => 0,
            };
    }

    private sealed record Nest(Envelope Box, bool IsAnticlockwise, List<Coordinate[]> Rings);
}
