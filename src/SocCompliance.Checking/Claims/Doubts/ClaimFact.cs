using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Claims.Doubts;

/// <summary>A claim as the rules see it: its own figures beside the cores', and each way in which it can be flattered.</summary>
internal sealed class ClaimFact(Study study, Visits visits, Claim claim, double outlierChance, double leastScatter)
    : Fact
{
    private const string Stock = "t C/ha";

    public override string Subject => claim.Subject;

    [Includes]
    public ClaimHistory History => field ??= new ClaimHistory(study, visits, claim);

    [Includes]
    public SoilCompared Soil => field ??= new SoilCompared(claim);

    [Includes]
    public LandCovered Land => field ??= new LandCovered(study, claim);

    [Includes]
    public MapsCompared Maps => field ??= new MapsCompared(study, claim);

    [Includes]
    public OddValues Values => field ??= new OddValues(claim, outlierChance, leastScatter);

    [Includes]
    public RowsSetAside SetAside => field ??= new RowsSetAside(study, visits, claim);

    [Declared("the change that is claimed, before deductions", Unit = Stock)]
    public double? ClaimedChange => claim.ClaimedChange;

    [Declared("the tonnes that are asked for")]
    public double? ClaimedTCO2e => claim.ClaimedTCO2e;

    [Declared("the tonnes that are asked for, and the area", Unit = Stock)]
    public double? AskedChange => claim.TCO2ePerUnitOfChange > 0 ? ClaimedTCO2e / claim.TCO2ePerUnitOfChange : null;

    [Declared("a claimed change, or claimed tonnes and the area, for the greater of the two", Unit = Stock)]
    public double? Gain => new[] { ClaimedChange, AskedChange }.Max();

    [Declared("whether a gain or any tonnes are claimed")]
    public bool ClaimsGain => ClaimedChange > 0 || ClaimedTCO2e > 0;

    [Declared("the half-width that is stated for the change", Unit = Stock)]
    public double? ClaimedHalfWidth => claim.ClaimedHalfWidth;

    [FromData("the data that the standard's equations need")]
    public double? RecomputedTCO2e => claim.RecomputedTCO2e;

    [FromData("the area, for the t CO₂e that 1 t C/ha on all the land comes to")]
    public double? TonnesPerUnit => claim.TCO2ePerUnitOfChange;

    [FromData("cores on the project's land in both rounds", Unit = Stock)]
    public double? MeasuredChange => claim.Measured?.Value;

    [FromData("enough cores in both rounds to show their spread", Unit = Stock)]
    public double? MeasuredHalfWidth => claim.MeasuredHalfWidth;

    [FromData("the chance of cores that gain so little, if the claimed change were true")]
    public double? ChanceOfClaim => ChanceOf(ClaimedChange, less: null);

    [FromData("sites that both rounds core, beside others", Unit = Stock)]
    public double? RevisitedChange => Revisited?.Value;

    [FromData("the chance of revisited sites that gain so little, if the claimed change were true")]
    public double? ChanceAtRevisits => ClaimedChange is { } claimed ? Revisited?.ChanceOfSoLow(claimed) : null;

    [FromData("cores at control sites in both rounds, where the standard deducts their change", Unit = Stock)]
    public double? ControlChange => Control?.Value;

    [FromData("cores in both rounds, for their change less that of any control sites", Unit = Stock)]
    public double? NetChange => MeasuredChange - (ControlChange ?? 0);

    [FromData("the chance of cores that gain so little, if the tonnes asked for were there")]
    public double? ChanceOfTonnes => ChanceOf(AskedChange, less: Control);

    [FromData("predictions at the cores of both rounds, for the change of the mean error", Unit = Stock)]
    public double? BiasShift => ErrorShift?.Value;

    [FromData("the chance of so great a rise in the mean error, if the bias stood still")]
    public double? ChanceOfBiasShift => ErrorShift?.ChanceOfSoHigh(0);

    [FromData(
        "cores in both rounds, for the narrowest 90% half-width that they or the model's errors give",
        Unit = Stock
    )]
    public double? LeastHalfWidth => new[] { MeasuredHalfWidth, ErrorShift?.HalfWidth(Claim.Confidence) }.Min();

    private Estimate? ErrorShift =>
        field ??= claim.Cores?.ChangeWhereKnown(tract => tract.Values(visit => visit.ModelError));

    /// <summary>Null where it would only repeat the test on all cores.</summary>
    private Estimate? Revisited =>
        field ??= claim.Cores?.Sites.All(site => site.IsRevisited) == false ? claim.Cores.AtRevisitedSites : null;

    private Estimate? Control =>
        field ??= claim is { Terms.IsNetOfControlSites: true, Period: { } period }
            ? new CoreComparison(study, visits, period, ofControlSites: true).Change
            : null;

    /// <summary>A claim may be made at a fixed depth or on equal mass, so the kinder of the two counts.</summary>
    private double? ChanceOf(double? change, Estimate? less) =>
        change is not { } truth
            ? null
            : new[] { claim.Measured, claim.OnEqualMass }.Max(estimate =>
                (less is null ? estimate : estimate?.Minus(less))?.ChanceOfSoLow(truth)
            );
}
