using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Model;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>Verra's tool for quantifying soil carbon by digital soil mapping.</summary>
internal sealed class VerraTool : Standard
{
    private const string SquaredStock = "(t C/ha)²";

    public override string Id => "verra-dsm";

    public override string Prefix => "verra";

    public override IReadOnlyDictionary<string, Type> FactTypes { get; } = new Dictionary<string, Type>
    {
        ["Project"] = typeof(VerraProject),
        ["Round"] = typeof(VerraRound),
        ["TestedScenario"] = typeof(TestedScenario),
    };

    public override IEnumerable<MetricDefinition> Metrics =>
    [
        new("requiredSampleSize", "", "round"),
        new("variogramPairs", "", "round"),
        new("variogramSemivariance", "", "round"),
        new("maxPairDistanceM", "m", "round"),
        new("varianceOfMean", SquaredStock, "round", "round/scenario:baseline") { Agreement = Agreement.Simulated },
        new("change", MetricDefinition.Stock, Subject),
        new("varianceOfChange", SquaredStock, Subject) { Agreement = Agreement.Simulated },
        new("removalsTCO2ePerHa", "t CO₂e/ha", Subject),
        new("varianceOfRemovals", "(t CO₂e/ha)²", Subject) { Agreement = Agreement.Simulated },
        new("removalsTCO2e", "t CO₂e", Subject),
        new("deductionPercent", "%", Subject) { Agreement = Agreement.NotCompared },
        new("errorCorrelation", "", Subject) { Agreement = Agreement.NotCompared },
    ];

    public override IReadOnlyList<Fact> Measure(Study study, RulePack rules)
    {
        var section = study.Section(this);
        foreach (Overlay overlay in study.Maps.Select(map => map.Overlay).Distinct())
            Cores.Ahead(() => overlay.Inside(new ParcelGroup(study.Parcels)));
        var samplings = study.Rounds.ToDictionary(round => round, round => Cores.Ahead(() => new RoundSampling(study, round)));
        var variograms = study.Rounds.ToDictionary(round => round, round => new RoundVariogram(study, round, rules));
        var removals = new Removals(study, section, variograms, rules);
        var project = new VerraProject(study, section, Subject, removals);
        List<VerraRound> rounds = [.. study.Rounds.Select(round => new VerraRound(study, round, project, samplings[round], variograms[round], removals.Errors))];
        rounds.ForEach(round => round.Record(section.Number("expectedEffect"), rules));
        study.Plots.Add(() => variograms.SelectMany(entry => VariogramPlot.Of(entry.Key.Subject, entry.Value)));
        removals.Record(study.Metrics, Subject);
        if (project.CovarianceMethod is "other" or "none")
        {
            foreach (var (subject, metrics) in study.Metrics.BySubject.ToList())
                metrics.Keys.Where(name => name.StartsWith("varianceOf", StringComparison.Ordinal)).ToList().ForEach(name => study.Metrics.MarkIndicative(subject, name));
        }

        var scenarios =
            from round in study.Rounds
            from tested in new[] { round.Whole, round.Baseline }
            where tested == round.Whole || (tested is not null && (study.HasSamples ? tested.Samples.Count : study.Reported(tested.Subject).Names.Count) > 0)
            select new TestedScenario(study, round, tested);
        return [project, .. rounds, .. scenarios];
    }

    public override IEnumerable<Reference> References(Study study) =>
        from issuance in study.Section(this).Items("issuances")
        let round = issuance.Text("round")
        where round is not null
        select Reference.InDeclaration("round", round, study.Round(round) is not null, issuance.Key);
}
