using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Claims;

/// <summary>What is claimed under one standard, what its equations give, and what the cores show. Changes are in t C/ha.</summary>
internal sealed class Claim
{
    /// <summary>Of every interval around the cores' change, whatever the standard's own level.</summary>
    public const double Confidence = 0.9;

    private readonly Visits _visits;

    private const string Shape = "claim";
    private const string Tonnes = "t CO₂e";

    public Claim(Study study, Visits visits, MetricSheet sheet, string standard, ClaimTerms terms)
    {
        _visits = visits;
        (Standard, Terms) = (standard, terms);
        Period = ClaimPeriod.Of(study, visits, sheet, standard, terms);
        Cores = Period is null ? null : new CoreComparison(study, visits, Period);
        AreaHa = study.AreaHa ?? Period?.To.Fields?.AreaHa ?? DeclaredAreaHa(study);

        ClaimedChange = First(terms.Change) ?? Figure.Finite(First(terms.GrossTCO2e) / TCO2ePerUnitOfChange);
        ClaimedHalfWidth = First(terms.HalfWidth);
        ClaimedTCO2e = First(terms.ClaimedTCO2e);
        RecomputedTCO2e = First(terms.RecomputedTCO2e) * (1 - Math.Min(100, First(terms.DeductionPercent) ?? 0) / 100);

        double? First(IEnumerable<ClaimSource> sources) =>
            sources
                .Select(source => source.Number(study, sheet, standard, SubjectNames.Standard(standard)))
                .FirstOrDefault(value => value is not null);
    }

    public static IReadOnlyList<MetricDefinition> Metrics { get; } =
    [
        new("areaHa", "ha", Shape),
        new("claimedChange", MetricDefinition.Stock, Shape),
        new("measuredChange", MetricDefinition.Stock, Shape),
        new("measuredHalfWidth", MetricDefinition.Stock, Shape),
        new("measuredChangeOnEqualMass", MetricDefinition.Stock, Shape),
        new("claimedTCO2e", Tonnes, Shape),
        new("recomputedTCO2e", Tonnes, Shape),
    ];

    public string Standard { get; }

    public string Subject => SubjectNames.Claim(Standard);

    public ClaimTerms Terms { get; }

    public ClaimPeriod? Period { get; }

    public CoreComparison? Cores { get; }

    public double? AreaHa { get; }

    /// <summary>Before deductions.</summary>
    public double? ClaimedChange { get; }

    public double? ClaimedHalfWidth { get; }

    /// <summary>What the developer asks for.</summary>
    public double? ClaimedTCO2e { get; }

    /// <summary>What the standard's own equations give, after its deductions.</summary>
    public double? RecomputedTCO2e { get; }

    public Estimate? Measured => Cores?.Change;

    public double? MeasuredHalfWidth => Measured?.HalfWidth(Confidence);

    public Estimate? OnEqualMass => Cores?.OnEqualMass;

    /// <summary>Whether there is anything to say: a figure is claimed, or the cores show a change.</summary>
    public bool IsMade => (ClaimedChange ?? ClaimedTCO2e ?? RecomputedTCO2e ?? Measured?.Value) is not null;

    /// <summary>What 1 t C/ha on all the land comes to.</summary>
    public double? TCO2ePerUnitOfChange => AreaHa * Terms.Co2PerC;

    public double? ClaimedGrossTCO2e => ClaimedChange * TCO2ePerUnitOfChange;

    /// <summary>The ends of the cores' interval, on the land that they sample and before deductions.</summary>
    public (double Least, double Most)? SupportedTCO2e =>
        (Measured?.Value, MeasuredHalfWidth, (Cores?.SampledHa ?? AreaHa) * Terms.Co2PerC)
            is ({ } change, { } half, { } tonnes)
            ? (tonnes * (change - half), tonnes * (change + half))
            : null;

    /// <summary>The plain mean of a round's sites on the project's land, in t C/ha.</summary>
    public double? CoredStockOf(RoundStudy round) =>
        _visits.CoredRounds.Contains(round) ? _visits.OnProjectLand(round).Average(visit => visit.Stock) : null;

    public IEnumerable<Figure> Figures() =>
        [
            Figure.Of(Subject, "areaHa", AreaHa),
            Figure.Of(Subject, "claimedChange", ClaimedChange),
            Figure.Of(Subject, "measuredChange", Measured?.Value),
            Figure.Of(Subject, "measuredHalfWidth", MeasuredHalfWidth),
            Figure.Of(Subject, "measuredChangeOnEqualMass", OnEqualMass?.Value),
            Figure.Of(Subject, "claimedTCO2e", ClaimedTCO2e),
            Figure.Of(Subject, "recomputedTCO2e", RecomputedTCO2e),
        ];

    private static double? DeclaredAreaHa(Study study) =>
        study.Declaration.Strata.Where(stratum => !stratum.IsBaseline).ToList() is { Count: > 0 } strata
            ? strata.Aggregate((double?)0, (sum, stratum) => sum + stratum.AreaHa)
            : null;
}
