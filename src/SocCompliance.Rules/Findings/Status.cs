namespace SocCompliance.Rules.Findings;

/// <summary>Ordered from worst to best.</summary>
internal enum Status
{
    Fail,
    Missing,
    Review,
    Warning,
    Pass,
    NotApplicable,
}

/// <summary>What a finding rests on.</summary>
internal enum Basis
{
    Recomputed,
    Declared,
    Evidence,
}
