namespace SocCompliance.Metrics.Geodesy;

/// <summary>The shortest distance over the WGS 84 ellipsoid.</summary>
internal static class Geodesic
{
    public const double MeanRadiusM = 6371008.8;

    /// <summary>Up to this length, <see cref="ArcOfChordM"/> is within 0.02 mm of the geodesic.</summary>
    public const double ShortChordM = 10_000;

    /// <summary>Rounded to the millimetre, so that a comparison with a threshold does not turn on noise.</summary>
    public static double DistanceM(GeoPoint from, GeoPoint to) =>
        DistanceM(
            from,
            to,
            Math.Sqrt(Ellipsoid.Wgs84.ToEarthCentred(from).SquaredDistance(Ellipsoid.Wgs84.ToEarthCentred(to)))
        );

    /// <summary>The same, for a caller that has the straight distance through the earth.</summary>
    public static double DistanceM(GeoPoint from, GeoPoint to, double chordM) =>
        Math.Round(chordM <= ShortChordM ? ArcOfChordM(chordM) : Vincenty(from, to) ?? ArcOfChordM(chordM), 3);

    public static double ArcOfChordM(double chordM) =>
        2 * MeanRadiusM * Math.Asin(Math.Min(1, chordM / (2 * MeanRadiusM)));

    public static double ChordOfArcM(double arcM) =>
        2 * MeanRadiusM * Math.Sin(Math.Min(Math.PI / 2, arcM / (2 * MeanRadiusM)));

    /// <summary>Vincenty's inverse formula (1975). Null for nearly antipodal points, where it does not converge.</summary>
    private static double? Vincenty(GeoPoint from, GeoPoint to)
    {
        double f = Ellipsoid.Wgs84.Flattening,
            a = Ellipsoid.Wgs84.SemiMajorM,
            b = a * (1 - f);
        var (sin1, cos1) = Math.SinCos(Math.Atan((1 - f) * Math.Tan(double.DegreesToRadians(from.Latitude))));
        var (sin2, cos2) = Math.SinCos(Math.Atan((1 - f) * Math.Tan(double.DegreesToRadians(to.Latitude))));
        double difference = double.DegreesToRadians(GeoPoint.Wrap(to.Longitude - from.Longitude)),
            lambda = difference;
        for (int i = 0; i < 200; i++)
        {
            var (sinLambda, cosLambda) = Math.SinCos(lambda);
            double sinSigma = double.Hypot(cos2 * sinLambda, cos1 * sin2 - sin1 * cos2 * cosLambda);
            double cosSigma = sin1 * sin2 + cos1 * cos2 * cosLambda,
                sigma = Math.Atan2(sinSigma, cosSigma);
            double sinAlpha = cos1 * cos2 * sinLambda / sinSigma,
                cosSquaredAlpha = 1 - sinAlpha * sinAlpha;
            double cosMid = cosSquaredAlpha < 1e-15 ? 0 : cosSigma - 2 * sin1 * sin2 / cosSquaredAlpha;
            double c = f / 16 * cosSquaredAlpha * (4 + f * (4 - 3 * cosSquaredAlpha)),
                previous = lambda;
            lambda =
                difference
                + (1 - c) * f * sinAlpha * (sigma + c * sinSigma * (cosMid + c * cosSigma * (2 * cosMid * cosMid - 1)));
            if (Math.Abs(lambda - previous) < 1e-13)
            {
                double u = cosSquaredAlpha * (a * a - b * b) / (b * b);
                double scale = 1 + u / 16384 * (4096 + u * (-768 + u * (320 - 175 * u)));
                double k = u / 1024 * (256 + u * (-128 + u * (74 - 47 * u)));
                double higher =
                    cosSigma * (2 * cosMid * cosMid - 1)
                    - k / 6 * cosMid * (4 * sinSigma * sinSigma - 3) * (4 * cosMid * cosMid - 3);
                return b * scale * (sigma - k * sinSigma * (cosMid + k / 4 * higher));
            }
        }

        return null;
    }
}
