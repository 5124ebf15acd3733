using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Checking.Claims;

/// <summary>What a pack says under <c>claim</c>: where each figure of its standard's claim is found.</summary>
internal sealed class ClaimTerms
{
    private static readonly string[] Keys =
    [
        "change",
        "halfWidth",
        "grossTCO2e",
        "claimedTCO2e",
        "recomputedTCO2e",
        "deductionPercent",
        "co2PerC",
        "netOfControlSites",
        "mapped",
        "latestPeriod",
        "fromRound",
        "fromHighest",
        "period",
    ];

    /// <exception cref="RuleFileException">A key, a figure or a declaration is not known.</exception>
    public ClaimTerms(IReadOnlyDictionary<string, Section> given, IEnumerable<MetricDefinition> own, PackSchema schema)
    {
        foreach (var (key, value) in given.Where(entry => !Keys.Contains(entry.Key)))
            throw value.Error($"'{key}' is not a key of 'claim'.{Names.Suggest(key, Keys)}");

        List<string> metrics = [.. MetricDefinition.Shared.Concat(own).Select(metric => metric.Name).Distinct()];
        Change = Sources("change");
        HalfWidth = Sources("halfWidth");
        GrossTCO2e = Sources("grossTCO2e");
        ClaimedTCO2e = Sources("claimedTCO2e");
        RecomputedTCO2e = Sources("recomputedTCO2e");
        DeductionPercent = Sources("deductionPercent");
        Co2PerC = given.GetValueOrDefault("co2PerC") is { } factor
            ? factor.Number > 0
                ? factor.Number
                : throw factor.Error("'co2PerC' must be above 0.")
            : MeanChange.CarbonDioxidePerCarbon;
        IsNetOfControlSites = given.GetValueOrDefault("netOfControlSites")?.Flag ?? false;
        IsMapped = given.GetValueOrDefault("mapped")?.Flag ?? false;
        IsLatestPeriod = given.GetValueOrDefault("latestPeriod")?.Flag ?? false;
        FromRound = Sources("fromRound").FirstOrDefault();
        FromHighest = Sources("fromHighest").FirstOrDefault();
        Period = Sources("period").FirstOrDefault();

        List<ClaimSource> Sources(string key) =>
            [.. (given.GetValueOrDefault(key)?.Items ?? []).Select(item => new ClaimSource(item, metrics, schema))];
    }

    /// <summary>In t C/ha. Of each list of sources, the first that has a value counts.</summary>
    public IReadOnlyList<ClaimSource> Change { get; }

    public IReadOnlyList<ClaimSource> HalfWidth { get; }

    /// <summary>For a standard that states the change of all its land, before deductions.</summary>
    public IReadOnlyList<ClaimSource> GrossTCO2e { get; }

    public IReadOnlyList<ClaimSource> ClaimedTCO2e { get; }

    public IReadOnlyList<ClaimSource> RecomputedTCO2e { get; }

    /// <summary>Comes off the recomputed tonnes.</summary>
    public IReadOnlyList<ClaimSource> DeductionPercent { get; }

    public double Co2PerC { get; }

    /// <summary>Whether the claimed tonnes are the project's change less that of the control sites.</summary>
    public bool IsNetOfControlSites { get; }

    /// <summary>Whether the claim runs from the first mapped round to the last.</summary>
    public bool IsMapped { get; }

    /// <summary>Whether the claim starts at the last round but one.</summary>
    public bool IsLatestPeriod { get; }

    /// <summary>A declaration that names the round at which the claim starts.</summary>
    public ClaimSource? FromRound { get; }

    /// <summary>A figure of each round. The claim starts at the earlier round where it is highest.</summary>
    public ClaimSource? FromHighest { get; }

    /// <summary>A declaration of the claim's first and last day.</summary>
    public ClaimSource? Period { get; }
}
