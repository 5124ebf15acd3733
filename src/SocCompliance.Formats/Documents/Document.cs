namespace SocCompliance.Formats.Documents;

/// <summary>Words that stand together on a line, and how far they reach across the page.</summary>
internal sealed record TextCell(string Text, double Left, double Right)
{
    /// <summary>Its words with their own places, where the file gives them.</summary>
    public IReadOnlyList<TextCell> Words { get; init; } = [];

    /// <summary>Below 0, it is the gap between them.</summary>
    public double Overlap(TextCell other) => Math.Min(Right, other.Right) - Math.Max(Left, other.Left);
}

/// <summary>A line of a page, a paragraph of a DOCX, or a row of its tables.</summary>
internal sealed record TextLine(IReadOnlyList<TextCell> Cells)
{
    /// <summary>Whether it follows the line above as closely as a paragraph's lines do.</summary>
    public bool Continues { get; init; }

    public string Text => field ??= string.Join("  ", Cells.Select(cell => cell.Text));
}

/// <param name="Number">From 1. A DOCX is one page with no number.</param>
/// <param name="Lines">From the top down.</param>
/// <param name="HasDrawing">Whether it has a picture or any line work.</param>
internal sealed record DocumentPage(int? Number, IReadOnlyList<TextLine> Lines, bool HasDrawing)
{
    public string Text => string.Join('\n', Lines.Select(line => line.Text));
}

/// <summary>The text of a PDF or a DOCX.</summary>
/// <param name="Path">In the bundle.</param>
/// <param name="Pages">None where it cannot be read.</param>
/// <param name="Problem">Why it cannot, as a clause that starts with "the file".</param>
internal sealed record Document(string Path, IReadOnlyList<DocumentPage> Pages, string? Problem = null)
{
    public static bool IsOne(string extension) => extension is ".pdf" or ".docx";
}
