using SocCompliance.Reports;
using SocCompliance.Reports.Formats.Overview;
using SocCompliance.Service.Workflow;
using SocCompliance.Submissions;

namespace SocCompliance.Service.Drafts;

/// <summary>What a draft's files and declaration give as they stand. It is made again after each change.</summary>
/// <param name="Declaration">The text of its <c>submission.json</c>. Null until a standard is picked.</param>
internal sealed record DraftPreview(string? Declaration)
{
    /// <summary>The declaration before the last change to it.</summary>
    public string? Before { get; init; }

    /// <summary>Whether its files are still those of the folder that <c>soccheck open</c> was given.</summary>
    public bool IsOfFolder { get; init; }

    /// <summary>Why there are no figures.</summary>
    public string? Problem { get; init; }

    public Verdict? Verdict { get; init; }

    public IReadOnlyList<TablePreview> Tables { get; init; } = [];

    public IReadOnlyList<FileUse> Unused { get; init; } = [];

    public IReadOnlyList<string[]> Joins { get; init; } = [];

    public IReadOnlyList<FigureTable> Figures { get; init; } = [];

    public IReadOnlyList<string> Claims { get; init; } = [];

    public string? MapHtml { get; init; }

    public IReadOnlyList<OpenFinding> Findings { get; init; } = [];

    /// <summary>The inputs that are absent, each named once.</summary>
    public IReadOnlyList<string> Wanted { get; init; } = [];

    public IReadOnlyList<EvidenceNeed> Evidence { get; init; } = [];

    /// <summary>What can be named as evidence.</summary>
    public IReadOnlyList<Choice> Pages { get; init; } = [];

    /// <summary>The figures that a developer may report.</summary>
    public IReadOnlyList<Reportable> Reportable { get; init; } = [];
}

/// <summary>An item of a list to pick from.</summary>
internal sealed record Choice(string Value, string Label);

internal sealed record EvidenceNeed(string Key, string Title, IReadOnlyList<string> Suggestions, string? Text);

internal sealed record Reportable(string Subject, string Name, string Label);

/// <summary>One of the file's columns, and which of ours it is taken for.</summary>
internal sealed record HeaderPreview(
    string Header,
    IReadOnlyList<string> Cells,
    string Column,
    string Unit,
    IReadOnlyList<string> Units
);

internal sealed record TablePreview(TableName Name, IReadOnlyList<HeaderPreview> Headers, IReadOnlyList<Choice> Columns)
{
    /// <summary>Where all its rows are given one.</summary>
    public string? Round { get; init; }

    /// <summary>For a joined table: the other table's header, and its own, that are matched.</summary>
    public IReadOnlyDictionary<string, string> On { get; init; } = new Dictionary<string, string>();

    public TableName? JoinedTo { get; init; }
}
