namespace SocCompliance.Rules.Loading;

/// <summary>A mistake in a rule file. The message names the file, the line and the rule.</summary>
internal sealed class RuleFileException(string message) : Exception(message);
