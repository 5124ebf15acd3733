using SocCompliance.Checking.Calculators;
using SocCompliance.Checking.Claims.Doubts;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;

namespace SocCompliance.Checking.Claims;

internal sealed record ClaimsResult(
    IReadOnlyList<Part> Parts,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<Claim> Claims
) : Calculation(Parts, Figures);

/// <summary>The calculator that sets each standard's claim beside the cores. It runs after the standards' own.</summary>
internal static class ClaimChecks
{
    public const string Name = "claims";
    private const string Kind = "Claim";

    private static readonly Parameter OutlierChance = new(
        "outlierChance",
        "the chance below which a value counts as an outlier",
        ParameterBounds.Level
    );
    private static readonly Parameter LeastScatter = new(
        "leastScatter",
        "the least standard deviation of a site's change, as a share of its stock, that measuring twice gives",
        ParameterBounds.Positive
    );

    public static IReadOnlyList<Parameter> Parameters { get; } = [OutlierChance, LeastScatter];

    public static IReadOnlyDictionary<string, Type> Parts { get; } =
        new Dictionary<string, Type> { [Kind] = typeof(ClaimFact) };

    public static ClaimsResult Calculate(Study study, IEnumerable<Pack> standards, MetricSheet sheet, Arguments given)
    {
        var visits = new Visits(study);
        List<Claim> all =
        [
            .. from pack in standards
            let terms = pack.ClaimTerms
            where terms is not null
            select new Claim(study, visits, sheet, pack.Id, terms),
        ];
        List<Claim> made = all.FindAll(claim => claim.IsMade);
        return new ClaimsResult(
            made.ConvertAll(claim => new Part(
                Kind,
                new ClaimFact(study, visits, claim, given[OutlierChance], given[LeastScatter])
            )),
            [.. all.SelectMany(claim => claim.Figures())],
            made
        )
        {
            Tables = [.. made.SelectMany(claim => ClaimTables.Of(study, visits, claim))],
        };
    }
}
