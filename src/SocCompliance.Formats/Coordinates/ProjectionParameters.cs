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
    /// <summary>South Africa's grids count westwards and southwards.</summary>
    public int AxisSign => Method == "tmerc-south" ? -1 : 1;

    /// <summary>Null for a method that we have not proved against PROJ.</summary>
    public IProjection? On(Ellipsoid ellipsoid)
    {
        double origin = double.DegreesToRadians(OriginLatitude),
            first = double.DegreesToRadians(FirstParallel),
            second = double.DegreesToRadians(SecondParallel);
        return Method switch
        {
            "tmerc" or "tmerc-south" => new TransverseMercator(ellipsoid, origin, Scale),
            "aea" => new AlbersEqualArea(ellipsoid, origin, first, second),
            "lcc1" => new LambertConformalConic(ellipsoid, origin, origin, origin, Scale),
            "lcc2" => new LambertConformalConic(ellipsoid, origin, first, second, Scale),
            "laea" => new LambertAzimuthalEqualArea(ellipsoid, origin),
            "sterea" when Math.Abs(OriginLatitude) < 90 => new ObliqueStereographic(ellipsoid, origin, Scale),
            "merc" => new Mercator(ellipsoid, first, Scale),
            "webmerc" => new Mercator(new Ellipsoid(ellipsoid.SemiMajorM, 0), 0, 1),
            "cea" => new CylindricalEqualArea(ellipsoid, first),
            _ => null,
        };
    }
}
