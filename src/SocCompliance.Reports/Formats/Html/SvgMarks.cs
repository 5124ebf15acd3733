using SocCompliance.Reports.Plots;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>
/// Each series as one SVG path, which keeps a plot of many points small. The stylesheet gives each mark its look.
/// </summary>
internal static class SvgMarks
{
    private const int ManyPoints = 1500;

    public static Markup Path(string style, IEnumerable<Markup> steps) => $"""<path class="{style}" d="{steps}"/>""";

    /// <summary>Keeps one of the points that would cover each other. No outlier is dropped.</summary>
    public static IEnumerable<(double X, double Y)> Thinned(IReadOnlyCollection<(double X, double Y)> points) =>
        points.Count <= ManyPoints ? points : points.DistinctBy(point => ((int)(point.X / 3), (int)(point.Y / 3)));

    public static Markup Draw(Mark mark, IReadOnlyList<(double X, double Y, double To)> points, double barWidth = 10)
    {
        var places = points.Select(point => (point.X, point.Y)).ToList();
        return Path(
            mark.Word() + (mark == Mark.Dots && points.Count > ManyPoints / 5 ? " many" : ""),
            mark switch
            {
                Mark.Dots => Thinned(places).Select(p => Markup.Of($"M{p.X} {p.Y}h0")),
                Mark.Crosses => Thinned(places).Select(p => Markup.Of($"M{p.X - 3.5} {p.Y - 3.5}l7 7m0-7l-7 7")),
                Mark.Ranges => points.DistinctBy(p => (int)p.X).Select(p => Markup.Of($"M{p.X} {p.Y}V{p.To}")),
                Mark.Bars => points.Select(p =>
                    Markup.Of($"M{p.X - barWidth / 2} {p.Y}h{barWidth}V{p.To}h{-barWidth}z")
                ),
                _ => places.Select((p, i) => Markup.Of($"{(i == 0 ? "M" : "L")}{p.X} {p.Y}")),
            }
        );
    }

    /// <summary>A key under a drawing, as text that wraps on a narrow screen.</summary>
    public static Markup Legend(IEnumerable<(string Name, Markup Symbol)> entries) =>
        $"""<p class="legend">{entries.Select(entry => Markup.Of($"""<span><svg viewBox="0 0 24 14" aria-hidden="true">{entry.Symbol}</svg> {entry.Name}</span> """))}</p>""";

    public static Markup Symbol(Mark mark) =>
        Draw(
            mark,
            mark is Mark.Line or Mark.DashedLine or Mark.DottedLine
                ? [(0, 7, 0), (24, 7, 0)]
                : [(12, mark is Mark.Ranges or Mark.Bars ? 1 : 7, 13)]
        );
}
