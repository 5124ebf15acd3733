using System.Globalization;
using SocCompliance.Checking.Claims;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>A claim beside the cores, in the words that open a report.</summary>
internal sealed class ClaimWords(Claim claim)
{
    public const string Title = "The claim, beside the cores";

    public string Headline => string.Join(' ', new[] { Claimed, Recomputed, Supported }.OfType<string>());

    /// <summary>What the headline rests on. Null where there are no cores to speak of.</summary>
    public string? Detail
    {
        get
        {
            if (claim is not { Measured: { } measured, Period: { } period })
                return null;

            string interval = claim.MeasuredHalfWidth is { } half ? $" ± {PerHectare(half)}" : "";
            string claimed = claim.ClaimedChange is { } change ? $", where {PerHectare(change)} t C/ha is claimed" : "";
            string equalMass = claim.OnEqualMass is { } onMass
                ? $" On equal soil mass it is {PerHectare(onMass.Value)}."
                : "";
            return $"From round {period.From.Id} to round {period.To.Id} the cores change by {PerHectare(measured.Value)}"
                + $"{interval} t C/ha{Land}{Middle}{claimed}.{equalMass} The interval is at 90%, and no deduction is taken off it.";
        }
    }

    private string Claimed =>
        claim.ClaimedTCO2e is { } asked ? $"Claimed {Tonnes(asked)} t CO₂e."
        : claim.ClaimedGrossTCO2e is { } gross ? $"Claimed {Tonnes(gross)} t CO₂e before deductions."
        : claim.ClaimedChange is { } change ? $"Claimed {PerHectare(change)} t C/ha."
        : "No change is claimed.";

    private string? Recomputed =>
        claim.RecomputedTCO2e is { } tonnes ? $"The standard's equations give {Tonnes(tonnes)} t."
        : claim.Terms.RecomputedTCO2e.Count > 0 ? "The bundle lacks the data for the standard's equations."
        : null;

    private string Supported =>
        claim switch
        {
            { Measured: null } => "No cores from two rounds test it.",
            { MeasuredHalfWidth: null } => "The cores are too few for an interval.",
            { SupportedTCO2e: var (least, most) } => $"The cores support {Tonnes(least)} to {Tonnes(most)} t.",
            { Measured.Value: var change, MeasuredHalfWidth: { } half } =>
                $"The cores support {PerHectare(change - half)} to {PerHectare(change + half)} t C/ha.",
        };

    private string Middle =>
        claim.SupportedTCO2e is var (least, most) ? $", or {Tonnes((least + most) / 2)} t CO₂e" : "";

    private string Land =>
        (claim.Cores?.SampledHa, claim.AreaHa) switch
        {
            ({ } sampled, { } all) when Hectares(sampled) != Hectares(all) && sampled < all =>
                $" on {Hectares(sampled)} of the {Hectares(all)} ha",
            (_, { } all) => $" on {Hectares(all)} ha",
            _ => "",
        };

    private static string Tonnes(double value) => Written(value, Math.Abs(value) < 10 ? 1 : 0);

    private static string PerHectare(double value) => Written(value, 2);

    private static string Hectares(double value) => Written(value, 1);

    /// <summary>Adding 0 turns −0 into 0.</summary>
    private static string Written(double value, int decimals) =>
        (Math.Round(value, decimals) + 0).ToString("#,0.##", CultureInfo.InvariantCulture);
}
