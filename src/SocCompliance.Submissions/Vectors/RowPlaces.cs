using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Coordinates;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Vectors;

/// <summary>Coordinates as a row gives them. The place is null where they are impossible in their CRS.</summary>
internal sealed record GivenPlace(double X, double Y, Crs Crs)
{
    public GeoPoint? Place { get; } = Locate(X, Y, Crs);

    /// <summary>Where the point would be with its axes swapped.</summary>
    public GeoPoint? Swapped => Locate(Y, X, Crs);

    private static GeoPoint? Locate(double x, double y, Crs crs) =>
        crs == Crs.Wgs84 ? (Math.Abs(x) <= 180 && Math.Abs(y) <= 90 ? new GeoPoint(x, y) : null) : crs.ToWgs84(x, y);
}

/// <summary>Places each row of a table: by its geometry, else by longitude and latitude, else by x and y.</summary>
internal static class RowPlaces
{
    public static GivenPlace?[] Of(Table table, FileEntry entry)
    {
        double[]? longitudes = table.Numbers("longitude"), latitudes = table.Numbers("latitude"), xs = table.Numbers("x"), ys = table.Numbers("y");
        var features = RowGeometry.Of(table);
        Crs? ofFeatures = features is null ? null : RowGeometry.CrsOf(table, entry, features);
        Crs ofDegrees = table.Crs is { IsGeographic: true } geographic ? geographic : Crs.Wgs84;
        var places = new GivenPlace?[table.Count];
        for (int row = 0; row < places.Length; row++)
        {
            if (features?[row].Geometry is { IsEmpty: false } geometry)
                places[row] = geometry.Centroid is { IsEmpty: false } centre ? new GivenPlace(centre.X, centre.Y, ofFeatures!) : null;
            else if (longitudes.At(row) is { } longitude && latitudes.At(row) is { } latitude)
                places[row] = new GivenPlace(longitude, latitude, ofDegrees);
            else if (xs.At(row) is { } x && ys.At(row) is { } y)
                places[row] = new GivenPlace(x, y, table.Crs ?? throw new BundleException(table.File, table.Place(row), $"x and y are given with no coordinate system. {entry.HowToSet("crs", "\"EPSG:32631\"")}"));
        }

        var used = new[] { ofFeatures, ofDegrees, table.Crs }.Distinct().Select(crs => Array.Find(places, place => place is not null && place.Crs == crs)).OfType<GivenPlace>()
            .Select(place => RowGeometry.Describe(place.Crs, place.Place)).ToList();
        table.Reading = table.Reading with { Crs = used.Count == 0 ? null : string.Join("; ", used) };
        return places;
    }
}
