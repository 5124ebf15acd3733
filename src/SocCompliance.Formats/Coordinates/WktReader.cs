using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Coordinates;

/// <summary>Reads a CRS from well-known text: the first version as OGC and ESRI write it, and the second.</summary>
internal static class WktReader
{
    private static readonly Dictionary<string, string> Methods = Spellings(
        ("tmerc", "Transverse Mercator|Gauss Kruger"),
        ("tmerc-south", "Transverse Mercator South Orientated"),
        ("aea", "Albers|Albers Conic Equal Area|Albers Equal Area"),
        ("lcc1", "Lambert Conformal Conic 1SP|Lambert Conic Conformal 1SP"),
        ("lcc2", "Lambert Conformal Conic|Lambert Conformal Conic 2SP|Lambert Conic Conformal 2SP"),
        ("laea", "Lambert Azimuthal Equal Area"),
        ("sterea", "Oblique Stereographic|Double Stereographic"),
        ("merc", "Mercator|Mercator 1SP|Mercator 2SP|Mercator variant A|Mercator variant B"),
        ("webmerc", "Mercator Auxiliary Sphere|Popular Visualisation Pseudo Mercator"),
        ("cea", "Cylindrical Equal Area|Lambert Cylindrical Equal Area|Behrmann")
    );

    private static readonly Dictionary<string, string> Parameters = Spellings(
        ("latitude", "latitude of origin|latitude of center|latitude of natural origin|latitude of false origin"),
        (
            "longitude",
            "central meridian|longitude of center|longitude of origin|longitude of natural origin|longitude of false origin"
        ),
        ("scale", "scale factor|scale factor at natural origin"),
        ("first", "standard parallel 1|latitude of 1st standard parallel"),
        ("second", "standard parallel 2|latitude of 2nd standard parallel"),
        ("east", "false easting|easting at false origin"),
        ("north", "false northing|northing at false origin")
    );

    /// <exception cref="FormatException">It is malformed, or we cannot convert it correctly.</exception>
    public static Crs Read(string text) => Read(WktNode.Parse(text), null);

    private static Crs Read(WktNode node, double[]? boundShift) =>
        node.Keyword switch
        {
            "COMPD_CS" or "COMPOUNDCRS" or "SOURCECRS" when node.Children is [var horizontal, ..] => Read(
                horizontal,
                boundShift
            ),
            "BOUNDCRS" when node.Child("SOURCECRS") is { } source => Read(source, ShiftOf(node)),
            "GEOGCS"
            or "GEOGCRS"
            or "GEODCRS"
            or "GEOGRAPHICCRS"
                when node.Child("CS")?.Name is null or "ellipsoidal" && node.Child("DERIVINGCONVERSION") is null =>
                new Crs(NameOf(node), DatumOf(node, boundShift), Degrees(UnitOf(node))),
            "PROJCS" or "PROJCRS" or "PROJECTEDCRS" => Projected(node, boundShift),
            _ => throw new FormatException(
                $"'{node.Name}' is not a geographic or projected coordinate system. Name the true one under \"crs\", or export the file in WGS 84."
            ),
        };

    private static Dictionary<string, string> Spellings(params (string Ours, string Theirs)[] names) =>
        names
            .SelectMany(entry => entry.Theirs.Split('|').Select(spelling => (Names.Key(spelling), entry.Ours)))
            .ToDictionary();

    private static string NameOf(WktNode node) => node.EpsgCode is { } code ? $"EPSG:{code} ({node.Name})" : node.Name;

    private static double UnitOf(WktNode node) =>
        (node.Unit ?? node.Child("AXIS")?.Unit) is > 0 and var unit ? unit : throw WktNode.Malformed();

    /// <summary>A degree is given in radians to 15 digits or so, and must come out as exactly 1.</summary>
    private static double Degrees(double radians) => Math.Round(double.RadiansToDegrees(radians), 9);

    /// <summary>WKT 2's counterpart of TOWGS84. Null for a grid, which leaves the datum to be looked up.</summary>
    private static double[]? ShiftOf(WktNode bound)
    {
        WktNode? operation = bound.Child("ABRIDGEDTRANSFORMATION");
        double[] p =
        [
            .. operation?.Children.Where(child => child.Keyword == "PARAMETER").Select(child => child.Number(1)) ?? [],
        ];
        int turn =
            operation?.Child("METHOD")?.Name.Contains("Coordinate Frame", StringComparison.OrdinalIgnoreCase) == true
                ? -1
                : 1;
        return p.Length == 7 ? [p[0], p[1], p[2], turn * p[3], turn * p[4], turn * p[5], (p[6] - 1) * 1e6]
            : p.Length == 3 ? p
            : null;
    }

    private static Datum DatumOf(WktNode geographic, double[]? boundShift)
    {
        WktNode datum = geographic.Child("DATUM", "ENSEMBLE", "GEODETICDATUM") ?? throw WktNode.Malformed(),
            shape = datum.Child("SPHEROID", "ELLIPSOID") ?? throw WktNode.Malformed();
        double radius = shape.Number(1) * (shape.Unit ?? 1),
            inverseFlattening = shape.Number(2);
        if (radius is not (> 6.3e6 and < 6.5e6) || inverseFlattening is not (0 or > 150))
            throw new FormatException($"'{shape.Name}' is not an ellipsoid of the earth. Export the file in WGS 84.");

        // The first version gives the prime meridian in degrees, whatever the system's own unit.
        double meridian = geographic.Child("PRIMEM") is { } prime
            ? prime.Number(1) * (prime.Unit is { } unit ? Degrees(unit) : 1)
            : 0;
        double[]? shift = datum.Child("TOWGS84") is { } own
            ? [.. own.Values.Select((_, i) => own.Number(i))]
            : boundShift;
        return EpsgTable.ResolveDatum(
            datum.Name,
            datum.EpsgCode,
            new Ellipsoid(radius, inverseFlattening),
            meridian,
            shift
        );
    }

    private static Crs Projected(WktNode node, double[]? boundShift)
    {
        WktNode geographic = node.Child("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS") ?? throw WktNode.Malformed(),
            conversion = node.Child("CONVERSION") ?? node;
        string methodName = conversion.Child("PROJECTION", "METHOD")?.Name ?? throw WktNode.Malformed(),
            method = Methods.GetValueOrDefault(Names.Key(methodName), $"?{methodName}");

        // The first version has no Web Mercator: it calls it Mercator, and says elsewhere that the earth is taken as a sphere.
        if (
            method == "merc"
            && (
                node.EpsgCode is 3857 or 3785
                || node.Child("EXTENSION")
                    ?.Values.Exists(value => value.Contains("+b=6378137", StringComparison.Ordinal)) == true
                || Names.Key(node.Name) is var key
                    && (
                        key.Contains("pseudomercator", StringComparison.Ordinal)
                        || key.Contains("webmercator", StringComparison.Ordinal)
                    )
            )
        )
        {
            return EpsgTable.Find(3857);
        }

        double unit = UnitOf(node);
        var given = new Dictionary<string, double>();
        foreach (WktNode parameter in conversion.Children.Where(child => child.Keyword == "PARAMETER"))
        {
            if (Parameters.TryGetValue(Names.Key(parameter.Name), out string? ours))
                given[ours] =
                    parameter.Number(1)
                    * ours switch
                    {
                        "scale" => 1,
                        "east" or "north" => parameter.Unit ?? unit,
                        _ => Degrees(parameter.Unit ?? geographic.Unit ?? double.DegreesToRadians(1)),
                    };
            else if (parameter.Number(1) != 0 && method[0] != '?')
                method = $"?{methodName} with {parameter.Name}";
        }

        double latitude = given.GetValueOrDefault("latitude"),
            first = given.GetValueOrDefault(
                "first",
                method == "lcc2" ? latitude
                    : methodName == "Behrmann" ? 30
                    : 0
            );
        bool isTurned = node.Children.Exists(child =>
            child.Keyword == "AXIS" && child.Values.ElementAtOrDefault(1)?.ToUpperInvariant() is "WEST" or "SOUTH"
        );
        if (isTurned && method != "tmerc-south" && Math.Abs(latitude) != 90)
            method = $"?{methodName.TrimStart('?')} with axes to the west or south";
        return new Crs(
            NameOf(node),
            DatumOf(geographic, boundShift),
            unit,
            new ProjectionParameters(
                method,
                latitude,
                given.GetValueOrDefault("longitude"),
                given.GetValueOrDefault("scale", 1),
                first,
                given.GetValueOrDefault("second", first),
                given.GetValueOrDefault("east"),
                given.GetValueOrDefault("north")
            )
        );
    }
}
