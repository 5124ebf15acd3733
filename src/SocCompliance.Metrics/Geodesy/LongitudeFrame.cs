namespace SocCompliance.Metrics.Geodesy;

/// <summary>
/// A range of 360° of longitude whose seam lies far from a project, so that plane geometry works on shapes that cross 180°.
/// </summary>
internal sealed class LongitudeFrame
{
    private readonly double _west;

    private LongitudeFrame(double west) => _west = west;

    /// <summary>The usual −180 to 180, unless a longitude is near that seam: then the seam goes into the widest gap.</summary>
    public static LongitudeFrame Around(IEnumerable<double> longitudes)
    {
        double[] sorted = Array.ConvertAll([.. longitudes], GeoPoint.Wrap);
        if (Array.TrueForAll(sorted, longitude => Math.Abs(longitude) < 160))
            return new LongitudeFrame(-180);
        Array.Sort(sorted);
        var (gap, start) = (sorted[0] + 360 - sorted[^1], sorted[^1] - 360);
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] - sorted[i - 1] > gap)
                (gap, start) = (sorted[i] - sorted[i - 1], sorted[i - 1]);
        }

        return new LongitudeFrame(start + gap / 2);
    }

    public double Place(double longitude) => longitude - 360 * Math.Floor((longitude - _west) / 360);
}
