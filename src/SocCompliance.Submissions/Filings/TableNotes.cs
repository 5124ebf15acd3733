using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>Keeps what is said of one table until it is known whether the table is used. Questions go on to the user, if any.</summary>
internal sealed class TableNotes(IGuide? user = null, string? table = null) : IGuide
{
    public List<string> Notes { get; } = [];

    public List<string> Doubts { get; } = [];

    public void Tell(string guess) => Notes.Add(guess);

    public void Doubt(string doubt) => Doubts.Add(doubt);

    public string? Ask(string question, IReadOnlyList<string> choices) => user?.Ask($"{table}: {question}", choices);
}
