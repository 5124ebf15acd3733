using System.Globalization;
using SocCompliance.Rules.Findings;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>States, times and amounts as the pages write them.</summary>
internal static class PageWords
{
    public static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public static string StateOf(VersionView version) => version.Verdict?.Word() ?? version.State.Word();

    public static string Change(double? change) =>
        change?.ToString("+0.00;−0.00;0", CultureInfo.InvariantCulture) ?? "–";

    public static string Tonnes(double tonnes) => $"{tonnes:#,0.##} t CO₂e";

    public static string Of(DecisionView decision)
    {
        string act = decision.Decision switch
        {
            Act.Accept => "Accepted",
            Act.Reject => "Rejected",
            Act.Waive => "Waived",
            _ => "Withdrawn",
        };
        return $"{act} by {decision.By}, {Time(decision.At)}{Revoked(decision.KeyRevoked)}: {decision.Reason}";
    }

    public static string Revoked(bool isRevoked) => isRevoked ? " (with a key that was since revoked)" : "";

    public static string Of(GateClaim claim)
    {
        string? tonnes =
            claim.TCO2e is { } own ? Tonnes(own)
            : claim.AtMostTCO2e is { } most ? $"At most {Tonnes(most)}"
            : null;
        string? land = claim.AreaHa is { } area ? $"{area:#,0.#} ha" : null;
        string? period = claim is { From: { } from, To: { } to } ? $"{from:O} to {to:O}" : null;
        return string.Join(" · ", new[] { tonnes, land, period }.OfType<string>());
    }
}
