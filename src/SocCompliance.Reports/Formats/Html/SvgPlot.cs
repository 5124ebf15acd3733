using SocCompliance.Standards.Exhibits;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Draws any standard's plot as inline SVG, with axes, units and a key.</summary>
internal sealed class SvgPlot(Plot plot)
{
    private const double Width = 380, Height = 280, Top = 8, Right = 366;

    public Markup Draw()
    {
        var series = plot.Series.Where(one => one.Points.Count > 0).ToList();
        var points = series.SelectMany(one => one.Points).ToList();
        double left = plot.YNames is null ? 58 : 38 + 6.5 * Math.Min(14, plot.YNames.Max(name => name.Length)), bottom = plot.XNames is null ? 238 : 196;
        var x = new Axis(points.ConvertAll(point => point.X), left, Right, plot.XNames, plot.XIsDate);
        var y = new Axis([.. points.Select(point => point.Y), .. points.Select(point => point.To).Where(double.IsFinite), .. plot.YIncludesZero ? [0] : Array.Empty<double>()], bottom, Top, plot.YNames);
        return $"""
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{plot.Title}, {plot.Subject}">
            {SvgMarks.Path("grid", x.Ticks.Where(_ => plot.XNames is null).Select(tick => Markup.Of($"M{x.Place(tick.Value)} {Top}V{bottom}")).Concat(y.Ticks.Select(tick => Markup.Of($"M{left} {y.Place(tick.Value)}H{Right}"))))}
            <path class="axis" d="M{left} {Top}V{bottom}H{Right}"/>
            {x.Ticks.Select(tick => plot.XNames is null
                ? Markup.Of($"""<text x="{x.Place(tick.Value)}" y="{bottom + 16}" text-anchor="middle">{tick.Label}</text>""")
                : Markup.Of($"""<text transform="translate({x.Place(tick.Value) + 4} {bottom + 12}) rotate(-40)" text-anchor="end">{tick.Label}</text>"""))}
            {y.Ticks.Select(tick => Markup.Of($"""<text x="{left - 6}" y="{y.Place(tick.Value) + 4}" text-anchor="end">{tick.Label}</text>"""))}
            <text x="{(left + Right) / 2}" y="{Height - 6}" text-anchor="middle">{plot.XLabel}</text>
            <text transform="translate(12 {(Top + bottom) / 2}) rotate(-90)" text-anchor="middle">{plot.YLabel}</text>
            {series.Select(one => SvgMarks.Draw(one.Mark, [.. one.Points.Select(p => (x.Place(p.X), y.Place(p.Y), y.Place(p.To)))], Math.Min(60, 0.7 * (x.Place(1) - x.Place(0)))))}
            </svg>{SvgMarks.Legend(series.DistinctBy(one => one.Name).Select(one => (one.Name, SvgMarks.Symbol(one.Mark))))}
            """;
    }
}
