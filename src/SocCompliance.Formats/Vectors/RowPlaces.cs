using NetTopologySuite.Geometries;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics;

namespace SocCompliance.Formats.Vectors;

/// <summary>
/// Places each row of a table: by its geometry, else by longitude and latitude, else by x and y. Blocks are made once,
/// and a point when it is asked for.
/// </summary>
internal sealed class RowPlaces
{
    private readonly double[]? _longitudes,
        _latitudes,
        _xs,
        _ys;
    private readonly IReadOnlyList<Feature>? _features;
    private readonly Crs? _ofFeatures,
        _ofGrid;
    private readonly Crs _ofDegrees;
    private readonly GivenPlace?[]? _blocks;

    private RowPlaces(Table table, FileEntry entry)
    {
        (_longitudes, _latitudes, _xs, _ys) = (
            table.Numbers("longitude"),
            table.Numbers("latitude"),
            table.Numbers("x"),
            table.Numbers("y")
        );
        _features = RowGeometry.Of(table);
        _ofFeatures = _features is null ? null : RowGeometry.CrsOf(table, entry, _features);
        (_ofGrid, _ofDegrees) = (table.Crs, table.Crs is { IsGeographic: true } geographic ? geographic : Crs.Wgs84);
        if (_features is not null && _features.Any(IsBlock))
            _blocks = Cores.Map(_features, BlockOf);
    }

    private enum Way
    {
        None,
        Geometry,
        Degrees,
        Grid,
    }

    public GivenPlace? this[int row] =>
        WayOf(row) switch
        {
            Way.Geometry when _blocks?[row] is { } block => block,
            Way.Geometry => _features![row].Geometry!.Centroid is { IsEmpty: false } centre
                ? new GivenPlace(centre.X, centre.Y, _ofFeatures!)
                : null,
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
                throw new BundleException(
                    table.File,
                    table.Place(row),
                    $"x and y are given with no coordinate system. {entry.HowToSet("crs", "\"EPSG:32631\"")}"
                );
            if (way != Way.Geometry && places._features?[row].Fault is { } fault)
                table.Reject(row, $"geometry {fault}");
            if ((waysSeen & 1 << (int)way) == 0 && places[row] is { } first)
            {
                waysSeen |= 1 << (int)way;
                used.TryAdd(first.Crs, RowGeometry.Describe(first.Crs, first.Place));
            }
        }

        table.Reading = table.Reading with { Crs = used.Count == 0 ? null : string.Join("; ", used.Values) };
        return places;
    }

    private static bool IsBlock(Feature feature) =>
        feature.Geometry is { IsEmpty: false, Dimension: Dimension.Surface };

    private GivenPlace? BlockOf(Feature feature) => IsBlock(feature) ? DrawnBlock.PlaceOf(feature, _ofFeatures!) : null;

    private Way WayOf(int row) =>
        _features?[row].Geometry is { IsEmpty: false } ? Way.Geometry
        : _longitudes.At(row) is not null && _latitudes.At(row) is not null ? Way.Degrees
        : _xs.At(row) is not null && _ys.At(row) is not null ? Way.Grid
        : Way.None;
}
