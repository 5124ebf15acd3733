using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Metrics.Rasters;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>Two rounds' maps, compared on the pixels that lie wholly in the parcels that both rounds have.</summary>
internal sealed class MapPair : Row
{
    private readonly RoundMap _first;
    private readonly RoundMap _second;

    private MapPair(Study study, RoundMap first, RoundMap second)
    {
        (_first, _second) = (first, second);
        var shared = new ParcelGroup(first.Parcels.Members.Intersect(second.Parcels.Members));
        if (shared.IsEmpty)
            return;
        double areaHa =
            first.File.Grid.OffsetOf(second.File.Grid) is var (columns, rows)
                ? OnlyIn(first, second.Valid.Shift(columns, rows), shared)
                    + OnlyIn(second, first.Valid.Shift(-columns, -rows), shared)
            : first.File.Grid.CentreSteps.AreaM2 >= second.File.Grid.CentreSteps.AreaM2
                ? AcrossGrids(first, second, shared)
            : AcrossGrids(second, first, shared);
        UnmatchedPercent = 100 * areaHa / study.AreaOf(shared);
    }

    public override Location Location => new(_second.File.Path, null, _second.Round.Id);

    [FromData("the two maps' names")]
    public string Maps => $"{_first.File.Path} and {_second.File.Path}";

    [FromData("parcels that both rounds have, for the share of their area that is valid in only one map")]
    public double? UnmatchedPercent { get; }

    public static IEnumerable<MapPair> All(Study study) =>
        study.Maps.SelectMany((first, i) => study.Maps.Skip(i + 1).Select(second => new MapPair(study, first, second)));

    private static double OnlyIn(RoundMap map, PixelRuns validInOther, ParcelGroup shared) =>
        map.Valid.Except(validInOther) is { Count: > 0 } unmatched
            ? map.AreaHa(unmatched.Intersect(map.Overlay.Inside(shared)))
            : 0;

    /// <summary>Where the pixels do not coincide, each pixel of the coarser map is compared with the finer one at its centre.</summary>
    private static double AcrossGrids(RoundMap coarse, RoundMap fine, ParcelGroup shared)
    {
        const int Stretch = 64;
        PixelRuns fineInside = fine.Overlay.Inside(shared);
        var unmatched = new PixelRuns.Builder();
        foreach (var (row, run) in coarse.Overlay.Inside(shared).All)
        {
            for (int start = run.Start; start < run.End; start += Stretch)
            {
                var (from, to) = (OnFine(start, row), OnFine(start + Stretch, row));
                for (int column = start; column < Math.Min(run.End, start + Stretch); column++)
                {
                    double t = (double)(column - start) / Stretch;
                    int x = (int)Math.Floor(double.Lerp(from.Column, to.Column, t)),
                        y = (int)Math.Floor(double.Lerp(from.Row, to.Row, t));
                    bool isOffMap = x < 0 || y < 0 || x >= fine.File.Grid.Width || y >= fine.File.Grid.Height;
                    if (
                        coarse.Valid.Contains(column, row) != fine.Valid.Contains(x, y)
                        && (isOffMap || fineInside.Contains(x, y))
                    )
                        unmatched.Add(row, new Run(column, column + 1));
                }
            }
        }

        // What the finer map has beyond the coarser one's edge is unmatched too.
        double beyondHa = fine.AreaHa(fine.Overlay.Centres(shared)) - coarse.AreaHa(coarse.Overlay.Centres(shared)),
            edgeHa = coarse.AreaHa(coarse.Overlay.Touched(shared).Except(coarse.Overlay.Inside(shared)));
        return coarse.AreaHa(unmatched.Build()) + Math.Max(0, beyondHa - edgeHa);

        (double Column, double Row) OnFine(int column, int row) =>
            fine.File.Grid.ToPixel(coarse.File.Grid.Locate(column + 0.5, row + 0.5));
    }
}
