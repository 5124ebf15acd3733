using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.Parcels;

/// <summary>A file of polygons, indexed for lookups by place.</summary>
internal sealed class ParcelSet
{
    [ThreadStatic]
    private static List<int>? _found;

    private readonly Parcel[] _drawn;
    private readonly Parcel[][] _alone;
    private readonly Dictionary<Parcel, int> _indexes = [];
    private readonly PolygonSet _polygons;
    private readonly Lazy<double> _projectAreaHa;

    private ParcelSet(Table table, Parcel[] all, LongitudeFrame frame)
    {
        (Table, All, _drawn) = (table, all, Array.FindAll(all, parcel => parcel.Shape is not null));
        _alone = Array.ConvertAll(_drawn, parcel => new[] { parcel });
        _polygons = new PolygonSet(Array.ConvertAll(_drawn, parcel => parcel.Shape!), frame);
        foreach (Parcel parcel in _drawn)
            _indexes[parcel] = _indexes.Count;
        _projectAreaHa = Metrics.Cores.Ahead(() => AreaHa(_drawn.Where(parcel => !parcel.IsBaseline)));
    }

    public Table Table { get; }

    public IReadOnlyList<Parcel> All { get; }

    /// <summary>Those that have a shape.</summary>
    public IReadOnlyList<Parcel> Drawn => _drawn;

    /// <summary>Of those that are no control sites, with overlaps counted once.</summary>
    public double ProjectAreaHa => _projectAreaHa.Value;

    public IEnumerable<(Parcel First, Parcel Second, double AreaHa)> Overlaps =>
        _polygons.Overlaps.Select(overlap => (_drawn[overlap.First], _drawn[overlap.Second], overlap.AreaHa));

    public static ParcelSet Read(Bundle bundle, FileEntry entry, DeclaredIds ids, IReadOnlyList<Column> columns)
    {
        Table table = TableReader.Read(bundle, entry, columns, wantsPolygons: true);
        var features = RowGeometry.Of(table)
            ?? throw new BundleException(
                table.File,
                null,
                $"It has no geometry. Give a vector file, or a column of WKT. {entry.HowToSet("columns", "{ \"geometry\": \"your header\" }")}"
            );
        Crs crs = RowGeometry.CrsOf(table, entry, features);
        var frame = LongitudeFrame.Around(features.Known(feature => Outline.Longitude(feature, crs)));
        var parcels = new Parcel[features.Count];
        Metrics.Cores.For(parcels.Length, row =>
            parcels[row] = new Parcel(table, row, Outline.Of(features[row], crs, frame), ids)
        );
        var first = parcels.Select(parcel => parcel.Shape?.Coordinate).FirstOrDefault(vertex => vertex is not null);
        table.Reading = table.Reading with
        {
            Crs = RowGeometry.Describe(crs, first is null ? null : new GeoPoint(first.X, first.Y)),
        };
        for (int row = 0; row < parcels.Length; row++)
        {
            if (!(parcels[row].CreditingEnd < parcels[row].CreditingStart))
                continue;
            table.Reject(row, "crediting_end is before crediting_start");
            table.Dates("crediting_start")![row] = table.Dates("crediting_end")![row] = null;
        }

        return new ParcelSet(table, parcels, frame);
    }

    /// <summary>In the file's order. A boundary counts as inside.</summary>
    public Parcel[] Holding(GeoPoint place)
    {
        List<int> holders = _found ??= [];
        _polygons.Holding(place, holders);
        return holders is [var only] ? _alone[only]
            : holders is [] ? []
            : [.. holders.Select(index => _drawn[index])];
    }

    /// <summary>From a place that no parcel holds to the nearest that passes the test. Null where none is close by.</summary>
    public double? DistanceOutsideM(GeoPoint place, Func<Parcel, bool> test)
    {
        // About 100 m, and more than any receiver's error.
        const double closeDegrees = 0.001;
        var point = new Point(place.Longitude, place.Latitude);
        var reach = new Envelope(point.Coordinate);
        reach.ExpandBy(closeDegrees);
        return _drawn
            .Where(parcel => parcel.Shape!.EnvelopeInternal.Intersects(reach) && test(parcel))
            .Select(parcel => DistanceOp.NearestPoints(parcel.Shape, point)[0])
            .Min(nearest => (double?)Geodesic.DistanceM(place, new GeoPoint(nearest.X, nearest.Y)));
    }

    public double AreaHa(Parcel parcel) => _indexes.TryGetValue(parcel, out int index) ? _polygons.AreasHa[index] : 0;

    /// <summary>With overlaps counted once.</summary>
    public double AreaHa(IEnumerable<Parcel> parcels) =>
        _polygons.UnionAreaHa(parcels.Where(_indexes.ContainsKey).Select(parcel => _indexes[parcel]));
}
