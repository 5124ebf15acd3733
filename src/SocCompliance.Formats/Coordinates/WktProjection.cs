using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Coordinates;

/// <summary>The projection of a projected system's well-known text, under the names that OGC, ESRI and EPSG give its parts.</summary>
internal sealed class WktProjection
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
        ("cea", "Cylindrical Equal Area|Lambert Cylindrical Equal Area|Behrmann"),
        (
            "omerc",
            "Hotine Oblique Mercator|Hotine Oblique Mercator variant A|Hotine Oblique Mercator Azimuth Natural Origin|Rectified Skew Orthomorphic Natural Origin"
        ),
        (
            "omerc-centre",
            "Hotine Oblique Mercator Azimuth Center|Hotine Oblique Mercator variant B|Oblique Mercator|Rectified Skew Orthomorphic Center"
        ),
        ("krovak", "Krovak|Krovak North Orientated"),
        ("sinu", "Sinusoidal"),
        ("moll", "Mollweide"),
        ("igh", "Interrupted Goode Homolosine|Goode Homolosine")
    );

    private static readonly Dictionary<string, string> ParameterNames = Spellings(
        (
            "latitude",
            "latitude of origin|latitude of center|latitude of natural origin|latitude of false origin|latitude of projection centre"
        ),
        (
            "longitude",
            "central meridian|longitude of center|longitude of origin|longitude of natural origin|longitude of false origin|longitude of projection centre"
        ),
        (
            "scale",
            "scale factor|scale factor at natural origin|scale factor on initial line|scale factor at projection centre|scale factor on pseudo standard parallel"
        ),
        (
            "first",
            "standard parallel 1|latitude of 1st standard parallel|pseudo standard parallel 1|latitude of pseudo standard parallel"
        ),
        ("second", "standard parallel 2|latitude of 2nd standard parallel"),
        ("east", "false easting|easting at false origin|easting at projection centre"),
        ("north", "false northing|northing at false origin|northing at projection centre"),
        ("azimuth", "azimuth|azimuth of initial line|azimuth at projection centre|co-latitude of cone axis"),
        ("grid", "rectified grid angle|angle from rectified to skew grid|XY plane rotation"),
        ("xScale", "X scale"),
        ("yScale", "Y scale"),
        ("option", "option")
    );

    private readonly WktNode _node;
    private readonly string _name;
    private readonly string? _method;
    private readonly Dictionary<string, double> _given = [];
    private readonly string? _unknownParameter;

    /// <param name="node">The projected system.</param>
    /// <param name="metres">In its unit of length.</param>
    /// <param name="radians">In its unit of angle, where it states one.</param>
    public WktProjection(WktNode node, double metres, double? radians)
    {
        WktNode conversion = node.Child("CONVERSION") ?? node;
        (_node, _name) = (node, conversion.Child("PROJECTION", "METHOD")?.Name ?? throw WktNode.Malformed());
        _method = Methods.GetValueOrDefault(Names.Key(_name));
        foreach (WktNode parameter in conversion.Children.Where(child => child.Keyword == "PARAMETER"))
        {
            if (ParameterNames.TryGetValue(Names.Key(parameter.Name), out string? ours))
                _given[ours] = parameter.Number(1) * Factor(ours, parameter.Unit);
            else if (parameter.Number(1) != 0)
                _unknownParameter ??= parameter.Name;
        }

        double Factor(string name, double? own) =>
            name switch
            {
                "scale" or "xScale" or "yScale" or "option" => 1,
                "east" or "north" => own ?? metres,
                _ => WktReader.Degrees(own ?? radians ?? double.DegreesToRadians(1)),
            };
    }

    /// <summary>The first version calls it Mercator, and says elsewhere that the earth is taken as a sphere.</summary>
    public bool IsWebMercator
    {
        get
        {
            string name = Names.Key(_node.Name);
            var extension = _node.Child("EXTENSION")?.Values ?? [];
            return _method == "merc"
                && (
                    _node.EpsgCode is 3857 or 3785
                    || extension.Exists(value => value.Contains("+b=6378137", StringComparison.Ordinal))
                    || name.Contains("pseudomercator", StringComparison.Ordinal)
                    || name.Contains("webmercator", StringComparison.Ordinal)
                );
        }
    }

    private double Latitude => _given.GetValueOrDefault("latitude");

    /// <summary>A form that we have not proved keeps its name behind a question mark, for the refusal to show.</summary>
    public ProjectionParameters Parameters()
    {
        double usualParallel =
            _method == "lcc2" ? Latitude
            : _name == "Behrmann" ? 30
            : 0;
        double first = _given.GetValueOrDefault("first", usualParallel);
        double azimuth = _given.GetValueOrDefault("azimuth");
        string method =
            _method is null ? $"?{_name}"
            : UnprovedForm() is { } form ? $"?{_name} {form}"
            : _method;
        return new ProjectionParameters(
            method,
            Latitude,
            _given.GetValueOrDefault("longitude"),
            _given.GetValueOrDefault("scale", 1),
            first,
            _given.GetValueOrDefault("second", first),
            _given.GetValueOrDefault("east"),
            _given.GetValueOrDefault("north")
        )
        {
            Azimuth = azimuth,
            GridAngle = _given.GetValueOrDefault("grid", azimuth),
        };
    }

    private static Dictionary<string, string> Spellings(params (string Ours, string Theirs)[] names) =>
        names
            .SelectMany(entry => entry.Theirs.Split('|').Select(spelling => (Names.Key(spelling), entry.Ours)))
            .ToDictionary();

    private string? UnprovedForm()
    {
        const string Turned = "with turned or mirrored axes";
        var turn = (
            _given.GetValueOrDefault("xScale", 1),
            _given.GetValueOrDefault("yScale", 1),
            _given.GetValueOrDefault("grid")
        );
        if (_unknownParameter is not null)
            return $"with {_unknownParameter}";
        if (HasAxis("WEST", "SOUTH") && _method != "tmerc-south" && Math.Abs(Latitude) != 90)
            return "with axes to the west or south";
        return _method switch
        {
            // Krovak's own axes run south and west. ESRI mirrors and turns them, and the others name them.
            "krovak" => turn == (-1, 1, 90) || (turn == (1, 1, 0) && HasAxis("EAST"))
                ? null
                : "with axes to the west or south",
            "omerc" or "omerc-centre" => turn is (1, 1, _) ? null : Turned,
            // ESRI's option 1 cuts the oceans, and leaves the land whole.
            "igh"
                when !_name.StartsWith("Interrupted", StringComparison.OrdinalIgnoreCase)
                    && _given.GetValueOrDefault("option") != 1 => "with other lobes than the land's",
            _ => turn == (1, 1, 0) && _given.GetValueOrDefault("azimuth") == 0 ? null : Turned,
        };
    }

    private bool HasAxis(params string[] directions) =>
        _node.Children.Exists(child =>
            child.Keyword == "AXIS"
            && directions.Contains(child.Values.ElementAtOrDefault(1), StringComparer.OrdinalIgnoreCase)
        );
}
