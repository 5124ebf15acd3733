using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Coordinates;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>
/// The least distances as the developer would have measured them, in the plane of their stated CRS. The rules use
/// ground distances; these only let a reported figure match.
/// </summary>
internal static class StatedCrsDistances
{
    public static IEnumerable<Figure> Figures(Study study, string? stated)
    {
        if (Projected(stated) is not { } crs)
            yield break;
        var plane = new PlaneSeparation(crs);
        foreach (RoundStudy round in study.Rounds)
        {
            if (study.Reported(round.Subject)["minSeparationM"] is not null)
            {
                var training = Labelled(study.Training.Samples, 0).ToList();
                yield return Figure.Of(
                    round.Subject,
                    "minSeparationInCrsM",
                    plane.LeastM([.. Labelled(round.Validation, 1)], training)
                );
            }

            if (round.Folds is { } folds && study.Reported(round.Subject)["minFoldSeparationM"] is not null)
            {
                var members = folds.Members.GroupBy(folds.FoldOf).SelectMany(Labelled).ToList();
                yield return Figure.Of(round.Subject, "minFoldSeparationInCrsM", plane.LeastM(members, members));
            }
        }
    }

    private static IEnumerable<(Sample Sample, int Label)> Labelled(IEnumerable<Sample> samples, int label) =>
        samples.Select(sample => (sample, label));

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
