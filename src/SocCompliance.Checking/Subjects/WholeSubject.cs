using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>A subject as a pack's rules see it: its own parts, the project's, and the declarations.</summary>
/// <param name="kind">What a rule names under <c>for</c>.</param>
/// <param name="parts">Its own come first.</param>
/// <param name="declaration">All of <c>submission.json</c>.</param>
/// <param name="section">The standard's own part of it.</param>
internal sealed class WholeSubject(string kind, IReadOnlyList<Fact> parts, JsonSection declaration, JsonSection section)
    : Fact
{
    public override string Subject => parts is [var own, ..] ? own.Subject : ProjectSubject;

    public override string Kind => kind;

    public IReadOnlyList<Fact> Parts => parts;

    public JsonSection Declaration => declaration;

    public JsonSection Section => section;

    public override Fact? AsDeclared
    {
        get
        {
            List<Fact> declared = [.. parts.Select(part => part.AsDeclared ?? part)];
            return declared.SequenceEqual(parts) ? null : new WholeSubject(kind, declared, declaration, section);
        }
    }

    public override bool RestsOnDeclaration(string input) => parts.Any(part => part.RestsOnDeclaration(input));
}
