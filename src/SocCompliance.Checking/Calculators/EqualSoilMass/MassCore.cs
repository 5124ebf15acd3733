using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.EqualSoilMass;

/// <summary>A sample with all its layers, those below the project's depth too. Masses are of fine soil, in t/ha.</summary>
internal sealed class MassCore
{
    private const double SameDepthCm = 1e-6;

    public MassCore(Study study, Sample sample)
    {
        (Sample, Site) = (sample, study.Sites.Of(sample));
        var project = study.Declaration.Project;
        List<SoilLayer> all = [.. sample.Layers, .. study.Submission.Samples!.DeepLayersOf(sample)];
        (Increments, DeepestCm) = (all.Count, all.Max(layer => layer.BottomCm));
        List<SoilLayer> usable =
        [
            .. all.TakeWhile(
                (layer, at) => IsWeighed(layer) && StartsAt(layer, at == 0 ? project.TopCm : all[at - 1].BottomCm)
            ),
        ];
        IsStopped = all[^1].IsBedrock && usable.Count == all.Count;
        if (project.BottomCm is not { } depth || usable.Count == 0 || !(usable[^1].BottomCm >= depth || IsStopped))
            return;
        Profile = new MassProfile(
            usable.ConvertAll(layer => (layer.FineSoilTPerHa!.Value, layer.LaboratoryStock!.Value))
        );
        IsMixed = usable.Count > 1 && usable.TrueForAll(layer => layer.SocPercent == usable[0].SocPercent);
        SoilMass = usable.Sum(layer => layer.FineSoilTPerHa * ShareAbove(layer, depth));
        SocPercent = 100 * usable.Sum(layer => layer.LaboratoryStock * ShareAbove(layer, depth)) / SoilMass;
    }

    public Sample Sample { get; }

    public string Site { get; }

    public int Increments { get; }

    public double? DeepestCm { get; }

    /// <summary>Whether it holds all the soil above rock or a hardpan.</summary>
    public bool IsStopped { get; }

    /// <summary>Whether its layers were weighed apart and analysed as one, so that all have one carbon content.</summary>
    public bool IsMixed { get; }

    /// <summary>Null unless adjoining layers, each with its soil and its carbon, reach the project's depth or rock.</summary>
    public MassProfile? Profile { get; }

    /// <summary>To the project's depth.</summary>
    public double? SoilMass { get; }

    /// <summary>To the project's depth, by mass.</summary>
    public double? SocPercent { get; }

    private static bool IsWeighed(SoilLayer layer) =>
        layer is { FineSoilTPerHa: > 0, SocPercent: not null, ThicknessCm: not null };

    private static bool StartsAt(SoilLayer layer, double? depth) =>
        layer.TopCm - depth is > -SameDepthCm and < SameDepthCm;

    private static double ShareAbove(SoilLayer layer, double depth) =>
        Math.Clamp(((depth - layer.TopCm) / layer.ThicknessCm)!.Value, 0, 1);
}
