namespace SocCompliance.Submissions.Guessing;

/// <summary>Whoever is told each guess, and can be asked where there is no safe one.</summary>
internal interface IGuide
{
    void Tell(string guess);

    /// <summary>Tells of something that was left out, or taken in doubt, so that the figures may not be the filing's.</summary>
    void Doubt(string doubt) => Tell(doubt);

    /// <summary>One of the choices or, where there are none, any text. Null where nobody answers.</summary>
    string? Ask(string question, IReadOnlyList<string> choices);
}
