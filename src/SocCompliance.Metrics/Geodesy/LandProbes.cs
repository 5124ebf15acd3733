using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace SocCompliance.Metrics.Geodesy;

/// <summary>Points spread evenly over land, so that each stands for the same area. The same land gives the same points.</summary>
internal static class LandProbes
{
    // Steps of the R2 sequence, which fills a square more evenly than random points do.
    private const double StepEast = 0.7548776662466927;
    private const double StepNorth = 0.5698402909980532;
    private const int MostTriesForOne = 2000;

    /// <param name="shapes">In degrees, each with its area.</param>
    /// <param name="count">How many are wanted. A sliver of a shape may get fewer than its share.</param>
    public static List<GeoPoint> Over(IReadOnlyList<(Geometry Shape, double AreaHa)> shapes, int count)
    {
        double haForOne = shapes.Sum(entry => entry.AreaHa) / count;
        var probes = new List<GeoPoint>(count);
        double passedHa = 0;
        int given = 0;
        foreach (var (shape, areaHa) in haForOne > 0 ? shapes : [])
        {
            passedHa += areaHa;
            int due = (int)Math.Round(passedHa / haForOne) - given;
            if (due > 0)
                probes.AddRange(Within(shape, due * MostTriesForOne).Take(due));
            given += due;
        }

        return probes;
    }

    private static IEnumerable<GeoPoint> Within(Geometry shape, int tries)
    {
        Envelope box = shape.EnvelopeInternal;
        var locator = new IndexedPointInAreaLocator(shape);
        for (int step = 0; step < tries; step++)
        {
            var point = new Coordinate(
                box.MinX + box.Width * ((0.5 + step * StepEast) % 1),
                box.MinY + box.Height * ((0.5 + step * StepNorth) % 1)
            );
            if (locator.Locate(point) == Location.Interior)
                yield return new GeoPoint(point.X, point.Y);
        }
    }
}
