using SocCompliance.Checking.Claims;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Draws a claim as bars above the range that the cores support, all on one scale.</summary>
internal sealed class SvgClaim(Claim claim)
{
    private const double Width = 420;
    private const double Left = 146;
    private const double Right = 402;
    private const double RowHeight = 28;
    private const double HalfBar = 8;

    // With no area there are no tonnes, and the changes are drawn by the hectare.
    private readonly bool _isInTonnes = claim.TCO2ePerUnitOfChange > 0;

    /// <summary>Null where there is nothing to compare.</summary>
    public Markup? Draw()
    {
        List<Line> lines = [.. Lines()];
        if (lines.Count < 2)
            return null;

        double bottom = lines.Count * RowHeight;
        var x = new Axis([0, .. lines.SelectMany(line => new[] { line.From, line.To })], Left, Right);
        Markup grid = SvgMarks.Path("grid", x.Ticks.Select(tick => Markup.Of($"M{x.Place(tick.Value)} 0V{bottom}")));
        var ticks = x.Ticks.Select(tick =>
            Markup.Of($"""<text x="{x.Place(tick.Value)}" y="{bottom + 16}" text-anchor="middle">{tick.Label}</text>""")
        );
        string unit = _isInTonnes ? "t CO₂e" : "t C/ha";
        return Markup.Of(
            $"""
            <svg viewBox="0 0 {Width} {bottom
                + 38}" role="img" aria-label="The claim beside the cores, {claim.Standard}">
            {grid}<path class="axis" d="M{x.Place(0)} 0V{bottom}M{Left} {bottom}H{Right}"/>{ticks}
            <text x="{(Left + Right) / 2}" y="{bottom + 34}" text-anchor="middle">{unit}</text>
            {lines.Select((line, row) => Draw(line, x, (row + 0.5) * RowHeight))}</svg>
            """
        );
    }

    private static Markup Draw(Line line, Axis x, double y)
    {
        var (from, to) = (x.Place(line.From), x.Place(line.To));
        double end = HalfBar / 2;
        Markup mark = line.IsInterval
            ? Markup.Of(
                $"""<path class="line" d="M{from} {y}H{to}M{from} {y - end}v{HalfBar}M{to} {y - end}v{HalfBar}"/><path class="estimate" d="M{(from + to) / 2} {y}h0"/>"""
            )
            : Markup.Of($"""<path class="bars" d="M{from} {y - HalfBar}H{to}v{2 * HalfBar}H{from}z"/>""");
        return $"""<text x="{Left - 8}" y="{y + 4}" text-anchor="end">{line.Label}</text>{mark}""";
    }

    private IEnumerable<Line> Lines()
    {
        double? gross = _isInTonnes ? claim.ClaimedGrossTCO2e : claim.ClaimedChange;
        if (gross is { } beforeDeductions && !(Math.Abs(beforeDeductions - claim.ClaimedTCO2e ?? 1) < 0.5))
            yield return new Line("Claimed, gross", 0, beforeDeductions);
        if (_isInTonnes && claim.ClaimedTCO2e is { } asked)
            yield return new Line("Claimed", 0, asked);
        if (_isInTonnes && claim.RecomputedTCO2e is { } recomputed)
            yield return new Line("Standard's equations", 0, recomputed);

        double scale = _isInTonnes
            ? claim.Cores?.SampledHa * claim.Terms.Co2PerC ?? claim.TCO2ePerUnitOfChange!.Value
            : 1;
        foreach (var (label, estimate) in new[] { ("Cores", claim.Measured), ("Cores, equal mass", claim.OnEqualMass) })
        {
            if (estimate?.HalfWidth(Claim.Confidence) is { } half)
                yield return new Line(
                    label,
                    scale * (estimate.Value - half),
                    scale * (estimate.Value + half),
                    IsInterval: true
                );
        }
    }

    private sealed record Line(string Label, double From, double To, bool IsInterval = false);
}
