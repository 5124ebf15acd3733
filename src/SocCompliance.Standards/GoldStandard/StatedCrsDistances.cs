using SocCompliance.Metrics.Geodesy;
using SocCompliance.Standards.Common;
using SocCompliance.Submissions.Coordinates;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Standards.GoldStandard;

/// <summary>
/// The least distances as the developer would have measured them, in the plane of their stated CRS. The rules use
/// ground distances; these only let a reported figure match.
/// </summary>
internal static class StatedCrsDistances
{
    public static void Record(Study study, string? stated)
    {
        if (Projected(stated) is not { } crs)
            return;
        var training = new Lazy<KdTree>(() => new KdTree([.. Placed(study.Training.Samples).Select(InPlane)]));
        foreach (RoundStudy round in study.Rounds)
        {
            if (study.Reported(round.Subject)["minSeparationM"] is not null)
                Record(round, "minSeparation", Least(training.Value, Placed(round.Validation).Select(sample => (InPlane(sample), KdTree.NoLabel))));
            if (round.Folds is { } folds && study.Reported(round.Subject)["minFoldSeparationM"] is not null)
            {
                var members = Placed(folds.Members).GroupBy(folds.FoldOf).SelectMany((fold, label) => fold.Select(sample => (Point: InPlane(sample), Label: label))).ToList();
                Record(round, "minFoldSeparation", Least(new KdTree([.. members.Select(member => member.Point)], [.. members.Select(member => member.Label)]), members));
            }
        }

        Point3 InPlane(Sample sample) => crs.FromWgs84(sample.Place!.Value) is var (x, y) && double.IsFinite(x + y) ? new Point3(x * crs.Unit, y * crs.Unit, 0) : new Point3(0, 0, 1e9 * sample.Index);

        void Record(RoundStudy round, string name, double? distanceM)
        {
            study.Metrics.Set(round.Subject, $"{name}InCrsM", distanceM);
            study.Metrics.AlsoAccept(round.Subject, $"{name}M", distanceM);
        }
    }

    private static IEnumerable<Sample> Placed(IEnumerable<Sample> samples) => samples.Where(sample => sample.Place is not null);

    private static double? Least(KdTree tree, IEnumerable<(Point3 Point, int Label)> from) =>
        from.Aggregate(double.PositiveInfinity, (least, next) => tree.Nearest(next.Point, next.Label, least).Distance) is var least && double.IsFinite(least) ? Math.Round(least, 3) : null;

    /// <summary>Null for degrees, and for a system that we cannot convert: a reported figure must then be the ground distance.</summary>
    private static Crs? Projected(string? stated)
    {
        try
        {
            return stated is not null && CrsReader.Parse(stated) is { IsGeographic: false } crs ? crs : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
