using SocCompliance.Formats.Documents;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>A line of a document, with the page and the heading that it stands under.</summary>
internal sealed record PlacedLine(TextLine Line, int? Page, string Heading)
{
    /// <summary>Without the cells that only say that they are empty.</summary>
    public required IReadOnlyList<TextCell> Cells { get; init; }

    public bool HasNumber { get; init; }

    /// <summary>The last heading, at or above its own, that names a round or a year.</summary>
    public string RoundHeading { get; init; } = "";
}

/// <summary>A number that stands with a label, before its mark, its unit and its subject are settled.</summary>
/// <param name="Labels">Those that its words fit. They may differ in their units.</param>
/// <param name="Number">As printed.</param>
/// <param name="Unit">As printed with it, or with its label.</param>
/// <param name="Line">Where it stands.</param>
internal sealed record Mention(IReadOnlyList<ReportLabel> Labels, string Number, string? Unit, PlacedLine Line)
{
    /// <summary>What its row, its column or its sentence names.</summary>
    public Scope Scope { get; init; } = Scope.None;

    /// <summary>Why it could be read in another way.</summary>
    public string? Doubt { get; init; }

    public string Quote
    {
        get => field ?? Line.Line.Text;
        init;
    }
}

/// <summary>The round and the unit that some words name.</summary>
internal sealed record Scope(string? Round = null, string? Unit = null)
{
    public static Scope None { get; } = new();

    /// <summary>Whether they name several rounds or units, or a year that is no round's.</summary>
    public bool IsUnclear { get; init; }
}
