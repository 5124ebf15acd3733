using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>An entry of <c>evidence</c>.</summary>
internal sealed class EvidenceEntry(
    string key,
    Submission submission,
    Catalogue catalogue,
    ILookup<string, string> rulesByTarget
) : DeclaredRow(key)
{
    [Declared("the file, heading or page that it names")]
    public string Reference => submission.Declaration.Evidence[Id];

    [Declared("whether its key is a rule's id")]
    public bool IsKnownRule => catalogue.FindRule(RuleOf(Id)) is not null;

    [Declared("the rule id that is nearest to its key")]
    public string NearestRule => catalogue.NearestRule(RuleOf(Id)) ?? "none is close";

    [FromData("why it does not resolve")]
    public string? Problem => submission.Evidence[Id].Problem;

    [FromData("whether its section still holds only the prompt that init wrote")]
    public bool IsUnwritten => submission.Evidence[Id].IsUnwritten;

    [FromData("the number of rules that name the same heading, page or file")]
    public int RulesSharingIt => rulesByTarget[submission.Evidence[Id].Target].Distinct().Count();

    public static IEnumerable<EvidenceEntry> All(Submission submission, Catalogue catalogue)
    {
        var rulesByTarget = submission.Evidence.ToLookup(entry => entry.Value.Target, entry => RuleOf(entry.Key));
        return submission.Evidence.Keys.Select(key => new EvidenceEntry(key, submission, catalogue, rulesByTarget));
    }

    private static string RuleOf(string key) => key.Split('@')[0];
}
