using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Coordinates;

/// <summary>A region in degrees. West is greater than east where it crosses 180°.</summary>
internal sealed record Region(double West, double South, double East, double North)
{
    public static Region World { get; } = new(-180, -90, 180, 90);

    /// <summary>How far outside the place lies, in degrees; 0 inside.</summary>
    public double DegreesOutside(GeoPoint place)
    {
        double width = East >= West ? East - West : East - West + 360;
        double across = Math.Abs(GeoPoint.Wrap(place.Longitude - West - width / 2)) - width / 2;
        return Math.Max(0, Math.Max(across, Math.Max(South - place.Latitude, place.Latitude - North)));
    }
}

/// <summary>A shift to WGS 84, with the region for which it was published and its accuracy if known.</summary>
internal sealed record DatumShift(Region Region, double? AccuracyM, Helmert Helmert);

/// <summary>A geodetic datum and its shifts to WGS 84, most accurate first.</summary>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid, double PrimeMeridian, IReadOnlyList<DatumShift> Shifts)
{
    public static Datum Wgs84 { get; } =
        new("WGS 84", Ellipsoid.Wgs84, 0, [new DatumShift(Region.World, 0, Helmert.None)]);

    /// <summary>The most accurate shift whose region holds the place, or else the one whose region is nearest.</summary>
    public DatumShift ShiftAt(GeoPoint place) => Shifts.Count == 1 ? Shifts[0] : NearestTo(place);

    // Apart, so that the lambda is not allocated for every point of a datum with one shift.
    private DatumShift NearestTo(GeoPoint place) => Shifts.MinBy(shift => shift.Region.DegreesOutside(place))!;
}
