using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Formats.Rasters;

/// <summary>The GeoTIFF keys that place an image on the earth (OGC 19-008r4).</summary>
internal sealed class GeoKeys
{
    private const int PixelScaleTag = 33550,
        TiePointsTag = 33922,
        TransformTag = 34264,
        KeysTag = 34735,
        DoublesTag = 34736,
        TextTag = 34737;
    private const int ModelType = 1024,
        RasterType = 1025,
        GeographicCrs = 2048,
        GeodeticDatum = 2050,
        PrimeMeridian = 2061,
        AngularUnits = 2054,
        SemiMajor = 2057,
        SemiMinor = 2058;
    private const int InverseFlattening = 2059,
        ToWgs84 = 2062,
        ProjectedCrs = 3072,
        Projection = 3074,
        Method = 3075,
        LinearUnits = 3076,
        LinearUnitSize = 3077;
    private const int UserDefined = 32767;

    private readonly TiffDirectory _tags;
    private readonly Dictionary<int, double[]> _keys = [];

    public GeoKeys(TiffDirectory tags)
    {
        _tags = tags;
        double[] doubles = tags.Numbers(DoublesTag);
        foreach (
            double[] key in tags.Numbers(KeysTag).Chunk(4).Skip(1).Where(key => key is [_, 0 or DoublesTag, >= 1, >= 0])
        )
            _keys[(int)key[0]] = key[1] == 0 ? [key[3]] : [.. doubles.Skip((int)key[3]).Take((int)key[2])];
    }

    /// <summary>From column and row to x and y, or null where the file does not say.</summary>
    public AffineTransformation? Transformation()
    {
        AffineTransformation? given = (
            _tags.Numbers(TransformTag),
            _tags.Numbers(PixelScaleTag),
            _tags.Numbers(TiePointsTag)
        ) switch
        {
            ({ Length: 16 } m, _, _) => new AffineTransformation(m[0], m[1], m[3], m[4], m[5], m[7]),
            (_, [var dx, var dy, ..], [var column, var row, _, var x, var y, _]) => new AffineTransformation(
                dx,
                0,
                x - column * dx,
                0,
                -dy,
                y + row * dy
            ),
            _ => null,
        };

        // "Pixel is point" ties the pixels' centres, not their corners.
        return this[RasterType] == 2
            ? given?.ComposeBefore(AffineTransformation.TranslationInstance(-0.5, -0.5))
            : given;
    }

    /// <summary>Null where the file states none.</summary>
    /// <exception cref="FormatException">We cannot convert it correctly.</exception>
    public Crs? Crs()
    {
        const string EsriPrefix = "ESRI PE String = ";
        if (Code(ProjectedCrs) is { } code)
        {
            // The code wins over a projection that is spelt out beside it, as in GDAL.
            Crs known = EpsgTable.Find(code);
            return Unit() is not { } unit || Math.Abs(unit / known.Unit - 1) < 1e-9
                ? known
                : throw new FormatException(
                    $"It says that it is in {known.Name}, but in another unit of length. Assign its true system (gdal_edit -a_srs EPSG:…)."
                );
        }

        if (_tags.Text(TextTag) is { } text && text.IndexOf(EsriPrefix, StringComparison.Ordinal) is >= 0 and var at)
            return CrsReader.Parse(text[(at + EsriPrefix.Length)..].Split('|')[0]);
        if (this[ModelType] == 1 || this[Method] is not null || this[Projection] is not null)
            return OwnProjection();
        return Code(GeographicCrs) is { } geographic ? EpsgTable.Find(geographic)
            : this[ModelType] == 2 ? new Crs("the map's own geographic system", OwnDatum(), 1)
            : null;
    }

    private double? this[int key] => _keys.GetValueOrDefault(key) is [var first, ..] ? first : null;

    private int? Code(int key) => this[key] is > 0 and < UserDefined and var code ? (int)code : null;

    private double? Unit() =>
        this[LinearUnits] switch
        {
            null => null,
            var code => EpsgTable.MetresIn((int)code)
                ?? this[LinearUnitSize]
                ?? throw Unconvertible($"Its unit of length, {code}, is not one that soccheck knows."),
        };

    private static UnconvertibleCrsException Unconvertible(string problem) =>
        new(problem, "the map's own system", null);

    private Datum OwnDatum()
    {
        Datum? coded =
            Code(GeographicCrs) is { } system ? EpsgTable.Find(system).Datum
            : Code(GeodeticDatum) is { } datum ? EpsgTable.DatumByCode(datum)
            : null;
        if (Code(GeographicCrs) is null && this[AngularUnits] is not (null or 9102 or 9122))
            throw Unconvertible("Its angles are not in degrees.");
        if (this[SemiMajor] is not (> 0 and var major))
            return coded ?? throw Unconvertible("Its datum is not stated.");
        double? byAxes = this[SemiMinor] is { } minor ? (minor == major ? 0 : major / (major - minor)) : null;
        if (coded is not null && (this[InverseFlattening] ?? byAxes) is null)
            return coded;
        double inverseFlattening = this[InverseFlattening] ?? byAxes ?? 0;
        if (major is not (> 6.3e6 and < 6.5e6) || inverseFlattening is not (0 or > 150))
            throw new FormatException(
                "Its ellipsoid is not one of the earth. Assign its true system (gdal_edit -a_srs EPSG:…)."
            );
        var ellipsoid = new Ellipsoid(major, inverseFlattening);
        // Axes that are given beside a code win, as in GDAL.
        if (Code(GeographicCrs) is not null && coded is not null && IsSame(coded.Ellipsoid, ellipsoid))
            return coded;
        return EpsgTable.ResolveDatum(
            "the map's own",
            Code(GeodeticDatum),
            ellipsoid,
            this[PrimeMeridian] ?? 0,
            _keys.GetValueOrDefault(ToWgs84)
        );
    }

    private static bool IsSame(Ellipsoid one, Ellipsoid other) =>
        Math.Abs(one.SemiMajorM - other.SemiMajorM) < 0.5 && Math.Abs(one.Flattening - other.Flattening) < 1e-7;

    private Crs OwnProjection()
    {
        double unit = Unit() ?? 1;
        if (Code(Projection) is { } utm and ((> 16000 and <= 16060) or (> 16100 and <= 16160)))
            return new Crs(
                $"the map's own UTM zone {utm % 100}",
                OwnDatum(),
                unit,
                new ProjectionParameters(
                    "tmerc",
                    0,
                    6 * (utm % 100) - 183,
                    0.9996,
                    0,
                    0,
                    500_000,
                    utm > 16100 ? 1e7 : 0
                )
            );
        if (this[Method] is null && Code(Projection) is { } unknown)
            throw Unconvertible($"It names its projection only by the code {unknown}, which soccheck cannot look up.");
        string method = this[Method] switch
        {
            1 => "tmerc",
            7 => "merc",
            8 => "lcc2",
            9 => "lcc1",
            10 => "laea",
            11 => "aea",
            16 => "sterea",
            27 => "tmerc-south",
            28 => "cea",
            3 => "omerc",
            9815 => "omerc-centre",
            14 or 15 => "Stereographic",
            24 => "sinu",
            var other => $"GeoTIFF method {other}",
        };

        // Each parameter has a key for a natural origin, a false origin and a centre, and writers use any of them.
        double First(params int[] keys) =>
            keys.Select(key => this[key]).FirstOrDefault(value => value is not null) ?? 0;
        var parameters = new ProjectionParameters(
            method,
            First(3081, 3085, 3089),
            First(3080, 3084, 3088),
            this[3092] ?? this[3093] ?? 1,
            First(3078),
            First(3079),
            unit * First(3082, 3086, 3090),
            unit * First(3083, 3087, 3091)
        )
        {
            Azimuth = First(3094),
            GridAngle = First(3096, 3094),
        };
        return new Crs("the map's own projection", OwnDatum(), unit, parameters);
    }
}
