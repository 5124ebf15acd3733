using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Coordinates;

/// <summary>Reads a CRS from well-known text: the first version as OGC and ESRI write it, and the second.</summary>
internal static class WktReader
{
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

    private static string NameOf(WktNode node) => node.EpsgCode is { } code ? $"EPSG:{code} ({node.Name})" : node.Name;

    private static double UnitOf(WktNode node) =>
        (node.Unit ?? node.Child("AXIS")?.Unit) is > 0 and var unit ? unit : throw WktNode.Malformed();

    /// <summary>A degree is given in radians to 15 digits or so, and must come out as exactly 1.</summary>
    public static double Degrees(double radians) => Math.Round(double.RadiansToDegrees(radians), 9);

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
        WktNode geographic = node.Child("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS") ?? throw WktNode.Malformed();
        var projection = new WktProjection(node, UnitOf(node), geographic.Unit);
        return projection.IsWebMercator
            ? EpsgTable.Find(3857)
            : new Crs(NameOf(node), DatumOf(geographic, boundShift), UnitOf(node), projection.Parameters());
    }
}
