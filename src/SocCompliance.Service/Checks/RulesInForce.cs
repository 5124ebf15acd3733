using System.Security.Cryptography;
using System.Text;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;

namespace SocCompliance.Service.Checks;

/// <summary>Tells the checks that this service would give today from those that other rules, or another soccheck, gave.</summary>
internal sealed class RulesInForce(ServiceOptions options)
{
    public string Fingerprint { get; } = Of(options.Rules);

    public static string Of(Catalogue catalogue)
    {
        // The built-in packs are part of these assemblies, whose ids change with anything in them.
        Type[] parts = [typeof(Checker), typeof(Finding), typeof(Submission), typeof(Bundle), typeof(Estimate)];
        var own = catalogue == Catalogue.BuiltIn ? [] : catalogue.Packs.Select(pack => pack.Rules.Sha256);
        string all = string.Join(' ', parts.Select(type => $"{type.Module.ModuleVersionId}").Concat(own));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(all)));
    }
}
