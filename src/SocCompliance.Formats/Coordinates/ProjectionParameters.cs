using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Projections;

namespace SocCompliance.Formats.Coordinates;

/// <summary>A projection method by its short name, with angles in degrees and lengths in metres.</summary>
internal sealed record ProjectionParameters(
    string Method,
    double OriginLatitude,
    double CentralMeridian,
    double Scale,
    double FirstParallel,
    double SecondParallel,
    double FalseEasting,
    double FalseNorthing
)
{
    /// <summary>Of an oblique Mercator's centre line, or the tilt of Krovak's cone.</summary>
    public double Azimuth { get; init; }

    /// <summary>By which an oblique Mercator's grid is turned from its centre line.</summary>
    public double GridAngle { get; init; }

    /// <summary>South Africa's grids count westwards and southwards.</summary>
    public int AxisSign => Method == "tmerc-south" ? -1 : 1;

    /// <summary>Null for a method that we have not proved against PROJ.</summary>
    public IProjection? On(Ellipsoid ellipsoid)
    {
        double origin = double.DegreesToRadians(OriginLatitude),
            first = double.DegreesToRadians(FirstParallel),
            second = double.DegreesToRadians(SecondParallel),
            azimuth = double.DegreesToRadians(Azimuth);
        return Method switch
        {
            "tmerc" or "tmerc-south" => new TransverseMercator(ellipsoid, origin, Scale),
            "aea" => new AlbersEqualArea(ellipsoid, origin, first, second),
            "lcc1" => new LambertConformalConic(ellipsoid, origin, origin, origin, Scale),
            "lcc2" => new LambertConformalConic(ellipsoid, origin, first, second, Scale),
            "laea" => new LambertAzimuthalEqualArea(ellipsoid, origin),
            "sterea" when Math.Abs(OriginLatitude) < 90 => new ObliqueStereographic(ellipsoid, origin, Scale),
            // Some writers give the parallel of true scale as the latitude of origin.
            "merc" when first == 0 || origin == 0 => new Mercator(ellipsoid, first + origin, Scale),
            "webmerc" => new Mercator(new Ellipsoid(ellipsoid.SemiMajorM, 0), 0, 1),
            "cea" => new CylindricalEqualArea(ellipsoid, first),
            "omerc" or "omerc-centre" when Math.Abs(OriginLatitude) < 90 => new ObliqueMercator(
                ellipsoid,
                origin,
                azimuth,
                double.DegreesToRadians(GridAngle),
                Scale,
                countsFromCentre: Method == "omerc-centre"
            ),
            "krovak" => new Krovak(ellipsoid, origin, azimuth, first, Scale),
            "sinu" => new Sinusoidal(ellipsoid),
            // PROJ computes these two on a sphere of the equator's radius.
            "moll" => new Mollweide(ellipsoid.SemiMajorM),
            "igh" => new GoodeHomolosine(ellipsoid.SemiMajorM),
            _ => null,
        };
    }
}
