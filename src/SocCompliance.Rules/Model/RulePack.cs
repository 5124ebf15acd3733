using SocCompliance.Rules.Engine;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Rules.Model;

/// <summary>A rule file's text, with the path that goes into the digest and, if it is another, the one that errors show.</summary>
internal sealed record RuleFile(string Path, string Text, string? ShownAs = null);

/// <summary>How a rule of a user's pack stands to the built-in ones.</summary>
internal enum RuleChange
{
    Added,
    Changed,
}

/// <summary>The rules of one standard in one version.</summary>
internal sealed class RulePack(IReadOnlyList<Rule> rules)
{
    private readonly Lazy<RuleNetwork> _network = new(() => new RuleNetwork(rules));

    public required string Name { get; init; }

    public required string Version { get; init; }

    /// <summary>What every report on this standard must say, such as what is not checked.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>Of the rule files, by path and content.</summary>
    public required string Sha256 { get; init; }

    /// <summary>By rule id; empty where the rules are the built-in ones.</summary>
    public IReadOnlyDictionary<string, RuleChange> Changes { get; init; } = new Dictionary<string, RuleChange>();

    /// <summary>The ids of the built-in rules that a pack has withdrawn, or made unable to find anything.</summary>
    public IReadOnlyList<string> SwitchedOff { get; init; } = [];

    public IReadOnlyList<Rule> Rules => rules;

    /// <summary>A rule's constant, for a plan that must meet that rule.</summary>
    public double Number(string rule, string constant) =>
        (double)rules.First(known => known.Id == rule).Constants[constant];

    /// <summary>Builds the NRules network now, so that it can overlap with reading the bundle.</summary>
    public RulePack Compiled()
    {
        _ = _network.Value;
        return this;
    }

    /// <summary>At least one finding for each rule, in the order of the rules and then of the facts.</summary>
    public IReadOnlyList<Finding> Run(IReadOnlyList<Fact> facts, EvidenceLookup evidence) =>
        _network.Value.Fire(facts, evidence);
}
