using SocCompliance.Checking.Claims;
using SocCompliance.Reports.Formats.Overview;

namespace SocCompliance;

/// <summary>What is claimed under one standard, beside what its equations and the cores give. A figure is null where its inputs are absent.</summary>
public sealed class CheckClaim
{
    private readonly Claim _claim;

    internal CheckClaim(Claim claim) => _claim = claim;

    /// <summary>Its id, such as <c>verra-dsm</c>.</summary>
    public string Standard => _claim.Standard;

    /// <summary>The land that the claim is for.</summary>
    public double? AreaHa => _claim.AreaHa;

    /// <summary>The mean change that the claim rests on, in t C/ha, before deductions.</summary>
    public double? ClaimedChange => _claim.ClaimedChange;

    /// <summary>The same change from the cores alone, in t C/ha.</summary>
    public double? MeasuredChange => _claim.Measured?.Value;

    /// <summary>Half the 90% interval of <see cref="MeasuredChange"/>.</summary>
    public double? MeasuredHalfWidth => _claim.MeasuredHalfWidth;

    /// <summary>The cores' change on equal masses of soil, in t C/ha.</summary>
    public double? MeasuredChangeOnEqualMass => _claim.OnEqualMass?.Value;

    /// <summary>What the developer asks for.</summary>
    public double? ClaimedTCO2e => _claim.ClaimedTCO2e;

    /// <summary>What the standard's own equations give.</summary>
    public double? RecomputedTCO2e => _claim.RecomputedTCO2e;

    /// <summary>The sentences that open the report.</summary>
    public string Summary => new ClaimWords(_claim).Headline;
}
