namespace SocCompliance.Metrics.Geodesy;

/// <summary>The circle with no sample in it that holds the most land.</summary>
/// <param name="Centre">One of the probes.</param>
/// <param name="NearestSampleM">From the centre.</param>
/// <param name="Share">Of the land, from 0 to 1.</param>
/// <param name="Chance">An upper bound on the chance that random samples leave any circle with so much land empty.</param>
internal sealed record EmptyCircle(GeoPoint Centre, double NearestSampleM, double Share, double Chance)
{
    /// <summary>Null without probes or without samples.</summary>
    /// <param name="probes">Spread evenly over the land.</param>
    /// <param name="samples">Each place once.</param>
    public static EmptyCircle? Largest(IReadOnlyList<GeoPoint> probes, IReadOnlyList<GeoPoint> samples)
    {
        if (probes.Count == 0 || samples.Count == 0)
            return null;

        Point3[] land = [.. probes.Select(Ellipsoid.Wgs84.ToEarthCentred)];
        var cored = new KdTree([.. samples.Select(Ellipsoid.Wgs84.ToEarthCentred)]);
        return Enumerable.Range(0, land.Length).Select(Around).MaxBy(circle => (circle.Share, circle.NearestSampleM));

        EmptyCircle Around(int probe)
        {
            double chord = cored.Nearest(land[probe]).Distance;

            // The centre is in its own circle however small that is, so it does not count.
            int others = land.Count(other => other.SquaredDistance(land[probe]) < chord * chord) - 1;
            double share = (double)Math.Max(0, others) / land.Length;
            double chance = Math.Min(1, land.Length * Math.Pow(1 - share, samples.Count));
            return new EmptyCircle(probes[probe], Geodesic.ArcOfChordM(chord), share, chance);
        }
    }
}
