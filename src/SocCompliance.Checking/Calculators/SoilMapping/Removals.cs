using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>From the maps to removals and their indicative deduction (Equations 4–7), each enrolment year by itself.</summary>
internal sealed class Removals
{
    private readonly Study _study;
    private readonly IReadOnlyDictionary<RoundStudy, RoundVariogram> _variograms;

    public Removals(Assignment assignment, IReadOnlyDictionary<RoundStudy, RoundVariogram> variograms)
    {
        var (study, section, _, _, arguments) = assignment;
        (_study, _variograms) = (study, variograms);
        var cohorts = study
            .Parcels.GroupBy(study.EnrolmentOf)
            .OrderBy(cohort => cohort.Key.Year ?? int.MinValue)
            .Select(cohort => new Cohort(new ParcelGroup(cohort), cohort.Key.IsBaseline, study))
            .Where(cohort => !cohort.Parcels.IsEmpty)
            .ToList();
        var compared = cohorts.Find(cohort => !cohort.IsBaseline && cohort.Span is not null)?.Span;
        Errors = new MapErrors(
            study,
            study
                .Maps.SelectMany(map => new MappedArea[] { new(map, map.Project), new(map, map.Baseline) })
                .Concat(cohorts.SelectMany(cohort => cohort.Span is var (first, last) ? new[] { first, last } : [])),
            compared
        );
        if (compared is not var (from, to))
            return;

        double correlation = section.Number("errorCorrelation") ?? 0;
        Project = Change(cohorts.FindAll(cohort => !cohort.IsBaseline), correlation);
        var controls = cohorts.FindAll(cohort => cohort.IsBaseline);
        MeanChange? baseline =
            section.Flag("baselineControlSites") ?? controls.Count > 0
                ? Change(controls, correlation)
                : MeanChange.None;
        PerHectare = baseline is null ? null : Project?.RemovalsOver(baseline);
        DeductionPercent = PerHectare is { Change: > 0, Variance: { } variance }
            ? 100 * arguments[SoilMappingCalculator.DeductionQuantile] * Math.Sqrt(variance) / PerHectare.Change
            : null;
        Correlation = ErrorCorrelation.Between(
            study,
            from,
            to,
            variograms,
            Errors,
            arguments[SoilMappingCalculator.LeastRevisitedShare]
        );
    }

    public MapErrors Errors { get; }

    /// <summary>In t C/ha.</summary>
    public MeanChange? Project { get; }

    /// <summary>In t CO₂e/ha, less the baseline.</summary>
    public MeanChange? PerHectare { get; }

    public double? TotalTCO2e => PerHectare?.Change * _study.AreaHa;

    public double? DeductionPercent { get; }

    /// <summary>Our own estimate, between the first mapped round and the last.</summary>
    public double? Correlation { get; }

    public IEnumerable<Figure> Figures(string subject) =>
        [
            Figure.Of(subject, "change", Project?.Change),
            Figure.Of(subject, "varianceOfChange", Project?.Variance),
            Figure.Of(subject, "removalsTCO2ePerHa", PerHectare?.Change),
            Figure.Of(subject, "varianceOfRemovals", PerHectare?.Variance),
            Figure.Of(subject, "removalsTCO2e", TotalTCO2e),
            Figure.Of(subject, "deductionPercent", DeductionPercent),
            Figure.Of(subject, "errorCorrelation", Correlation),
        ];

    /// <summary>Parcels that are on fewer than two maps have not changed yet. Null where a map has none of a cohort's pixels.</summary>
    private MeanChange? Change(List<Cohort> cohorts, double correlation)
    {
        var parts = cohorts.ConvertAll(cohort =>
            (
                Part: cohort.Span is var (first, last) ? Between(first, last) : MeanChange.None,
                AreaHa: _study.AreaOf(cohort.Parcels)
            )
        );
        return parts.Count == 0 || parts.Exists(part => part.Part is null) ? null : MeanChange.Combine(parts!);

        MeanChange? Between(MappedArea first, MappedArea last) =>
            (first.Map.MeanStock(first.Parcels), last.Map.MeanStock(last.Parcels)) is ({ } before, { } after)
                ? MeanChange.Between(before, Variance(first), after, Variance(last), correlation)
                : null;

        double? Variance(MappedArea area) => Errors.VarianceOfMean(area, _variograms[area.Map.Round].Model);
    }

    /// <summary>The parcels of one scenario and enrolment year, with the first and the last map that have them.</summary>
    private sealed class Cohort(ParcelGroup parcels, bool isBaseline, Study study)
    {
        public ParcelGroup Parcels => parcels;

        public bool IsBaseline => isBaseline;

        public (MappedArea First, MappedArea Last)? Span { get; } =
            study.Maps.Where(map => !parcels.Members.Except(map.Parcels.Members).Any()).ToList()
                is [var first, .., var last]
                ? (new(first, parcels), new(last, parcels))
                : null;
    }
}
