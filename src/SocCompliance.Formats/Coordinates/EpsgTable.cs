using System.Globalization;
using System.Text;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Coordinates;

/// <summary>Looks coordinate systems up in <c>epsg.tsv</c>, whose columns <c>tools/make-epsg-table.py</c> describes.</summary>
internal static class EpsgTable
{
    private const double UnknownAccuracy = 999;

    private static readonly Lazy<byte[]> Table = new(() =>
    {
        using Stream stream = typeof(EpsgTable).Assembly.GetManifestResourceStream("epsg.tsv")!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    });

    /// <exception cref="FormatException">The code is unknown, or we cannot convert it correctly.</exception>
    public static Crs Find(int code)
    {
        if (code == 4326)
            return Crs.Wgs84;
        if (Line('P', code) is [_, var name, var geographic, var method, var unit, var parameters, var area])
        {
            double[] p = Numbers(parameters),
                bounds = Numbers(area);
            Datum datum =
                int.TryParse(geographic, out int baseCode) && Line('G', baseCode) is { } line
                    ? ReadDatum(line)
                    : new Datum(name, Ellipsoid.Wgs84, 0, []);
            return new Crs(
                $"EPSG:{code} ({name})",
                datum,
                Number(unit),
                new ProjectionParameters(method, p[0], p[1], p[2], p[3], p[4], p[5], p[6])
                {
                    Azimuth = p.ElementAtOrDefault(7),
                    GridAngle = p.ElementAtOrDefault(8),
                }
            )
            {
                AreaOfUse = new Region(bounds[0], bounds[1], bounds[2], bounds[3]),
            };
        }

        if (Line('G', code) is { } own)
            return new Crs($"EPSG:{code} ({own[1]})", ReadDatum(own), Number(own[5]));
        return Line('A', code) is [_, var horizontal]
            ? Find((int)Number(horizontal))
            : throw new FormatException(
                $"EPSG:{code} is not a coordinate system that soccheck knows. Check the code, or give the system as WKT."
            );
    }

    /// <summary>Null for a code that is no unit of length.</summary>
    public static double? MetresIn(int unitCode) => Line('U', unitCode) is [_, var metres] ? Number(metres) : null;

    public static Datum? DatumByCode(int code) =>
        GeographicLines().Where(line => line[6] == $"{code}").Select(ReadDatum).FirstOrDefault();

    /// <summary>
    /// The datum that a file describes. A shift of its own is used as given; otherwise it is looked up by code or name.
    /// One that is not found has no shift, and is refused, unless it is on WGS 84's ellipsoid.
    /// </summary>
    public static Datum ResolveDatum(
        string name,
        int? code,
        Ellipsoid ellipsoid,
        double primeMeridian,
        double[]? toWgs84
    )
    {
        if (toWgs84 is { Length: 3 or 7 } && toWgs84.Concat(new double[4]).ToArray() is var s)
            return new Datum(
                name,
                ellipsoid,
                primeMeridian,
                [new DatumShift(Region.World, null, new Helmert(s[0], s[1], s[2], s[3], s[4], s[5], s[6]))]
            );
        string key = DatumKey(name);
        Datum? known =
            key == "wgs1984"
                ? Datum.Wgs84
                : GeographicLines()
                    .Where(line =>
                        line[6] == $"{code}" || line[7].Split('|').Append(line[1]).Any(alias => DatumKey(alias) == key)
                    )
                    .Select(ReadDatum)
                    // A withdrawn code may share its name with the one in use, which has the shifts.
                    .OrderBy(datum => datum.Shifts.Count == 0)
                    .FirstOrDefault();
        return new Datum(
            name,
            ellipsoid,
            primeMeridian,
            known is not null && Math.Abs(known.Ellipsoid.SemiMajorM - ellipsoid.SemiMajorM) < 1 ? known.Shifts
                // Global grids on a sphere, such as MODIS's, take WGS 84's degrees as they are.
                : ellipsoid.Flattening == 0 ? [new DatumShift(Region.World, null, Helmert.None)]
                : ShiftOfModernFrame(ellipsoid)
        );
    }

    /// <summary>ESRI puts "D_" before a datum's name, and PROJ puts "ensemble" after some.</summary>
    private static string DatumKey(string name) =>
        Names.Key(
            name.StartsWith("D_", StringComparison.Ordinal)
                ? name[2..]
                : name.Replace(" ensemble", "", StringComparison.Ordinal)
        );

    /// <summary>Modern frames on WGS 84's own ellipsoid, such as China's, lie within a metre or two of it and often have no published shift.</summary>
    private static DatumShift[] ShiftOfModernFrame(Ellipsoid ellipsoid) =>
        ellipsoid.SemiMajorM == Ellipsoid.Wgs84.SemiMajorM
        && Math.Abs(ellipsoid.Flattening - Ellipsoid.Wgs84.Flattening) < 1e-10
            ? [new DatumShift(Region.World, null, Helmert.None)]
            : [];

    private static IEnumerable<string[]> GeographicLines() =>
        Encoding
            .UTF8.GetString(Table.Value, 0, Table.Value.AsSpan().IndexOf("\nP"u8))
            .Split('\n')
            .Where(line => line[0] == 'G')
            .Select(line => line.Split('\t'));

    private static Datum ReadDatum(string[] line)
    {
        var ellipsoid = new Ellipsoid(Number(line[2]), Number(line[3]));
        List<DatumShift> shifts =
        [
            .. line[8]
                .Split('|', StringSplitOptions.RemoveEmptyEntries)
                .Select(Numbers)
                .Select(s => new DatumShift(
                    new Region(s[0], s[1], s[2], s[3]),
                    s[4] == UnknownAccuracy ? null : s[4],
                    new Helmert(s[5], s[6], s[7], s[8], s[9], s[10], s[11])
                )),
        ];
        return new Datum(
            line[7].Split('|')[0],
            ellipsoid,
            Number(line[4]),
            shifts.Count > 0 ? shifts : ShiftOfModernFrame(ellipsoid)
        );
    }

    private static string[]? Line(char kind, int code)
    {
        ReadOnlySpan<byte> table = Table.Value;
        if (table.IndexOf(Encoding.ASCII.GetBytes($"\n{kind}{code}\t")) is not (>= 0 and var start))
            return null;
        table = table[(start + 1)..];
        return Encoding.UTF8.GetString(table[..table.IndexOf((byte)'\n')]).Split('\t');
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double[] Numbers(string text) => Array.ConvertAll(text.Split(' '), Number);
}
