using System.Text.RegularExpressions;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Tables;

/// <summary>One of our columns, found in a file: where it stands, and what its values are multiplied by.</summary>
internal sealed record MatchedColumn(Column Column, int Position, string Header, string? Unit, double Factor)
{
    /// <summary>The positions of all its headers, where its label is made of several.</summary>
    public IReadOnlyList<int>? Parts { get; init; }

    /// <summary>Our words for the file's, where the entry gives any.</summary>
    public CellWords? Words { get; init; }
}

/// <summary>Finds our columns among a file's headers, and settles their units.</summary>
internal sealed partial class HeaderMatcher
{
    private readonly FileEntry _entry;
    private readonly IReadOnlyList<Column> _columns;
    private readonly Dictionary<string, string> _headers;
    private readonly Dictionary<string, string> _units;
    private readonly Dictionary<string, IReadOnlyList<string>> _compounds;
    private readonly Dictionary<string, IReadOnlyDictionary<string, string>> _words;
    private readonly HashSet<string> _taken;
    private readonly string[] _otherHeaders;
    private readonly Dictionary<string, string> _keys = [];

    /// <param name="entry">Names headers and units.</param>
    /// <param name="columns">Those to look for.</param>
    /// <param name="keyHeaders">The headers that joins are made on.</param>
    public HeaderMatcher(FileEntry entry, IReadOnlyList<Column> columns, IEnumerable<string>? keyHeaders = null)
    {
        (_entry, _columns) = (entry, columns);
        _compounds = ByOurName(entry.Compounds, "columns");
        _words = ByOurName(entry.Values, "values");
        _otherHeaders = [.. _compounds.Values.SelectMany(parts => parts), .. entry.Skip.Keys, .. keyHeaders ?? []];
        _headers = ByOurName(entry.Columns, "columns");
        _units = ByOurName(entry.Units, "units");
        _taken = [.. _headers.Values.Concat(entry.Ignored).Select(Key)];
    }

    /// <summary>Shows the user how an entry names a header.</summary>
    public string ExampleOfNaming =>
        $"{{ \"{(_columns.FirstOrDefault(column => column.IsMain) ?? _columns[0]).Name}\": \"your header\" }}";

    /// <summary>How well a row would do as the header. A header that the entry names counts for more than any of ours.</summary>
    public int Score(string[] cells, int letters) =>
        _columns.Sum(column =>
            Positions(column, cells, letters).Count == 0 ? 0
            : _headers.ContainsKey(column.Name) ? 100
            : 1
        )
        + 100 * _otherHeaders.Count(header => PositionsOf(header, cells).Count > 0);

    /// <summary>The position of a header that the entry names under a key such as <c>skip</c>, or null.</summary>
    public int? Find(string header, string[] headers, string file, string place) =>
        PositionsOf(header, headers) switch
        {
            [] => null,
            [var only] => only,
            var several => throw new BundleException(
                file,
                place,
                $"'{header}' stands in columns {string.Join(" and ", several.Select(i => i + 1))}. Rename one."
            ),
        };

    public int Require(string header, string key, string[] headers, string file, string place) =>
        Find(header, headers, file, place)
        ?? throw new BundleException(
            file,
            place,
            $"There is no column '{header}', which {_entry.Key}.{key} names."
                + Names.Suggest(header, [.. headers.Where(other => other != "")])
        );

    public List<MatchedColumn> Match(string[] headers, int letters, string file, string place)
    {
        var matched = new List<MatchedColumn>();
        foreach (Column column in _columns)
        {
            if (_compounds.TryGetValue(column.Name, out var parts))
            {
                matched.Add(Compound(column, parts, headers, file, place));
                continue;
            }

            List<int> positions = Positions(column, headers, letters);
            if (positions.Count == 0 && _headers.TryGetValue(column.Name, out string? wanted))
            {
                throw new BundleException(
                    file,
                    place,
                    $"There is no column '{wanted}', which {_entry.Key}.columns.{column.Name} names.{Names.Suggest(wanted, [.. headers.Where(header => header != "")])}"
                );
            }

            if (positions.Count > 1)
            {
                throw new BundleException(
                    file,
                    place,
                    $"{string.Join(" and ", positions.Select(i => $"column {i + 1} ('{headers[i]}')"))} could each be '{column.Name}'. Rename one, or name the right one under \"columns\" in {_entry.Key}."
                );
            }

            if (positions is [var position])
                matched.Add(WithUnit(column, position, headers[position], file, place));
        }

        return matched.ConvertAll(column =>
            _words.TryGetValue(column.Column.Name, out var words)
                ? column with
                {
                    Words = new CellWords(words),
                }
                : column
        );
    }

    /// <summary>A unit in a row of its own is held to the same terms as one in the header.</summary>
    public void RequireUnit(MatchedColumn matched, string unit, string file, string place) =>
        WithUnit(matched.Column, matched.Position, $"{matched.Column.Name} ({unit})", file, place);

    /// <summary>x and y are in their system's unit, which their headers may not contradict. Both kinds of foot pass as ft.</summary>
    public void RequireUnitOf(Coordinates.Crs crs, MatchedColumn matched, string file)
    {
        if (
            matched.Column.Name is "x" or "y"
            && UnitIn(matched.Header, Quantity.Metres) is { } unit
            && (crs.IsGeographic || Math.Abs(Quantity.Metres.Factor(unit)!.Value / crs.Unit - 1) > 1e-4)
        )
            throw new BundleException(
                file,
                null,
                $"The header '{matched.Header}' states another unit than that of {crs.Name}. Name the system that counts in {unit} under {_entry.Key}.crs, or correct the header."
            );
    }

    /// <summary>Every column asks for the key of every cell that might be a header, so each is worked out once.</summary>
    private string Key(string header) =>
        _keys.TryGetValue(header, out string? key)
            ? key
            : _keys[header] = Names.Key(
                header.Replace("%", "percent", StringComparison.Ordinal).Replace('²', '2').Replace('³', '3')
            );

    /// <summary>Whether a header seems to state a unit, known or not.</summary>
    public static bool HasUnit(string header) =>
        Slashed().IsMatch(header) || Bracketed().Matches(header).Any(match => Ratio().IsMatch(match.Groups[1].Value));

    /// <summary>The unit that a header states, in brackets, at its end or around a slash, if it is one of the column's quantity.</summary>
    public static string? UnitIn(string header, Quantity quantity) =>
        Bracketed()
            .Matches(header)
            .SelectMany(match => match.Groups[1].Value.Split(',', ';'))
            .Concat(
                Enumerable
                    .Range(1, Math.Max(0, header.Length - 1))
                    .Where(i => header[i - 1] is ' ' or '_' or ',' or '.' || header[i] == '%')
                    .Select(i => header[i..])
            )
            .Concat(Slashed().Matches(header).SelectMany(match => new[] { match.Value, match.Groups[1].Value }))
            .Select(unit => unit.Trim())
            .FirstOrDefault(unit => quantity.Factor(unit) is not null);

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\b(?:\w+ )?(\w+/(?:ha|ac|acre|k?g|[cd]?m[23²³]))(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Slashed();

    [GeneratedRegex(@"[(\[°º _](s|w|south|west)[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Hemisphere();

    /// <summary>What can only be a unit, though not one that we know for the column.</summary>
    [GeneratedRegex(@"/|CO[2₂]|\bper\b|[a-z]\^?[-−⁻][123¹²³](?!\w)|^\s*[%‰]\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Ratio();

    private MatchedColumn Compound(
        Column column,
        IReadOnlyList<string> parts,
        string[] headers,
        string file,
        string place
    )
    {
        string key = $"columns.{column.Name}";
        if (column.Type is not (ColumnType.Label or ColumnType.Text) || column.Quantity is not null)
            throw new BundleException(
                Bundle.DeclarationFile,
                $"{_entry.Key}.{key}",
                "Only a label, such as id, can be made of several headers. Name one."
            );
        int[] positions = [.. parts.Select(part => Require(part, key, headers, file, place))];
        return new MatchedColumn(column, positions[0], string.Join('/', parts), null, 1) { Parts = positions };
    }

    private List<int> PositionsOf(string header, string[] headers)
    {
        var named = Enumerable.Range(0, headers.Length).Where(i => headers[i] != "").ToList();
        List<int> exact = named.FindAll(i => headers[i] == header);
        return exact.Count > 0 ? exact : named.FindAll(i => Key(headers[i]) == Key(header));
    }

    private List<int> Positions(Column column, string[] headers, int letters)
    {
        bool isNamed = _headers.TryGetValue(column.Name, out string? named);
        string wanted = named ?? column.Name,
            key = Key(wanted),
            cutKey = wanted.Length > letters ? Key(wanted[..letters]) : key;
        string[] cutKeys = [cutKey];

        // Where two names are alike once cut, GDAL and ArcGIS end the second in a number: crediting_ and creditin_1.
        if (
            !isNamed
            && cutKey != key
            && _columns
                .TakeWhile(earlier => earlier != column)
                .Any(earlier => earlier.Name.StartsWith(wanted[..letters], StringComparison.Ordinal))
        )
            cutKeys = [Key(wanted[..(letters - 2)] + "1"), Key(wanted[..(letters - 1)] + "1")];

        // A header that the entry ignores, or gives to one column, is not also another's by its name.
        var free = Enumerable
            .Range(0, headers.Length)
            .Where(i => headers[i] != "" && (isNamed || !_taken.Contains(Key(headers[i]))))
            .ToList();
        List<int> found = isNamed ? free.FindAll(i => headers[i] == wanted) : [];
        if (found.Count == 0)
            found = free.FindAll(i => Key(headers[i]) is var own && (own == key || cutKeys.Contains(own)));
        if (found.Count == 0 && !isNamed)
            found = free.FindAll(i => IsOursWithAUnit(column, headers[i]));
        return found;
    }

    private bool IsOursWithAUnit(Column column, string header) =>
        (header.AsSpan().ContainsAny('(', '[') && Key(Bracketed().Replace(header, "")) == Key(column.Name))
        || (column.Name == "geometry" && Key(header) is "wkt" or "geom" or "wktgeom")
        || (
            column.Quantity is not null
            && header.StartsWith(column.Name, StringComparison.OrdinalIgnoreCase)
            && column.Quantity.Factor(header[column.Name.Length..].Trim(' ', '_', ',')) is not null
        );

    private MatchedColumn WithUnit(Column column, int position, string header, string file, string place)
    {
        string? declared = _units.GetValueOrDefault(column.Name),
            key = $"{_entry.Key}.units.{column.Name}";
        if (
            declared is null
            && column.Type is ColumnType.Longitude or ColumnType.Latitude
            && Hemisphere().Match(header) is { Success: true } side
        )
            return new MatchedColumn(
                column,
                position,
                header,
                $"degrees {char.ToUpperInvariant(side.Groups[1].Value[0])}",
                -1
            );
        if (column.Quantity is not { } quantity)
            return declared is null
                ? new MatchedColumn(column, position, header, null, 1)
                : throw new BundleException(
                    Bundle.DeclarationFile,
                    key,
                    "This column has no unit to convert. Take the entry out."
                );

        string unit = declared ?? quantity.Unit;
        double factor = declared is null
            ? 1
            : quantity.Factor(declared)
                ?? throw new BundleException(
                    Bundle.DeclarationFile,
                    key,
                    $"'{unit}' is not a unit of this column. Use one of: {string.Join(", ", quantity.KnownUnits)}."
                );
        if (Key(header) == Key(column.Name) && !header.AsSpan().ContainsAny('(', '[', '%'))
            return new MatchedColumn(column, position, header, unit, factor);

        string? stated = UnitIn(header, quantity);
        bool contradicts = stated is null
            ? declared is null && HasUnit(header)
            : Math.Abs(quantity.Factor(stated)!.Value / factor - 1) > 1e-9;
        return contradicts
            ? throw new BundleException(
                file,
                place,
                $"The header '{header}' states another unit than {unit}, in which '{column.Name}' would be read. {_entry.HowToSet("units", $"{{ \"{column.Name}\": \"{stated ?? unit}\" }}")}"
            )
            : new MatchedColumn(column, position, header, unit, factor);
    }

    /// <summary>A setting of the entry, under our own spelling of each column's name.</summary>
    public Dictionary<string, T> ByOurName<T>(IReadOnlyDictionary<string, T> settings, string key)
    {
        var byName = new Dictionary<string, T>();
        foreach (var (name, value) in settings)
        {
            Column column = _columns.FirstOrDefault(column => Key(column.Name) == Key(name))
                ?? throw new BundleException(
                    Bundle.DeclarationFile,
                    $"{_entry.Key}.{key}",
                    $"'{name}' is not one of our column names, which go on the left.{Names.Suggest(name, [.. _columns.Select(column => column.Name)])}"
                );
            byName[column.Name] = value;
        }

        return byName;
    }
}
