using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Vectors;

/// <summary>
/// Where a row says that it lies: a point, or a block with the coordinates of a point inside it. Two are equal where
/// the same coordinates stand for the same ground, whichever tables they came from.
/// </summary>
internal readonly record struct GivenPlace(double X, double Y, Crs Crs)
{
    /// <summary>Null unless the row's geometry is a polygon.</summary>
    public DrawnBlock? Drawn { get; init; }

    /// <summary>Null where the coordinates are impossible in their CRS.</summary>
    public GeoPoint? Place => Drawn?.Block?.Inside ?? Locate(X, Y, Crs);

    public Footprint? Footprint => Place is { } place ? new Footprint(place, Drawn?.Block) : null;

    /// <summary>Where the point would be with its axes swapped.</summary>
    public GeoPoint? Swapped => Locate(Y, X, Crs);

    // Each table reads its CRS anew, so two systems are compared by where they put the point.
    public bool Equals(GivenPlace other) =>
        X.Equals(other.X) && Y.Equals(other.Y) && Drawn == other.Drawn && (Crs == other.Crs || Place == other.Place);

    public override int GetHashCode() => HashCode.Combine(X, Y);

    private static GeoPoint? Locate(double x, double y, Crs crs) =>
        crs == Crs.Wgs84 ? (Math.Abs(x) <= 180 && Math.Abs(y) <= 90 ? new GeoPoint(x, y) : null) : crs.ToWgs84(x, y);
}
