using SocCompliance.Checking.Calculators.EqualSoilMass;
using SocCompliance.Checking.Calculators.SoilMapping;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>From the soil's change, by the cores or by the mapping tool, and from what is declared, to units.</summary>
internal sealed class UnitAccount
{
    private const string MappingTool = "verra-dsm";
    private const double Co2 = MeanChange.CarbonDioxidePerCarbon;

    private readonly JsonSection _section;

    public UnitAccount(Assignment assignment, RemeasuredStrata strata)
    {
        var (study, section, _, _, arguments) = assignment;
        (_section, UsesMaps) = (section, study.Declaration.SectionOf(MappingTool).Exists);
        SoilChange? measured = UsesMaps ? ByMaps(assignment) : strata.Total;
        if (section.Number("approach") != 2 || measured is null)
            return;
        Soil = measured with
        {
            Project = measured.Project - Co2 * (section.Number("biocharCarbonT") ?? 0),
            VarianceOfMean = measured.VarianceOfMean + (section.Number("measurementVariance") ?? 0),
        };
        double level = arguments[RemeasurementCalculator.DeductionLevel];
        DeductionPercent = Soil.DeductionPercent(level);
        if (Soil.Factor(level) is not { } factor)
            return;
        double project = factor * Soil.Project + (section.Number("woodyProjectTCO2e") ?? 0);
        double baseline = factor * Soil.Baseline + (section.Number("woodyBaselineTCO2e") ?? 0);
        Statement = new UnitStatement(project, baseline, project + (UsesMaps ? 0 : EarlierChange(study)) > 0);
    }

    public bool UsesMaps { get; }

    public SoilChange? Soil { get; }

    public double? DeductionPercent { get; }

    public UnitStatement? Statement { get; }

    public double? Reductions => Statement?.Reductions(OtherGases);

    public double? Buffer => Statement?.Buffer(RiskPercent);

    public double? Units => Statement?.Units(OtherGases, Leakage, RiskPercent);

    public double? OtherGases => _section.Number("otherReductionsTCO2e");

    public double? Leakage => _section.Number("leakageTCO2e");

    private double? RiskPercent => _section.Number("riskRatingPercent");

    public IEnumerable<Figure> Figures(string subject) =>
        [
            Figure.Of(subject, "projectChangeTCO2e", Soil?.Project),
            Figure.Of(subject, "baselineChangeTCO2e", Soil?.Baseline),
            Figure.Of(subject, "varianceOfMean", Soil?.VarianceOfMean),
            Figure.Of(subject, "deductionPercent", DeductionPercent),
            Figure.Of(subject, "reductionsTCO2e", Reductions),
            Figure.Of(subject, "removalsTCO2e", Statement?.Removals),
            Figure.Of(subject, "bufferTCO2e", Buffer),
            Figure.Of(subject, "vcus", Units),
        ];

    private static SoilChange? ByMaps(Assignment assignment)
    {
        var removals = assignment.OfEarlierStandards.OfType<SoilMappingResult>().FirstOrDefault()?.Removals;
        if (
            (removals?.Project, removals?.PerHectare, assignment.Study.AreaHa)
            is not
            ({ } own, { } net, > 0 and { } area)
        )
            return null;
        double project = own.Change * Co2;
        return new SoilChange(
            project * area,
            (project - net.Change) * area,
            area,
            net.Variance,
            DegreesOfFreedom: null
        );
    }

    /// <summary>Of the periods before this one, each on its own reference mass. It only parts removals from reductions.</summary>
    private static double EarlierChange(Study study)
    {
        List<RoundStudy> rounds = [.. EqualMassCores.CoredRounds(study).SkipLast(1)];
        return rounds
            .Zip(rounds.Skip(1))
            .Sum(period =>
                new RemeasuredStrata(study, new EqualMassCores(study, [period.First, period.Second], null))
                    .Total
                    ?.Project
                ?? 0
            );
    }
}
