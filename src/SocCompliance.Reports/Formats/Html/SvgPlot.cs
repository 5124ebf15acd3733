using System.Text.RegularExpressions;
using SocCompliance.Reports.Plots;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Draws any standard's plot as inline SVG, with axes, units and a key.</summary>
internal sealed class SvgPlot(Plot plot)
{
    private const double Width = 380,
        Height = 280,
        Top = 8,
        Right = 366;

    private List<Series> Drawn => [.. plot.Series.Where(one => one.Points.Count > 0)];

    /// <summary>For a page, whose stylesheet gives the marks their look.</summary>
    public Markup Draw() =>
        $"""<svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{plot.Title}, {plot.Subject}">{Body()}</svg>{SvgMarks.Legend(Drawn.DistinctBy(one => one.Name).Select(one => (one.Name, SvgMarks.Symbol(one.Mark))))}""";

    /// <summary>A file of its own. Word processors know no CSS variables, so the colours are spelt out.</summary>
    public Markup AsFile()
    {
        var colours = Regex
            .Matches(ReportStylesheet.Text, @"(--\w+): (#\w+)")
            .ToDictionary(match => $"var({match.Groups[1]})", match => match.Groups[2].Value);
        string style = Regex.Replace(
            string.Join(
                '\n',
                ReportStylesheet.Text.Split('\n').Where(line => line.StartsWith("svg ", StringComparison.Ordinal))
            ),
            @"var\(--\w+\)",
            match => colours[match.Value]
        );
        var keys = Drawn
            .DistinctBy(one => one.Name)
            .Select(
                (one, i) =>
                    Markup.Of(
                        $"""<g transform="translate({20 + i % 3 * 122} {Height + 48 + i / 3 * 18})">{SvgMarks.Symbol(one.Mark)}<text x="28" y="11">{one.Name}</text></g>"""
                    )
            )
            .ToList();
        double height = Height + 54 + 18 * ((keys.Count + 2) / 3);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {height}" width="{2 * Width}" height="{2
                * height}" font-family="sans-serif"><desc>{plot.Caption}</desc><style>{Markup.Trusted(style)}</style>
            <rect width="{Width}" height="{height}" fill="#fff"/><text x="{Width
                / 2}" y="16" text-anchor="middle" font-weight="bold">{plot.Title}</text><text x="{Width
                / 2}" y="32" text-anchor="middle">{plot.Subject}</text>
            <g transform="translate(0 40)">{Body()}</g>{keys}</svg>
            """;
    }

    private Markup Body()
    {
        List<Series> series = Drawn;
        var points = series.SelectMany(one => one.Points).ToList();
        double left = plot.YNames is null ? 58 : 38 + 6.5 * Math.Min(14, plot.YNames.Max(name => name.Length)),
            bottom = plot.XNames is null ? 238 : 196;
        var x = new Axis(points.ConvertAll(point => point.X), left, Right, plot.XNames, plot.XIsDate);
        var y = new Axis(
            [
                .. points.Select(point => point.Y),
                .. points.Select(point => point.To).Where(double.IsFinite),
                .. plot.YIncludesZero ? [0] : Array.Empty<double>(),
            ],
            bottom,
            Top,
            plot.YNames
        );
        return $"""
            {SvgMarks.Path("grid", x.Ticks.Where(_ => plot.XNames is null).Select(tick => Markup.Of($"M{x.Place(tick.Value)} {Top}V{bottom}")).Concat(y.Ticks.Select(tick => Markup.Of($"M{left} {y.Place(tick.Value)}H{Right}"))))}
            <path class="axis" d="M{left} {Top}V{bottom}H{Right}"/>
            {x.Ticks.Select(tick => plot.XNames is null
                ? Markup.Of($"""<text x="{x.Place(tick.Value)}" y="{bottom + 16}" text-anchor="middle">{tick.Label}</text>""")
                : Markup.Of($"""<text transform="translate({x.Place(tick.Value) + 4} {bottom + 12}) rotate(-40)" text-anchor="end">{tick.Label}</text>"""))}
            {y.Ticks.Select(tick => Markup.Of($"""<text x="{left - 6}" y="{y.Place(tick.Value) + 4}" text-anchor="end">{tick.Label}</text>"""))}
            <text x="{(left + Right) / 2}" y="{Height - 6}" text-anchor="middle">{plot.XLabel}</text>
            <text transform="translate(12 {(Top + bottom) / 2}) rotate(-90)" text-anchor="middle">{plot.YLabel}</text>
            {series.Select(one => SvgMarks.Draw(one.Mark, [.. one.Points.Select(p => (x.Place(p.X), y.Place(p.Y), y.Place(p.To)))], Math.Min(60, 0.7 * (x.Place(1) - x.Place(0)))))}
            """;
    }
}
