namespace SocCompliance.Rules.Loading;

/// <summary>A rule as the last file that names it leaves it, before its expressions are read.</summary>
/// <param name="Source">With the keys that it takes over.</param>
/// <param name="Replaced">The earlier rule with its id, whose constants stay.</param>
/// <param name="IsFromUser">Whether that file is a user's.</param>
internal sealed record StatedRule(RuleSource Source, Section? Replaced, bool IsFromUser)
{
    public Dictionary<string, object> ConstantsOver(Dictionary<string, object> ofPack) =>
        RuleReader.Constants(Source.Rule, Replaced is null ? ofPack : RuleReader.Constants(Replaced, ofPack));

    public bool HasOwn(string constant) => ConstantsOver([]).ContainsKey(constant);
}
