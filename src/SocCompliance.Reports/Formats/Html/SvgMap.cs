using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Reports.Plots;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>The parcels and samples, north up, with every row that a finding lists standing out.</summary>
internal sealed class SvgMap
{
    private const double Width = 720,
        MostHeight = 520,
        Margin = 24,
        Foot = 30;
    private const double MetresPerDegree = Geodesic.MeanRadiusM * Math.PI / 180;
    private const int MostLabels = 15;

    private static readonly (MapSymbol Symbol, string Name)[] Key =
    [
        (MapSymbol.Parcel, "Parcel"),
        (MapSymbol.BaselineParcel, "Baseline parcel"),
        (MapSymbol.Exclusion, "Exclusion"),
        (MapSymbol.CalibrationSample, "Calibration sample"),
        (MapSymbol.ValidationSample, "Validation or measured sample"),
    ];

    // The colours of the samples' own marks. Blocks are not filled, since later rounds' lie on earlier ones.
    private static readonly (MapSymbol Symbol, string Name, string Colour)[] BlockKey =
    [
        (MapSymbol.CalibrationSample, "Calibration block", "#6b7680"),
        (MapSymbol.ValidationSample, "Validation or measured block", "#1f6fa8"),
    ];

    private readonly List<MapItem> _items;
    private readonly List<MapItem> _offenders;
    private readonly LongitudeFrame _frame;

    public SvgMap(Report report)
    {
        _items = [.. report.Map];
        var listed = report
            .Findings.Where(finding => finding.Status < Status.Pass)
            .SelectMany(finding => finding.Locations.Take(Finding.MostLocations))
            .Select(location => (location.File, location.Row))
            .ToHashSet();
        _offenders = _items.FindAll(item => item.Rows.Any(row => listed.Contains((item.File, row))));
        _frame = LongitudeFrame.Around(_items.Select(item => item.Place?.Longitude ?? item.Shape!.Coordinate.X));
    }

    /// <summary>Where far samples shrink the parcels to specks, a second map shows the parcels alone.</summary>
    public IEnumerable<Markup> Figures()
    {
        Envelope all = Extent(_items),
            parcels = Extent(_items.Where(item => item.Place is null));
        if (!all.IsNull)
            yield return Figure("Parcels and samples", all);
        if (!parcels.IsNull && parcels.MaxExtent < 0.25 * all.MaxExtent)
            yield return Figure("The parcels, closer", parcels);
    }

    private static Markup Symbol(MapSymbol symbol, IReadOnlyCollection<(double X, double Y)> places) =>
        symbol == MapSymbol.ValidationSample
            ? SvgMarks.Draw(Mark.Dots, [.. places.Select(p => (p.X, p.Y, 0.0))])
            : SvgMarks.Path(
                "squares",
                SvgMarks.Thinned(places).Select(p => Markup.Of($"M{p.X - 2} {p.Y - 2}h4v4h-4z"))
            );

    private static Markup Stroked(string colour, Markup path) => $"""<g stroke="{colour}">{path}</g>""";

    private static Markup Ringed(IEnumerable<(double X, double Y)> places) =>
        SvgMarks.Path(
            "offender ringed",
            places.Select(p => Markup.Of($"M{p.X - 7} {p.Y}a7 7 0 1 0 14 0a7 7 0 1 0-14 0m3.5-3.5l7 7m0-7l-7 7"))
        );

    private List<MapItem> Blocks(MapSymbol symbol) =>
        _items.FindAll(item => item.Symbol == symbol && item.Shape is not null);

    private Envelope Extent(IEnumerable<MapItem> items)
    {
        var extent = new Envelope();
        foreach (MapItem item in items)
        {
            Envelope own = item.Shape?.EnvelopeInternal
                ?? new Envelope(new Coordinate(item.Place!.Value.Longitude, item.Place.Value.Latitude));
            extent.ExpandToInclude(_frame.Place(own.MinX), own.MinY);
            extent.ExpandToInclude(_frame.Place(own.MinX) + own.Width, own.MaxY);
        }

        return extent;
    }

    private Markup Figure(string title, Envelope extent)
    {
        double squeeze = Math.Max(0.05, Math.Cos(double.DegreesToRadians(extent.Centre.Y)));
        double scale = Math.Min(
            (Width - 2 * Margin) / Math.Max(1e-3, extent.Width * squeeze),
            (MostHeight - 2 * Margin) / Math.Max(1e-3, extent.Height)
        );
        double height = Math.Max(120, extent.Height * scale + 2 * Margin),
            barM = Axis.RoundDown(Width / 4 / scale * MetresPerDegree),
            bar = barM / MetresPerDegree * scale;
        (double X, double Y) Place(double longitude, double latitude) =>
            (
                Width / 2 + (_frame.Place(longitude) - extent.Centre.X) * squeeze * scale,
                height / 2 - (latitude - extent.Centre.Y) * scale
            );

        List<(double X, double Y)> Places(IEnumerable<MapItem> items) =>
            [
                .. items
                    .Select(item => item.Place)
                    .OfType<GeoPoint>()
                    .Select(p => Place(p.Longitude, p.Latitude))
                    .Where(p => p.X is >= 0 and <= Width && p.Y >= 0 && p.Y <= height),
            ];

        Markup Outlines(string style, IEnumerable<MapItem> items) =>
            SvgMarks.Path(
                style,
                items
                    .Select(item => item.Shape)
                    .OfType<Geometry>()
                    .SelectMany(shape => LinearComponentExtracter.GetLines(shape))
                    .Select(ring =>
                        ring.Coordinates.Select(vertex => Place(vertex.X, vertex.Y))
                            .DistinctBy(p => ((int)(p.X / 1.5), (int)(p.Y / 1.5)))
                            .ToList()
                    )
                    .Select(ring =>
                        Markup.Of($"{ring.Select((p, i) => Markup.Of($"{(i == 0 ? "M" : " ")}{p.X} {p.Y}"))}z")
                    )
            );

        var used = Key.Where(entry => _items.Exists(item => item.Symbol == entry.Symbol)).ToList();
        var labels = _offenders
            .Where(_ => _offenders.Count <= MostLabels)
            .SelectMany(item => Places([item]).Select(p => (item.Id, p.X, p.Y)))
            .DistinctBy(label => ((int)(label.X / 60), (int)(label.Y / 14)));
        var legend = used.Select(entry =>
            (
                entry.Name,
                entry.Symbol < MapSymbol.ValidationSample
                    ? SvgMarks.Path(entry.Symbol.Word(), [$"M2 2h20v10H2z"])
                    : Symbol(entry.Symbol, [(12, 7)])
            )
        );
        var blocks = Array.FindAll(BlockKey, entry => Blocks(entry.Symbol).Count > 0);
        Markup swatch = SvgMarks.Path("block", [$"M2 2h20v10H2z"]);
        legend = legend.Concat(blocks.Select(entry => (entry.Name, Stroked(entry.Colour, swatch))));
        var blockOutlines = blocks.Select(entry => Stroked(entry.Colour, Outlines("block", Blocks(entry.Symbol))));
        return $"""
            <figure class="map"><svg viewBox="0 0 {Width} {height + Foot}" role="img" aria-label="{title}">
            {used.Select(entry =>
                entry.Symbol < MapSymbol.ValidationSample
                    ? Outlines(entry.Symbol.Word(), _items.Where(item => item.Symbol == entry.Symbol))
                    : Symbol(entry.Symbol, Places(_items.Where(item => item.Symbol == entry.Symbol)))
            )}
            {blockOutlines}{Outlines("offender", _offenders)}{Ringed(Places(_offenders))}
            {labels.Select(label =>
                Markup.Of(
                    $"""<text class="label" x="{label.X + (label.X > Width / 2 ? -11 : 11)}" y="{label.Y + 4}" text-anchor="{(label.X > Width / 2 ? "end" : "start")}">{label.Id}</text>"""
                )
            )}
            <path class="axis" d="M{Margin} {height + 8}v6h{bar}v-6"/><text x="{Margin + bar + 8}" y="{height + 16}">{(
                barM >= 1000 ? $"{barM / 1000} km" : $"{barM} m"
            )}</text>
            <text x="{Width - Margin}" y="{height
                + 16}" text-anchor="end">North is up. Centre: {extent.Centre.Y:0.0###}°, {GeoPoint.Wrap(
                extent.Centre.X
            ):0.0###}°</text>
            </svg>{SvgMarks.Legend(
                _offenders.Count == 0 ? legend : legend.Append(("Listed in a finding", Ringed([(12, 7)])))
            )}
            <figcaption><strong>{title}.</strong> Samples should spread over all the parcels. A crossed ring, or a heavy outline, marks a row that a finding lists.</figcaption></figure>
            """;
    }
}
