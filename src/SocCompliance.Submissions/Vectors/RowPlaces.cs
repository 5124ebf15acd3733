using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Coordinates;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Vectors;

/// <summary>Coordinates as a row gives them. The place is null where they are impossible in their CRS.</summary>
internal readonly record struct GivenPlace(double X, double Y, Crs Crs)
{
    public GeoPoint? Place => Locate(X, Y, Crs);

    /// <summary>Where the point would be with its axes swapped.</summary>
    public GeoPoint? Swapped => Locate(Y, X, Crs);

    private static GeoPoint? Locate(double x, double y, Crs crs) =>
        crs == Crs.Wgs84 ? (Math.Abs(x) <= 180 && Math.Abs(y) <= 90 ? new GeoPoint(x, y) : null) : crs.ToWgs84(x, y);
}

/// <summary>Places each row of a table: by its geometry, else by longitude and latitude, else by x and y. A place is made when it is asked for.</summary>
internal sealed class RowPlaces
{
    private readonly double[]? _longitudes, _latitudes, _xs, _ys;
    private readonly IReadOnlyList<Feature>? _features;
    private readonly Crs? _ofFeatures, _ofGrid;
    private readonly Crs _ofDegrees;

    private RowPlaces(Table table, FileEntry entry)
    {
        (_longitudes, _latitudes, _xs, _ys) = (table.Numbers("longitude"), table.Numbers("latitude"), table.Numbers("x"), table.Numbers("y"));
        _features = RowGeometry.Of(table);
        _ofFeatures = _features is null ? null : RowGeometry.CrsOf(table, entry, _features);
        (_ofGrid, _ofDegrees) = (table.Crs, table.Crs is { IsGeographic: true } geographic ? geographic : Crs.Wgs84);
    }

    private enum Way
    {
        None,
        Geometry,
        Degrees,
        Grid,
    }

    public GivenPlace? this[int row] => WayOf(row) switch
    {
        Way.Geometry => _features![row].Geometry!.Centroid is { IsEmpty: false } centre ? new GivenPlace(centre.X, centre.Y, _ofFeatures!) : null,
        Way.Degrees => new GivenPlace(_longitudes![row], _latitudes![row], _ofDegrees),
        Way.Grid => new GivenPlace(_xs![row], _ys![row], _ofGrid!),
        _ => null,
    };

    /// <summary>Notes the coordinate systems in the table's reading.</summary>
    /// <exception cref="BundleException">A row needs a coordinate system that nothing states.</exception>
    public static RowPlaces Of(Table table, FileEntry entry)
    {
        var places = new RowPlaces(table, entry);
        var used = new OrderedDictionary<Crs, string>();
        for (int row = 0, waysSeen = 0; row < table.Count; row++)
        {
            Way way = places.WayOf(row);
            if (way == Way.Grid && table.Crs is null)
                throw new BundleException(table.File, table.Place(row), $"x and y are given with no coordinate system. {entry.HowToSet("crs", "\"EPSG:32631\"")}");
            if ((waysSeen & 1 << (int)way) == 0 && places[row] is { } first)
            {
                waysSeen |= 1 << (int)way;
                used.TryAdd(first.Crs, RowGeometry.Describe(first.Crs, first.Place));
            }
        }

        table.Reading = table.Reading with { Crs = used.Count == 0 ? null : string.Join("; ", used.Values) };
        return places;
    }

    private Way WayOf(int row) =>
        _features?[row].Geometry is { IsEmpty: false } ? Way.Geometry
        : _longitudes.At(row) is not null && _latitudes.At(row) is not null ? Way.Degrees
        : _xs.At(row) is not null && _ys.At(row) is not null ? Way.Grid
        : Way.None;
}
