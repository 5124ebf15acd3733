using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.EqualSoilMass;

/// <summary>The cores of the last two rounds, on equal soil mass.</summary>
internal sealed class EqualMassProject(Study study, EqualMassCores cores) : Fact
{
    [FromData("cores with their soil's mass and carbon, to the project's depth (project.depthCm)", Unit = "t/ha")]
    public double? HeaviestMass => cores.HeaviestMass;

    [FromData("cores with their soil's mass and carbon, to the project's depth (project.depthCm)", Unit = "t/ha")]
    public double? ReferenceMass => cores.ReferenceMass;

    [FromData("the samples (files.samples)")]
    public IEnumerable<MassCoreRow>? MassCores
    {
        get
        {
            var stopped = cores.All.Where(core => core.IsStopped).ToLookup(core => core.Site);
            return study.HasSamples ? cores.All.Select(core => new MassCoreRow(core, cores, stopped)) : null;
        }
    }
}

/// <summary>A core with all its layers. Masses are of fine soil.</summary>
internal sealed class MassCoreRow(MassCore core, EqualMassCores cores, ILookup<string, MassCore> stopped) : SampleRow(core.Sample)
{
    private const string Weighed = "adjoining layers to the project's depth, each with soc_percent and bulk_density or fine_mass_g";

    [FromData("the core's layers")]
    public int Increments => core.Increments;

    [FromData("the depth of the core's last layer (bottom_cm)")]
    public double? DeepestCm => core.DeepestCm;

    [FromData("whether rock or a hardpan stopped the core's last layer (bedrock)")]
    public bool IsStopped => core.IsStopped;

    [FromData("whether rock stopped any core at this site")]
    public bool SiteIsStopped => stopped.Contains(core.Site);

    [FromData("whether the core is of a later round than the project's first")]
    public bool IsResampled => cores.Rounds.First(round => round.Id == Sample.RoundId).Position > 0;

    [FromData(Weighed, Unit = "t/ha")]
    public double? CoredMass => core.Profile?.TotalMass;

    [FromData(Weighed, Unit = "t/ha")]
    public double? NeededMass => cores.MassOf(core);

    [FromData(Weighed + ", for the least slope of the spline", Unit = "%")]
    public double? LeastSlopePercent => NeededMass is { } mass ? 100 * core.Profile?.LeastSlope(mass) : null;
}
