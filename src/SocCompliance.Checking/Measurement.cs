using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Claims;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking;

/// <summary>A study as its packs measure it: every figure, and each pack's facts.</summary>
internal sealed class Measurement
{
    /// <param name="study">The shared measurements.</param>
    /// <param name="standards">Those that are being checked.</param>
    /// <param name="catalogue">Has the checks for every submission.</param>
    public Measurement(Study study, IReadOnlyList<Pack> standards, Catalogue catalogue)
    {
        Pack data = catalogue.Data;
        List<Pack> packs = [data, .. standards];
        var calculations = new Dictionary<Pack, IReadOnlyList<Calculation>>();
        foreach (Pack pack in packs)
            calculations[pack] = pack.Calculate(study, [.. calculations.Values.SelectMany(earlier => earlier)]);
        var facts = standards.ToDictionary(
            pack => pack,
            pack => pack.Subjects.Facts(study, pack.Levels, calculations[pack])
        );

        // A figure has one value in a report, so standards that differ in their levels leave the choice to the data checks.
        Levels levels = standards.Select(pack => pack.Levels).Distinct().ToList() is [var common]
            ? common
            : data.Levels;
        List<Calculation> all = [.. packs.SelectMany(pack => calculations[pack])];
        IEnumerable<Figure> figures =
        [
            .. SharedFigures.Of(study, levels),
            .. all.SelectMany(calculation => calculation.Figures),
        ];
        var plain = new MetricSheet(figures);
        foreach (Pack pack in standards)
            figures = pack.FigurePolicy.Apply(figures, plain, project: facts[pack][0]);

        ClaimsResult claims = ClaimChecks.Calculate(study, standards, plain, data.ArgumentsOf(ClaimChecks.Name));
        Claims = claims.Claims;

        var definitions = MetricDefinition
            .Shared.Concat(Claim.Metrics)
            .Concat(packs.Concat(catalogue.Packs).SelectMany(pack => pack.Metrics));
        Recomputed = new Recomputed(
            new MetricSheet(figures.Concat(claims.Figures)),
            definitions,
            levels,
            [.. all, claims]
        );
        Calculation integrity = DataChecks.Calculate(
            study,
            data.ArgumentsOf(DataChecks.Name),
            Recomputed,
            catalogue,
            [.. standards.Select(pack => pack.Id)]
        );
        facts[data] = data.Subjects.Facts(study, levels, [integrity, claims, .. calculations[data]]);
        Facts = packs.ConvertAll(pack => (pack, facts[pack]));
    }

    public Recomputed Recomputed { get; }

    public IReadOnlyList<Claim> Claims { get; }

    /// <summary>Those of the data checks come first.</summary>
    public IReadOnlyList<(Pack Pack, IReadOnlyList<Fact> Facts)> Facts { get; }
}
