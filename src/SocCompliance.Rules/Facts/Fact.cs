namespace SocCompliance.Rules.Facts;

/// <summary>What a finding is about. Rules read the properties that carry an <see cref="InputAttribute"/>; null means absent.</summary>
internal abstract class Fact
{
    public const string ProjectSubject = "project";

    [Declared("the finding's subject")]
    public virtual string Subject => ProjectSubject;

    /// <summary>What a rule names under <c>for</c> to run on it.</summary>
    public virtual string Kind => GetType().Name;

    /// <summary>The same fact made of the developer's own figures. They can fail a test that lacks its data, and never pass it.</summary>
    public virtual Fact? AsDeclared => null;

    /// <summary>Whether an input that is usually measured was this time worked out from the developer's word.</summary>
    public virtual bool RestsOnDeclaration(string input) => false;

    /// <summary>Whether a subject is the other one or a part of it: <c>round:1/unit:a</c> is in <c>round:1</c>, and all are in the project.</summary>
    public static bool IsWithin(string subject, string whole)
    {
        if (whole == ProjectSubject || subject == whole)
            return true;

        // An id may itself hold a slash: round:2020/21 is no part of round:2020.
        return subject.Length > whole.Length
            && subject.StartsWith(whole, StringComparison.Ordinal)
            && subject[whole.Length] == '/'
            && subject[(whole.Length + 1)..].Split('/')[0].Contains(':', StringComparison.Ordinal);
    }
}
