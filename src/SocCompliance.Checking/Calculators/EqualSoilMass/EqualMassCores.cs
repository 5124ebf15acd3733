using SocCompliance.Checking.Measuring;

namespace SocCompliance.Checking.Calculators.EqualSoilMass;

/// <summary>The cores of the rounds that are compared, each read at one mass of fine soil.</summary>
internal sealed class EqualMassCores
{
    private readonly ILookup<string?, MassCore> _byRound;
    private readonly ILookup<string, MassCore> _bySite;
    private readonly Dictionary<string, double> _soilAboveRock;

    /// <param name="study">Has the samples.</param>
    /// <param name="rounds">One or two.</param>
    /// <param name="declaredMass">Counts where it is not below the heaviest core's.</param>
    public EqualMassCores(Study study, IReadOnlyList<RoundStudy> rounds, double? declaredMass)
    {
        Rounds = rounds;
        All =
        [
            .. rounds
                .SelectMany(round => round.Samples.Where(sample => sample.RoundId == round.Id))
                .Select(sample => new MassCore(study, sample)),
        ];
        _byRound = All.ToLookup(core => core.Sample.RoundId);
        _bySite = All.ToLookup(core => core.Site);
        HeaviestMass = All.Max(core => core.SoilMass);
        ReferenceMass = HeaviestMass is { } heaviest ? Math.Max(heaviest, declaredMass ?? 0) : null;
        _soilAboveRock = All.Where(core => core.IsStopped && core.Profile is not null)
            .GroupBy(core => core.Site)
            .ToDictionary(site => site.Key, site => site.Min(core => core.Profile!.TotalMass));
    }

    public IReadOnlyList<RoundStudy> Rounds { get; }

    public IReadOnlyList<MassCore> All { get; }

    /// <summary>The most fine soil that any core has to the project's depth, in t/ha.</summary>
    public double? HeaviestMass { get; }

    public double? ReferenceMass { get; }

    public IEnumerable<MassCore> this[RoundStudy round] => _byRound[round.Id];

    /// <summary>A core of the same site in the other of the two rounds.</summary>
    public MassCore? PartnerOf(MassCore core) =>
        _bySite[core.Site].FirstOrDefault(other => other.Sample.RoundId != core.Sample.RoundId);

    /// <summary>Of the last two rounds that have cores.</summary>
    public static EqualMassCores Latest(Assignment assignment) =>
        new(
            assignment.Study,
            [.. CoredRounds(assignment.Study).TakeLast(2)],
            assignment.Section.Number("referenceMassTPerHa")
        );

    public static List<RoundStudy> CoredRounds(Study study) =>
        [.. study.Rounds.Where(round => round.Samples.Any(sample => sample.RoundId == round.Id))];

    /// <summary>A site on rock is read at the least soil that a visit found above it, so that a deeper pocket is no gain.</summary>
    public double? MassOf(MassCore core) =>
        ReferenceMass is { } mass ? Math.Min(mass, _soilAboveRock.GetValueOrDefault(core.Site, mass)) : null;

    /// <summary>In t C/ha. Null where the core does not reach its mass.</summary>
    public double? StockOf(MassCore core) => MassOf(core) is { } mass ? core.Profile?.CarbonIn(mass) : null;

    /// <summary>The mean of a site's cores. Null if one has no stock, since to drop it would be to choose.</summary>
    public double? StockOf(IEnumerable<MassCore> site) => MeanOfAll(site, StockOf);

    public static double? MeanOfAll(IEnumerable<MassCore> cores, Func<MassCore, double?> figure)
    {
        List<double?> values = [.. cores.Select(figure)];
        return values.Contains(null) ? null : values.Average();
    }
}
