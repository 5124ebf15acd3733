namespace SocCompliance.Rules.Facts;

/// <summary>Lets rules read a property. The meaning completes "Needs …" when the value is absent, so it names what to supply.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class InputAttribute(string meaning) : Attribute
{
    public string Meaning { get; } = meaning;

    /// <summary>Needed only where the name does not end in it.</summary>
    public string? Unit { get; set; }
}

/// <summary>An input that the developer states, and that we take at their word.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class DeclaredAttribute(string meaning) : InputAttribute(meaning);

/// <summary>An input that we read or compute from the tables and geodata.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FromDataAttribute(string meaning) : InputAttribute(meaning);

/// <summary>Lets rules read the inputs of another object as if they were this one's. Its own win where names clash.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class IncludesAttribute : Attribute;
