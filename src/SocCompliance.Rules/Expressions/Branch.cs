namespace SocCompliance.Rules.Expressions;

/// <summary>One way through a test: a result of the whole, an arm of <c>?:</c>, or an operand that decides.</summary>
/// <param name="Part">The operand, or the question of <c>?:</c>. Null for the whole test.</param>
/// <param name="Value">What the part must come to.</param>
/// <param name="IsTakenIn">Whether an example's values take this way.</param>
internal sealed record Branch(string? Part, bool Value, Func<Scope, bool> IsTakenIn);
