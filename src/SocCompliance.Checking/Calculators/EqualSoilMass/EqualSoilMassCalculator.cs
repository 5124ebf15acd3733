using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;

namespace SocCompliance.Checking.Calculators.EqualSoilMass;

internal sealed record EqualSoilMassResult(
    IReadOnlyList<Part> Parts,
    IReadOnlyList<Figure> Figures,
    EqualMassCores Cores
) : Calculation(Parts, Figures);

/// <summary>Each site's stock in one mass of fine soil, so that denser soil is not taken for more carbon.</summary>
internal sealed class EqualSoilMassCalculator : Calculator
{
    public override string Name => "equalSoilMass";

    public override IReadOnlyDictionary<string, Type> Parts =>
        new Dictionary<string, Type> { [Part.Project] = typeof(EqualMassProject) };

    public override IEnumerable<MetricDefinition> Metrics(string subject) =>
        [
            new("soilMassTPerHa", "t/ha", "round/site"),
            new("esmStock", MetricDefinition.Stock, "round/site"),
            new("referenceMassTPerHa", "t/ha", subject),
        ];

    public override Calculation Calculate(Assignment assignment)
    {
        var cores = EqualMassCores.Latest(assignment);
        return new EqualSoilMassResult(
            [new(Part.Project, new EqualMassProject(assignment.Study, cores))],
            [
                .. cores.Rounds.SelectMany(round => FiguresOf(round, cores)),
                Figure.Of(assignment.Subject, "referenceMassTPerHa", cores.ReferenceMass),
            ],
            cores
        );
    }

    private static IEnumerable<Figure> FiguresOf(RoundStudy round, EqualMassCores cores)
    {
        foreach (var site in cores[round].GroupBy(core => core.Site).OrderBy(site => site.Key, StringComparer.Ordinal))
        {
            string subject = $"{round.Subject}/site:{site.Key}";
            yield return Figure.Of(subject, "soilMassTPerHa", EqualMassCores.MeanOfAll(site, core => core.SoilMass));
            yield return Figure.Of(subject, "esmStock", cores.StockOf(site));
        }
    }
}
