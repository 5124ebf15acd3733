using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.EqualSoilMass;

/// <summary>The cores of the last two rounds, on equal soil mass.</summary>
internal sealed class EqualMassProject(Study study, EqualMassCores cores) : Fact
{
    private int? _revisited;

    [FromData("cores with their soil's mass and carbon, to the project's depth (project.depthCm)", Unit = "t/ha")]
    public double? HeaviestMass => cores.HeaviestMass;

    [FromData("cores with their soil's mass and carbon, to the project's depth (project.depthCm)", Unit = "t/ha")]
    public double? ReferenceMass => cores.ReferenceMass;

    [FromData("the samples (files.samples)")]
    public IEnumerable<MassCoreRow>? MassCores =>
        study.HasSamples ? cores.All.Select(core => new MassCoreRow(core, cores)) : null;

    [FromData("cores with their layers' carbon, for the share of them that were analysed in one piece")]
    public double? MixedPercent =>
        field ??= cores.All.Average(core =>
            core.Profile is null ? null
            : core.IsMixed ? 100
            : (double?)0
        );

    [FromData("the samples (files.samples), for the sites that both rounds core")]
    public int RevisitedSites =>
        _revisited ??= cores.All.Where(core => cores.PartnerOf(core) is not null).DistinctBy(core => core.Site).Count();
}

/// <summary>A core with all its layers. Masses are of fine soil.</summary>
internal sealed class MassCoreRow(MassCore core, EqualMassCores cores) : SampleRow(core.Sample)
{
    private const string Weighed =
        "adjoining layers to the project's depth, each with soc_percent and bulk_density or fine_mass_g";

    [FromData("the core's layers")]
    public int Increments => core.Increments;

    [FromData("the depth of the core's last layer (bottom_cm)")]
    public double? DeepestCm => core.DeepestCm;

    [FromData("whether rock or a hardpan stopped the core's last layer (bedrock)")]
    public bool IsStopped => core.IsStopped;

    [FromData("whether all the core's layers have one carbon content")]
    public bool IsMixed => core.IsMixed;

    [FromData("whether the other round cores the same site")]
    public bool IsPaired => cores.PartnerOf(core) is not null;

    [FromData("the coordinates of the site's cores in both rounds")]
    public double? MovedM =>
        (Sample.Place, cores.PartnerOf(core)?.Sample.Place) is ({ } here, { } there)
            ? Geodesic.DistanceM(here, there)
            : null;

    [FromData("the dates of the core and of the earlier round, for the days between them in the year's cycle")]
    public int? OffSeasonDays =>
        (cores.PartnerOf(core)?.Sample.Date ?? cores.Rounds[0].MedianDay, Sample.Date) is ({ } usual, { } own)
            ? Seasons.DaysApart(usual, own)
            : null;

    [FromData("whether the core is of a later round than the project's first")]
    public bool IsResampled => cores.Rounds.First(round => round.Id == Sample.RoundId).Position > 0;

    [FromData(Weighed, Unit = "t/ha")]
    public double? CoredMass => core.Profile?.TotalMass;

    [FromData(Weighed, Unit = "t/ha")]
    public double? NeededMass => cores.MassOf(core);

    [FromData(Weighed + ", for the least slope of the spline", Unit = "%")]
    public double? LeastSlopePercent => NeededMass is { } mass ? 100 * core.Profile?.LeastSlope(mass) : null;
}
