using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Projections;

namespace SocCompliance.Formats.Coordinates;

/// <summary>A coordinate reference system. x is always the easting or longitude, whatever order its definition has.</summary>
internal sealed class Crs
{
    // A grid is often used some way beyond the area for which it was published.
    private const double DegreesOfGrace = 15;

    private readonly ProjectionParameters? _parameters;
    private readonly IProjection? _projection;

    /// <param name="name">For messages and the report.</param>
    /// <param name="datum">What its latitudes and longitudes refer to.</param>
    /// <param name="unit">Metres per unit if it is projected, and otherwise degrees per unit.</param>
    /// <param name="parameters">Null for a geographic CRS.</param>
    /// <exception cref="FormatException">We cannot convert it correctly.</exception>
    public Crs(string name, Datum datum, double unit, ProjectionParameters? parameters = null)
    {
        (Name, Datum, Unit, _parameters) = (name, datum, unit, parameters);
        _projection = parameters is null
            ? null
            : parameters.On(datum.Ellipsoid)
                ?? throw new UnconvertibleCrsException(
                    $"{name} uses the projection '{parameters.Method.TrimStart('?')}', which soccheck cannot convert.",
                    name,
                    onDatum: null
                );
        if (datum.Shifts.Count == 0)
            throw new UnconvertibleCrsException(
                $"{name} is on the datum '{datum.Name}', whose shift to WGS 84 soccheck does not know.",
                name,
                other => new Crs(name, other, unit, parameters)
            );
    }

    public static Crs Wgs84 { get; } = new("EPSG:4326 (WGS 84)", Datum.Wgs84, 1);

    public string Name { get; }

    public Datum Datum { get; }

    public double Unit { get; }

    public Region AreaOfUse { get; init; } = Region.World;

    public bool IsGeographic => _projection is null;

    /// <summary>How far x runs once round the earth, where it repeats: in degrees, and on a cylinder.</summary>
    public double? Period =>
        IsGeographic ? 360 / Unit
        : _parameters!.Method is "merc" or "webmerc" or "cea" ? _projection!.Forward(2 * Math.PI, 0).X / Unit
        : null;

    /// <summary>Null where the coordinates are impossible in this system.</summary>
    public GeoPoint? ToWgs84(double x, double y)
    {
        GeoPoint local = Unproject(x, y);
        if (
            !(Math.Abs(local.Latitude) <= 90 && Math.Abs(local.Longitude) <= 540)
            || (!IsGeographic && !Reprojects(local, x, y))
        )
            return null;
        return AreaOfUse.DegreesOutside(local) <= DegreesOfGrace ? Shift(local) : null;
    }

    /// <summary>The same for coordinates that are known to be possible, such as a map's own pixels.</summary>
    public GeoPoint ToWgs84Unchecked(double x, double y) => Shift(Unproject(x, y));

    public (double X, double Y) FromWgs84(GeoPoint place) =>
        Project(Datum.ShiftAt(place).Helmert.FromWgs84(place, Datum.Ellipsoid));

    private GeoPoint Shift(GeoPoint local) =>
        Datum
            .ShiftAt(local)
            .Helmert.ToWgs84(local with { Longitude = GeoPoint.Wrap(local.Longitude) }, Datum.Ellipsoid);

    /// <summary>An inverse formula gives some place for almost any numbers; only a real one projects back to them.</summary>
    private bool Reprojects(GeoPoint local, double x, double y) =>
        Project(local) is var back
        && double.Hypot(Period is { } period ? Math.IEEERemainder(back.X - x, period) : back.X - x, back.Y - y) * Unit
            < 1;

    private GeoPoint Unproject(double x, double y)
    {
        if (_projection is null || _parameters is not { } p)
            return new GeoPoint(x * Unit + Datum.PrimeMeridian, y * Unit);
        var (longitude, latitude) = _projection.Inverse(
            p.AxisSign * (x * Unit - p.FalseEasting),
            p.AxisSign * (y * Unit - p.FalseNorthing)
        );
        return new GeoPoint(
            double.RadiansToDegrees(longitude) + p.CentralMeridian + Datum.PrimeMeridian,
            double.RadiansToDegrees(latitude)
        );
    }

    private (double X, double Y) Project(GeoPoint local)
    {
        if (_projection is null || _parameters is not { } p)
            return (GeoPoint.Wrap(local.Longitude - Datum.PrimeMeridian) / Unit, local.Latitude / Unit);
        double longitude = GeoPoint.Wrap(local.Longitude - Datum.PrimeMeridian - p.CentralMeridian);
        var (x, y) = _projection.Forward(double.DegreesToRadians(longitude), double.DegreesToRadians(local.Latitude));
        return ((p.AxisSign * x + p.FalseEasting) / Unit, (p.AxisSign * y + p.FalseNorthing) / Unit);
    }
}
