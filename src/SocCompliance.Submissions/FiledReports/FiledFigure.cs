using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>A figure as a filed report prints it.</summary>
/// <param name="Subject">As in the metrics.</param>
/// <param name="Name">As in the metrics.</param>
/// <param name="Printed">The number and its unit, as they stand.</param>
/// <param name="File">The report.</param>
/// <param name="Page">From 1; a DOCX has none.</param>
/// <param name="Quote">Its line or its sentence.</param>
internal sealed record FiledFigure(string Subject, string Name, string Printed, string File, int? Page, string Quote)
{
    /// <summary>In our unit. Null where it is in doubt.</summary>
    public ReportedNumber? Number { get; init; }

    /// <summary>Why it is shown and not used.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether the same report gives the figure another value.</summary>
    public bool IsContradicted { get; init; }

    /// <summary>The round that it is stated for. A project's area and its credits may differ from one round's report to the next.</summary>
    public string? Round { get; init; }
}
